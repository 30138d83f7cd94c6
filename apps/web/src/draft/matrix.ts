import { type Demand, demandEnds, type Problem, SIZE_LIMITS } from "@ring/model";
import { type Draft, revise } from "./draft.ts";

/** The circuits of one rate and width, which have a matrix of their own. */
export type Layer = Pick<Demand, "rate" | "width">;

/** What was typed or pasted into one cell. */
export interface Entry {
  row: number;
  column: number;
  text: string;
}

/** The same for all demands of a layer. */
export const layerKey = ({ rate = "", width = 1 }: Layer) => `${width} ${rate}`;

/** Names a cell. On a duplex ring the two cells of a pair are one. */
export function cellKey({ duplex }: Problem, layer: Layer, row: number, column: number): string {
  return `${duplex && row > column ? `${column} ${row}` : `${row} ${column}`} ${layerKey(layer)}`;
}

/** The layers that have demands, narrowest first; or the plain one if none has. */
export function listLayers({ demands }: Problem): Layer[] {
  const layers = new Map<string, Layer>();
  for (const { rate, width } of demands) layers.set(layerKey({ rate, width }), { rate, width });
  return layers.size > 0 ? [...layers.values()].sort((a, b) => (a.width ?? 1) - (b.width ?? 1)) : [{}];
}

/** The circuits in each cell of a layer, at `row * nodes + column`. */
export function countCells(problem: Problem, layer: Layer): Float64Array {
  const size = problem.nodes.length;
  const counts = new Float64Array(size * size);
  demandEnds(problem).forEach(([from, to], index) => {
    const demand = problem.demands[index];
    if (!inLayer(demand, layer)) return;
    counts[from * size + to] += demand.count;
    if (problem.duplex) counts[to * size + from] += demand.count;
  });
  return counts;
}

/**
 * Writes entries into a layer. Text that is no count becomes a typo, and leaves its cell's circuits alone. Where both
 * cells of a duplex pair are given, the larger count wins, as when a matrix is read from a file.
 */
export function writeCells(draft: Draft, layer: Layer, entries: readonly Entry[]): Draft {
  const { problem } = draft;
  const { nodes } = problem;
  const typos = { ...draft.typos };
  const wanted = new Map<string, Demand>();
  for (const { row, column } of entries) delete typos[cellKey(problem, layer, row, column)];
  for (const { row, column, text } of entries) {
    const key = cellKey(problem, layer, row, column);
    const count = readCount(text);
    if (count === undefined) {
      const place = `${nodes[row]} to ${nodes[column]}${layer.rate ? `, ${layer.rate}` : ""}`;
      const remedy = `type a whole number of circuits, from 0 to ${SIZE_LIMITS.circuits}`;
      typos[key] = { text, message: `${place}: found “${text}”; ${remedy}.` };
    } else if (count >= (wanted.get(key)?.count ?? 0)) {
      wanted.set(key, { from: nodes[row], to: nodes[column], count, ...layer });
    }
  }
  return revise(draft, { typos, problem: { ...problem, demands: setCounts(problem, layer, wanted) } });
}

/** The count that a cell's text stands for. An empty cell or a dash is 0. */
export function readCount(text: string): number | undefined {
  const bare = text.trim();
  if (/^[-–—]?$/.test(bare)) return 0;
  return /^\d+$/.test(bare) && Number(bare) <= SIZE_LIMITS.circuits ? Number(bare) : undefined;
}

const inLayer = ({ rate, width = 1 }: Layer, layer: Layer) => rate === layer.rate && width === (layer.width ?? 1);

/** A cell's demands become one, in the place of the first, with as many of their ids as it has circuits. */
function setCounts(problem: Problem, layer: Layer, wanted: Map<string, Demand>): Demand[] {
  const ends = demandEnds(problem);
  const merged = new Map<string, Demand>();
  const rows = new Set([...wanted.values()].flatMap(({ from, to }) => [from, to]));
  const demands = problem.demands.flatMap((demand, index) => {
    const key = rows.has(demand.from) && inLayer(demand, layer) ? cellKey(problem, layer, ...ends[index]) : "";
    const count = wanted.get(key)?.count;
    if (count === undefined) return demand;
    const first = merged.get(key);
    const kept = first ?? { ...demand, count };
    if (demand.ids) kept.ids = [...(first?.ids ?? []), ...demand.ids].slice(0, count);
    merged.set(key, kept);
    return first || count === 0 ? [] : kept;
  });
  return demands.concat([...wanted].flatMap(([key, demand]) => (merged.has(key) || demand.count === 0 ? [] : demand)));
}
