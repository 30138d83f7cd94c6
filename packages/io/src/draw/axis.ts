import { figure } from "./wording.ts";

/** The range of a chart's axis, and the values to mark on it. */
export interface Axis {
  ticks: number[];
  /** Where a value lies, from 0 at one end to 1 at the other. */
  place(value: number): number;
}

/** A value as an axis or a tooltip shows it. */
export function tickName(value: number): string {
  const short = Number(value.toPrecision(10));
  return Number.isInteger(short) ? figure(short) : `${short}`;
}

function range(values: readonly number[], otherwise: number): [least: number, most: number] {
  if (values.length === 0) return [otherwise, otherwise];
  return [values.reduce((x, y) => Math.min(x, y)), values.reduce((x, y) => Math.max(x, y))];
}

/**
 * An axis with round ticks, whole if the values are. An `upright` one starts from 0 if that wastes little room,
 * and otherwise below the least value, so that a line there is not taken for 0.
 */
export function linearAxis(values: readonly number[], ticksWanted: number, upright: boolean): Axis {
  let [least, most] = range(values, 0);
  if (upright && least > 0) least = least <= 0.35 * most ? 0 : least - (most - least) / 100;
  if (most - least <= 1e-9 * Math.abs(most)) {
    const pad = Math.max(1, Math.abs(most) / 100);
    [least, most] = [least >= 0 ? Math.max(0, least - pad) : least - pad, most + pad];
  }
  const rough = (most - least) / ticksWanted;
  const unit = 10 ** Math.floor(Math.log10(rough));
  const round = unit * ([1, 2, 5].find((times) => times * unit >= rough) ?? 10);
  const step = values.every(Number.isInteger) ? Math.max(1, round) : round;
  const [first, last] = [Math.floor(least / step + 1e-9), Math.ceil(most / step - 1e-9)];
  return {
    ticks: Array.from({ length: last - first + 1 }, (_, k) => (first + k) * step),
    place: (value) => (value / step - first) / (last - first),
  };
}

/** A logarithmic axis for positive values, marked at powers of 2 if the values are, else of 10. */
export function logAxis(values: readonly number[]): Axis {
  const [least, most] = range(values, 1);
  const base = values.every((value) => Number.isInteger(Math.log2(value))) || most / least < 50 ? 2 : 10;
  const log = base === 2 ? Math.log2 : Math.log10;
  const first = Math.floor(log(least));
  const last = Math.max(first + 1, Math.ceil(log(most)));
  const step = Math.ceil((last - first) / 10);
  return {
    ticks: Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, k) => base ** (first + k * step)),
    place: (value) => (log(value) - first) / (last - first),
  };
}
