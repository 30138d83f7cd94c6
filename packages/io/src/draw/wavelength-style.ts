/** How one wavelength, or one series of a chart, looks. */
export interface WavelengthStyle {
  /** Stands out on a light page and on a dark one, and carries white text. */
  color: string;
  /** Tells it from its neighbours without colour. */
  marker: "circle" | "square" | "triangle" | "diamond" | "wedge";
}

const COLORS = ["#2a6fdb", "#c2530a", "#12834f", "#c2398d", "#0b7e92", "#8a7200", "#8157d8", "#d1383d"];
const MARKERS = ["circle", "square", "triangle", "diamond", "wedge"] as const;

/** The look of a wavelength, counted from 0. No two of 40 in a row have the same colour and marker. */
export function wavelengthStyle(wavelength: number): WavelengthStyle {
  return { color: COLORS[wavelength % COLORS.length], marker: MARKERS[wavelength % MARKERS.length] };
}
