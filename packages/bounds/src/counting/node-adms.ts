import { type ArcRing, isUpsr } from "@ring/model";
import { directionsOf } from "./bottlenecks.ts";
import { neighbourCounts } from "./components.ts";
import { scaledRingsWithDirections } from "./scaled-rings.ts";

/** The load on the two spans beside a node, on the wavelengths where it has ADMs. */
export interface NodeLoad {
  /** `[fibre][side]`: load that has only one route. Side 0 is the clockwise span. */
  fixed: number[][];
  /** All load by the end that the node is: `a`, then `b`. */
  ends: number[];
}

/** The load that ends at each node of a scaled ring. */
export function nodeLoads(scaled: ArcRing): NodeLoad[] {
  const loads = Array.from({ length: scaled.size }, () => ({
    fixed: Array.from({ length: scaled.fibres }, () => [0, 0]),
    ends: [0, 0],
  }));
  const oneSide = isUpsr(scaled);
  for (const group of scaled.groups) {
    const { a, b, count, routes } = group;
    loads[a].ends[0] += count;
    loads[b].ends[1] += count;
    if (directionsOf(scaled, group) > 1) continue;
    const { start, fibre } = routes[0];
    loads[a].fixed[fibre][start === a || oneSide ? 0 : 1] += count;
    loads[b].fixed[fibre][start === b || oneSide ? 0 : 1] += count;
  }
  return loads;
}

/** An ADM serves duplex circuits on both of its sides; one-way circuits leave on one side and arrive on the other. */
function loadPerSide({ duplex }: ArcRing, ends: readonly number[]): number {
  return duplex ? Math.ceil((ends[0] + ends[1]) / 2) : Math.max(...ends);
}

/** The fewest slots that the lines of a node's ADMs must have between them. */
export function slotsForLoad(scaled: ArcRing, { fixed, ends }: NodeLoad): number {
  const bySide = fixed.reduce((sum, sides) => sum + Math.max(...sides), 0);
  return Math.max(bySide, loadPerSide(scaled, ends));
}

/** The fewest ADMs that a node needs for its load, beyond those `installed` on each fibre. */
export function admsForLoad(scaled: ArcRing, { fixed, ends }: NodeLoad, installed: readonly number[] = [0, 0]): number {
  const bySide = fixed.reduce(
    (sum, sides, fibre) => sum + Math.max(0, Math.ceil(Math.max(...sides) / scaled.slots) - installed[fibre]),
    0,
  );
  return Math.max(bySide, Math.ceil(loadPerSide(scaled, ends) / scaled.slots) - installed[0] - installed[1]);
}

/**
 * For each node, ADMs ≥ ⌈load on a side / slots⌉. Without hubs, through which one ADM can reach every node, also
 * ADMs ≥ ⌈neighbours / (ADMs allowed on a wavelength − 1)⌉.
 */
export function minAdmsByNode(ring: ArcRing): number[] {
  const neighboursPerAdm = ring.hubs ? ring.size : Math.max(1, Math.min(ring.maxAdms, ring.size) - 1);
  const adms = Array.from(neighbourCounts(ring), (neighbours) => Math.ceil(neighbours / neighboursPerAdm));
  for (const scaled of scaledRingsWithDirections(ring)) {
    for (const [node, load] of nodeLoads(scaled).entries())
      adms[node] = Math.max(adms[node], admsForLoad(scaled, load));
  }
  return adms;
}
