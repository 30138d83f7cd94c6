import type { Relaxation } from "../relaxation.ts";
import type { Mix, Range } from "./master.ts";
import { counts, type NodeSet, setKey, type Tally } from "./prices.ts";

/** The limits that every plan keeps to. */
export function rootRanges({ view, needs, fewestLayers, mostLayers }: Relaxation): Range[] {
  const atLeast = (tally: Tally, lower: number): Range => ({ tally, lower, upper: Infinity });
  const ranges = needs.map((need, node) => atLeast({ kind: "node", node }, need));
  ranges.push(atLeast({ kind: "layers", fibre: -1 }, fewestLayers));
  for (let fibre = 0; fibre < view.fibres; fibre++) {
    ranges.push({ tally: { kind: "layers", fibre: view.fibres > 1 ? fibre : -1 }, lower: 0, upper: mostLayers });
  }
  for (const { a, b, count, routes } of view.groups) {
    const layers = Math.ceil(count / (view.slots * (view.duplex ? routes.length : 1)));
    if (layers > 1) ranges.push(atLeast({ kind: "pair", a: Math.min(a, b), b: Math.max(a, b) }, layers));
  }
  return ranges;
}

/** How much a split on each kind of tally tends to move the bound. */
const WEIGHTS = { layers: 4, node: 1, pair: 0.2, larger: 0.1, set: 0.01 };

/** How many times a mix uses each node set. */
export function timesBySet({ used }: Mix): { set: NodeSet; times: number }[] {
  const sets = new Map<number, { set: NodeSet; times: number }>();
  for (const {
    pattern: { fibre, nodes },
    times,
  } of used) {
    const key = setKey(nodes, fibre);
    sets.set(key, { set: { fibre, nodes }, times: times + (sets.get(key)?.times ?? 0) });
  }
  return [...sets.values()];
}

/** Two limits that between them allow every plan but not this mix; none if all of its tallies are whole. */
export function chooseBranch({ view, largest }: Relaxation, mix: Mix): Range[] {
  const nodes = [...Array(view.size).keys()];
  const sets = timesBySet(mix);
  const candidates: Tally[] = [
    ...[-1, 0].map((fibre): Tally => ({ kind: "layers", fibre })),
    ...nodes.slice(2, largest).map((size): Tally => ({ kind: "larger", size })),
    ...nodes.map((node): Tally => ({ kind: "node", node })),
    ...nodes.flatMap((b) => nodes.slice(0, b).map((a): Tally => ({ kind: "pair", a, b }))),
    ...sets.map(({ set }): Tally => ({ kind: "set", set })),
  ];
  let best: Range[] = [];
  let bestScore = 0;
  for (const tally of candidates) {
    const value = sets.reduce((sum, { set, times }) => sum + (counts(tally, set) ? times : 0), 0);
    const off = Math.abs(value - Math.round(value));
    // One ADM more or less matters most to a node that has few.
    const score = off * WEIGHTS[tally.kind] * (tally.kind === "node" ? (mix.cost / view.size / value) ** 1.5 : 1);
    if (off < 1e-4 || score <= bestScore) continue;
    bestScore = score;
    best = [
      { tally, lower: -Infinity, upper: Math.floor(value) },
      { tally, lower: Math.ceil(value), upper: Infinity },
    ];
    if (value < Math.round(value)) best.reverse();
  }
  return best;
}
