/** Terminal attributes, as SGR codes. Colours are the terminal's own, so they suit light and dark themes. */
export type Style = readonly number[];

/** The app's palette. No meaning rests on colour alone. */
export const STYLE = {
  plain: [],
  strong: [1],
  muted: [2],
  accent: [36],
  key: [1, 36],
  good: [1, 32],
  warn: [33],
  bad: [1, 31],
  selected: [7, 36],
  cursor: [7],
} as const satisfies Record<string, Style>;

const SERIES: readonly Style[] = [[36], [33], [35], [32], [34], [31]];

/** A colour that tells a wavelength or a circuit from its neighbours. */
export function seriesStyle(index: number): Style {
  return SERIES[index % SERIES.length];
}

/** The escape sequences that switch a style on. Without colour, bold, dim and inverse remain. */
export function switchOn(style: Style, colour: boolean): string {
  return style.map((code) => (colour || code < 30 ? `\u001b[${code}m` : "")).join("");
}
