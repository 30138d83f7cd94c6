import type { Relaxation } from "../relaxation.ts";
import type { ExpressionRange, MasterSolution } from "./master.ts";
import { type BranchingExpression, contribution, type NodeSet, setKey } from "./node-sets.ts";

/**
 * The mixed-integer rounding inequalities of Σ slots × layers ≥ `needed`, with each line's slots as the divisor in turn.
 * They stop a fraction of a large line from standing in for whole small ones. One line needs none.
 */
function roundedCapacities({ lines }: Relaxation, needed: number): { weights: number[]; lower: number }[] {
  if (lines.length === 1 || needed === 0) return [];
  return lines.map(({ slots: divisor }) => {
    const lower = Math.ceil(needed / divisor);
    const rest = needed - (lower - 1) * divisor;
    const weight = (slots: number) => Math.floor(slots / divisor) + Math.min(slots % divisor, rest) / rest;
    return { weights: lines.map(({ slots }) => Math.min(lower, weight(slots))), lower };
  });
}

/** The ranges that every plan keeps to. */
export function rootRanges(relaxation: Relaxation): ExpressionRange[] {
  const { ring, switchedRoutes, minAdms, minNodeSlots, minLayers, minLayerSlots, maxLayers } = relaxation;
  const atLeast = (expression: BranchingExpression, lower: number) => ({ expression, lower, upper: Infinity });
  const ranges = minAdms.map((adms, node) => atLeast({ kind: "node", node }, adms));
  ranges.push(atLeast({ kind: "layers", fibre: -1 }, minLayers));
  if (relaxation.hasFullLayer) ranges.push(atLeast({ kind: "larger", size: ring.size - 1 }, 1));
  for (let fibre = 0; fibre < ring.fibres; fibre++) {
    ranges.push({ expression: { kind: "layers", fibre: ring.fibres > 1 ? fibre : -1 }, lower: 0, upper: maxLayers });
  }
  minNodeSlots.forEach((slots, node) => {
    for (const { weights, lower } of roundedCapacities(relaxation, slots))
      ranges.push(atLeast({ kind: "node", node, weights }, lower));
  });
  for (const { weights, lower } of roundedCapacities(relaxation, minLayerSlots)) {
    ranges.push(atLeast({ kind: "layers", fibre: -1, weights }, lower));
  }
  // Through a hub, the two nodes of a pair need share no layer.
  for (const { a, b, count, routes } of switchedRoutes.length > 0 ? [] : ring.groups) {
    const layers = Math.ceil(count / (ring.slots * (ring.duplex ? routes.length : 1)));
    if (layers > 1) ranges.push(atLeast({ kind: "pair", a: Math.min(a, b), b: Math.max(a, b) }, layers));
  }
  return ranges;
}

/** How much branching on each kind of expression tends to move the bound. */
const WEIGHTS = { layers: 4, node: 1, pair: 0.2, larger: 0.1, set: 0.01 };

/** How many times a solution uses each node set. */
export function timesBySet({ used }: MasterSolution): { set: NodeSet; times: number }[] {
  const sets = new Map<number, { set: NodeSet; times: number }>();
  for (const { pattern, times } of used) {
    const key = setKey(pattern.nodes, pattern);
    const set = { fibre: pattern.fibre, line: pattern.line, nodes: pattern.nodes };
    sets.set(key, { set, times: times + (sets.get(key)?.times ?? 0) });
  }
  return [...sets.values()];
}

/** Two ranges that between them allow every plan but not this solution; none if all expressions are whole. */
export function chooseBranch({ ring, lines, maxSize }: Relaxation, solution: MasterSolution): ExpressionRange[] {
  const nodes = [...Array(ring.size).keys()];
  const sets = timesBySet(solution);
  const candidates: BranchingExpression[] = [
    ...[-1, 0].map((fibre): BranchingExpression => ({ kind: "layers", fibre })),
    ...nodes.slice(2, maxSize).map((size): BranchingExpression => ({ kind: "larger", size })),
    ...nodes.map((node): BranchingExpression => ({ kind: "node", node })),
    ...nodes.flatMap((b) => nodes.slice(0, b).map((a): BranchingExpression => ({ kind: "pair", a, b }))),
    ...sets.map(({ set }): BranchingExpression => ({ kind: "set", set })),
  ];
  for (let smallest = 1; smallest < lines.length; smallest++) {
    const weights = lines.map((_, line) => Number(line >= smallest));
    candidates.push({ kind: "layers", fibre: -1, weights });
    for (const node of nodes) candidates.push({ kind: "node", node, weights });
  }
  let best: ExpressionRange[] = [];
  let bestScore = 0;
  for (const expression of candidates) {
    const value = sets.reduce((sum, { set, times }) => sum + contribution(expression, set) * times, 0);
    const fractionality = Math.abs(value - Math.round(value));
    // One ADM more or less matters most to a node that has few.
    const scarcity = expression.kind === "node" ? (solution.cost / ring.size / Math.max(1, value)) ** 1.5 : 1;
    const score = fractionality * WEIGHTS[expression.kind] * scarcity;
    if (fractionality < 1e-4 || score <= bestScore) continue;
    bestScore = score;
    const down = { expression, lower: -Infinity, upper: Math.floor(value) };
    const up = { expression, lower: Math.ceil(value), upper: Infinity };
    best = value < Math.round(value) ? [up, down] : [down, up];
  }
  return best;
}
