export { type Chart, type ChartOptions, chartLayout, type Series } from "./chart-layout.ts";
export { type DrawOptions, type Picture, type Shape, type ShapeStyle, THEMES, type Theme } from "./picture.ts";
export { type RingOptions, ringLayout } from "./ring-layout.ts";
export { slotMapLayout } from "./slot-map-layout.ts";
export { chartSvg, ringSvg, slotMapSvg } from "./svg.ts";
export { type WavelengthStyle, wavelengthStyle } from "./wavelength-style.ts";
