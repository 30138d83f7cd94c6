import type { Work } from "../solver/work.ts";
import { LoadFlow } from "./load-flow.ts";
import { capacityOf, pairsOf, type UniformRing } from "./uniform-ring.ts";

/** The most wavelengths that the search takes on, since it lists their subsets. */
export const MOST_LAYERS = 20;

const OPERATIONS_PER_STEP = 250_000;

function countBits(mask: number): number {
  let count = 0;
  for (let rest = mask; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/**
 * Gives each node of a uniform ring a set of wavelengths, as a bit mask, so that each wavelength has its given number
 * of ADMs and the traffic fits. Nodes are alike, and so are wavelengths of one size, so only layouts in which both are
 * sorted are tried: nodes by their ADM count and then by mask, and wavelengths by their nodes.
 */
export class CoveringSearch {
  private readonly ring: UniformRing;
  /** By bit. The largest wavelength has the highest bit. */
  private readonly sizes: number[];
  private readonly capacity: number[];
  /** The ADMs that each wavelength has yet to get. */
  private readonly vacant: Int32Array;
  private readonly limits: Int32Array;
  private readonly flow: LoadFlow;
  private readonly masks: number[] = [];
  private operations = 0;

  /** `sizes` run from largest to smallest. */
  constructor(ring: UniformRing, sizes: readonly number[]) {
    this.ring = ring;
    this.sizes = sizes.toReversed();
    this.capacity = this.sizes.map((p) => capacityOf(ring, p));
    this.vacant = Int32Array.from(this.sizes);
    this.limits = new Int32Array(sizes.length);
    this.flow = new LoadFlow(sizes.length, pairsOf(ring.size + 1) + 1);
  }

  /** Returns each node's mask, or nothing if there is no such layout. */
  *run(): Work<number[] | undefined> {
    const { sizes } = this;
    const adms = sizes.reduce((sum, p) => sum + p, 0);
    const twins = sizes.reduce((mask, p, bit) => (p === sizes[bit + 1] ? mask | (1 << bit) : mask), 0);
    const found = yield* this.extend(this.firstCandidates(adms), adms, twins);
    yield this.operations / OPERATIONS_PER_STEP;
    return found ? this.masks : undefined;
  }

  /** The masks on which a node can end all of its load, in the order that nodes must take them. */
  private firstCandidates(adms: number): number[] {
    const { size, slots, load } = this.ring;
    const reach = this.sizes.map((p) => Math.min(slots, load * (p - 1)));
    const candidates: number[] = [];
    const choose = (mask: number, below: number, more: number, short: number) => {
      this.operations += 5;
      if (more === 0 && short <= 0) candidates.push(mask);
      for (let bit = below - 1; more > 0 && bit >= more - 1 && reach[bit] * more >= short; bit--) {
        choose(mask | (1 << bit), bit, more - 1, short - reach[bit]);
      }
    };
    for (let count = 1; count <= reach.length; count++) {
      const fewest = candidates.length > 0 ? countBits(candidates[0]) : count;
      if (count + fewest * (size - 1) > adms) break;
      choose(0, reach.length, count, load * (size - 1));
    }
    return candidates;
  }

  /** `twins` has a bit for each wavelength that so far cannot be told from the one above it. */
  private *extend(candidates: number[], adms: number, twins: number): Work<boolean> {
    const { masks } = this;
    const later = this.ring.size - masks.length - 1;
    if (later < 0) return adms === 0;
    for (let index = 0; index < candidates.length; index++) {
      const mask = candidates[index];
      const count = countBits(mask);
      this.operations += 5;
      if (count * (later + 1) > adms) break;
      if (mask & twins & ~(mask >> 1)) continue;
      this.place(mask, 1);
      const open = this.openLayers(later);
      if (open >= 0 && this.reachesLaterNodes(later)) {
        const left = this.narrow(candidates, index, open, adms - count, later);
        if (left && this.fits(open, later) && (yield* this.extend(left, adms - count, twins & ~(mask ^ (mask >> 1)))))
          return true;
      }
      this.place(mask, -1);
      if (this.operations < 5 * OPERATIONS_PER_STEP) continue;
      yield this.operations / OPERATIONS_PER_STEP;
      this.operations = 0;
    }
    return false;
  }

  private place(mask: number, change: 1 | -1): void {
    for (let rest = mask; rest !== 0; rest &= rest - 1) this.vacant[31 - Math.clz32(rest & -rest)] -= change;
    if (change > 0) this.masks.push(mask);
    else this.masks.pop();
  }

  /** The wavelengths that still lack ADMs, or -1 if the later nodes are too few to fill one. */
  private openLayers(later: number): number {
    let open = 0;
    for (let bit = 0; bit < this.vacant.length; bit++) {
      if (this.vacant[bit] > later) return -1;
      if (this.vacant[bit] > 0) open |= 1 << bit;
    }
    return open;
  }

  private reachesLaterNodes(later: number): boolean {
    this.operations += 20 + 5 * this.masks.length;
    for (const mask of this.masks) {
      let places = 0;
      for (let rest = mask; rest !== 0; rest &= rest - 1) places += this.vacant[31 - Math.clz32(rest & -rest)];
      if (places < later) return false;
    }
    return true;
  }

  /** The candidates that are left for the later nodes, or nothing if they cannot fill the open wavelengths. */
  private narrow(candidates: number[], index: number, open: number, adms: number, later: number): number[] | undefined {
    const left: number[] = [];
    let most = adms;
    let covered = 0;
    for (let k = index; k < candidates.length; k++) {
      const mask = candidates[k];
      if (mask & ~open || !(mask & candidates[index])) continue;
      if (left.length === 0) most = adms - countBits(mask) * (later - 1);
      if (countBits(mask) > most) break;
      left.push(mask);
      covered |= mask;
    }
    this.operations += (candidates.length - index) / 2 + 4 * left.length;
    return covered === open ? left : undefined;
  }

  /** Whether the wavelengths can hold the traffic, that of the later nodes included, however those are placed. */
  private fits(open: number, later: number): boolean {
    const { masks, flow, limits, vacant } = this;
    const { load } = this.ring;
    this.operations += 8 * masks.length * (masks.length + vacant.length);
    flow.reset(this.capacity);
    limits.fill(load);
    for (let a = masks.length - 1; a > 0; a--) {
      for (let b = 0; b < a; b++) if (!flow.add(load, masks[a] & masks[b], limits)) return false;
    }
    for (let bit = 0; bit < limits.length; bit++) limits[bit] = load * vacant[bit];
    for (const mask of masks) if (!flow.add(load * later, mask & open, limits)) return false;
    for (let bit = 0; bit < limits.length; bit++) limits[bit] = load * pairsOf(vacant[bit]);
    return flow.add(load * pairsOf(later), open, limits);
  }
}
