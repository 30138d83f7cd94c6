const ANCHOR_GHZ = 193_100;

/** The frequency in THz of a wavelength, counted from 0, on the ITU grid that rises from 193.1 THz. */
export function channelFrequency(wavelength: number, spacingGHz = 100): number {
  return (ANCHOR_GHZ + wavelength * spacingGHz) / 1000;
}
