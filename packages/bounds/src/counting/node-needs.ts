import type { ArcRing } from "@ring/model";
import { neighbourCounts } from "./components.ts";
import { fillsCircle, unitViews } from "./unit-views.ts";

/** The load on the two spans beside a node, on the wavelengths where it has ADMs. */
export interface NodeLoad {
  /** `[fibre][side]`: load that has no other way. Side 0 is the clockwise span. */
  fixed: number[][];
  /** All load by the end that the node is: `a`, then `b`. */
  ends: number[];
}

/** The load that ends at each node of a unit view. */
export function nodeLoads(view: ArcRing): NodeLoad[] {
  const loads = Array.from({ length: view.size }, () => ({
    fixed: Array.from({ length: view.fibres }, () => [0, 0]),
    ends: [0, 0],
  }));
  for (const { a, b, count, routes } of view.groups) {
    loads[a].ends[0] += count;
    loads[b].ends[1] += count;
    if (routes.length > 1) continue;
    const { start, fibre } = routes[0];
    for (const node of [a, b]) loads[node].fixed[fibre][start === node || fillsCircle(view) ? 0 : 1] += count;
  }
  return loads;
}

/** The fewest ADMs that a node needs for its load, beyond those `installed` on each fibre. */
export function admsForLoad(view: ArcRing, { fixed, ends }: NodeLoad, installed: readonly number[] = [0, 0]): number {
  const bySide = fixed.reduce(
    (sum, sides, fibre) => sum + Math.max(0, Math.ceil(Math.max(...sides) / view.slots) - installed[fibre]),
    0,
  );
  // An ADM serves duplex circuits on both of its sides; one-way circuits leave on one side and arrive on the other.
  const perSide = view.duplex ? (ends[0] + ends[1]) / 2 : Math.max(...ends);
  return Math.max(bySide, Math.ceil(perSide / view.slots) - installed[0] - installed[1]);
}

/** The fewest ADMs that each node can have, by its load and by the neighbours that one ADM can reach. */
export function nodeNeeds(ring: ArcRing): number[] {
  const reach = Math.max(1, Math.min(ring.maxAdms, ring.size) - 1);
  const needs = Array.from(neighbourCounts(ring), (neighbours) => Math.ceil(neighbours / reach));
  for (const view of unitViews(ring)) {
    for (const [node, load] of nodeLoads(view).entries()) needs[node] = Math.max(needs[node], admsForLoad(view, load));
  }
  return needs;
}
