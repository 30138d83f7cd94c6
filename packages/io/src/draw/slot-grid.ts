import { type Arc, arcBetween } from "@ring/model";
import type { Drawable } from "./layers.ts";
import { runsOf } from "./wording.ts";

/** Adjacent slots that hold the same circuits on every span, and so need only one row. */
export interface SlotRow {
  first: number;
  last: number;
  free: boolean;
}

/** A circuit and the way that it takes. */
export interface Routed {
  /** An index into the plan's `circuits`. */
  circuit: number;
  from: number;
  to: number;
  arc: Arc;
  slots: readonly number[];
}

/** The piece of a circuit that lies on adjacent rows and adjacent spans. */
export interface Bar {
  routed: Routed;
  firstRow: number;
  lastRow: number;
  /** Node positions, from 0 at the left edge to the ring's size at the right edge, which is the first node again. */
  left: number;
  right: number;
  /** Whether the circuit goes on beyond that side, at the other edge of the map. */
  openLeft: boolean;
  openRight: boolean;
}

/** Cuts one wavelength of one fibre open at the first node, and lays its circuits flat. */
export function slotGrid(
  { problem, circuits }: Drawable,
  indexes: readonly number[],
): { rows: SlotRow[]; bars: Bar[] } {
  const size = problem.nodes.length;
  const position = new Map(problem.nodes.map((name, node) => [name, node]));
  const layer = indexes.map((circuit): Routed => {
    const { demand, direction, slots } = circuits[circuit];
    const [from, to] = [problem.demands[demand].from, problem.demands[demand].to].map(
      (name) => position.get(name) ?? 0,
    );
    return { circuit, from, to, arc: arcBetween(problem, from, to, direction), slots };
  });
  const runs = layer.map((routed) => runsOf(routed.slots));
  const cuts = new Set([0, problem.slots]);
  for (const [first, last] of runs.flat()) cuts.add(first).add(last + 1);
  const edges = [...cuts].sort((x, y) => x - y);
  const rows = edges.slice(1).map((end, row) => ({ first: edges[row], last: end - 1, free: true }));
  const rowAt = new Map(edges.map((slot, row) => [slot, row]));

  const bars: Bar[] = [];
  layer.forEach((routed, k) => {
    const { start, length } = routed.arc;
    const end = start + length;
    for (const [first, last] of runs[k]) {
      const [firstRow, lastRow] = [rowAt.get(first) ?? 0, (rowAt.get(last + 1) ?? 0) - 1];
      for (let row = firstRow; row <= lastRow; row++) rows[row].free = false;
      const add = (left: number, right: number, openLeft: boolean, openRight: boolean) =>
        bars.push({ routed, firstRow, lastRow, left, right, openLeft, openRight });
      if (length === size) add(0, size, true, true);
      else if (end <= size) add(start, end, false, false);
      else {
        add(start, size, false, true);
        add(0, end - size, true, false);
      }
    }
  });
  return { rows, bars };
}
