import { wavelengthStyle } from "@ring/io/draw";

/** A wavelength's number on its colour, as the ring draws its ADMs. */
export function WavelengthDot({ wavelength }: { wavelength: number }) {
  return (
    <span className="dot" style={{ background: wavelengthStyle(wavelength).color }}>
      {wavelength + 1}
    </span>
  );
}
