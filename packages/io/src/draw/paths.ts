import type { WavelengthStyle } from "./wavelength-style.ts";

export type Point = readonly [x: number, y: number];

/** Rounds a coordinate to what a screen or a printer can show. */
export const round = (value: number) => Math.round(value * 100) / 100;

const at = ([x, y]: Point) => `${round(x)} ${round(y)}`;

/** The point at `radius` from `centre`, `turn` of a full turn clockwise from the top. */
export function polar([x, y]: Point, radius: number, turn: number): Point {
  return [x + radius * Math.sin(2 * Math.PI * turn), y - radius * Math.cos(2 * Math.PI * turn)];
}

/** Straight lines through the points. */
export const line = (...points: Point[]) => polyline(points);

/** The same as `line`, for lists too long to spread. */
export const polyline = (points: readonly Point[]) => `M${points.map(at).join("L")}`;

/** A closed outline through the points. */
export const polygon = (...points: Point[]) => `${polyline(points)}Z`;

/** An upright rectangle. */
export function box(x: number, y: number, width: number, height: number): string {
  return `M${at([x, y])}h${round(width)}v${round(height)}h${round(-width)}Z`;
}

/** A circle. */
export function disc([x, y]: Point, radius: number): string {
  const r = round(radius);
  return `M${at([x - r, y])}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0Z`;
}

/** The clockwise arc between two turns, or the whole circle if they are a turn apart. */
export function arc(centre: Point, radius: number, from: number, to: number): string {
  if (to - from > 1 - 1e-9) return disc(centre, radius);
  const middle = (from + to) / 2;
  // An arc near a half or a whole turn magnifies the rounding of its ends, so a long one is drawn in parts.
  if (to - from > 0.4) return arc(centre, radius, from, middle) + arc(centre, radius, middle, to);
  return `M${at(polar(centre, radius, from))}A${at([radius, radius])} 0 0 1 ${at(polar(centre, radius, to))}`;
}

/** A chart's marker, about as large as a circle of radius `r`. */
export function marker(kind: WavelengthStyle["marker"], [x, y]: Point, r: number): string {
  if (kind === "circle") return disc([x, y], r);
  if (kind === "square") return box(x - 0.9 * r, y - 0.9 * r, 1.8 * r, 1.8 * r);
  const far = 1.3 * r;
  if (kind === "diamond") return polygon([x, y - far], [x + far, y], [x, y + far], [x - far, y]);
  const up = kind === "triangle" ? 1 : -1;
  return polygon([x, y - up * far], [x + far, y + up * 0.9 * r], [x - far, y + up * 0.9 * r]);
}
