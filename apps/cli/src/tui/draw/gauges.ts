import { STYLE, type Style } from "./styles.ts";
import type { Line } from "./text.ts";

const LEVELS = "▁▂▃▄▅▆▇█";

/** A bar filled to a share from 0 to 1. Only 0 leaves it empty, and only 1 fills it. */
export function meter(share: number, width: number, style: Style = STYLE.accent): Line {
  const [cells, exact] = [Math.max(0, width), Math.round(share * width)];
  const filled = Math.max(0, Math.min(share < 1 ? cells - 1 : cells, Math.max(share > 0 ? 1 : 0, exact)));
  return [
    ["■".repeat(filled), style],
    ["·".repeat(cells - filled), STYLE.muted],
  ];
}

/** A bar for each value, from the lowest for the least to the highest for the most, and a space where there is none. */
export function sparkline(values: readonly (number | undefined)[]): string {
  const known = values.filter((value) => value !== undefined);
  const least = Math.min(...known);
  const step = Math.max(1, Math.max(...known) - least) / (LEVELS.length - 1);
  const level = (value: number) => Math.min(LEVELS.length - 1, Math.ceil((value - least) / step));
  return values.map((value) => (value === undefined ? " " : LEVELS[level(value)])).join("");
}
