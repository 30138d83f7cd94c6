import { STYLE, type Style } from "./styles.ts";
import type { Line } from "./text.ts";

const LEVELS = " ▁▂▃▄▅▆▇█";

/** A bar filled to a share from 0 to 1. Only 0 leaves it empty, and only 1 fills it. */
export function meter(share: number, width: number, style: Style = STYLE.accent): Line {
  const [cells, exact] = [Math.max(0, width), Math.round(share * width)];
  const filled = Math.max(0, Math.min(share < 1 ? cells - 1 : cells, Math.max(share > 0 ? 1 : 0, exact)));
  return [
    ["■".repeat(filled), style],
    ["·".repeat(cells - filled), STYLE.muted],
  ];
}

/** Rows of bars, top row first, with `floor` as the lowest bar and the largest value as the highest. */
export function sparkline(values: readonly (number | undefined)[], floor: number, height: number): string[] {
  const range = Math.max(...values.map((value) => value ?? floor), floor + 1) - floor;
  const eighths = values.map((value) => {
    return value === undefined ? 0 : 1 + Math.ceil(((value - floor) / range) * (8 * height - 1));
  });
  return Array.from({ length: height }, (_, row) => {
    const below = 8 * (height - 1 - row);
    return eighths.map((level) => LEVELS[Math.max(0, Math.min(8, level - below))]).join("");
  });
}
