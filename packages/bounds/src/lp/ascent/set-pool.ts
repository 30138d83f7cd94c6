import type { Kernel } from "../patterns/kernel.ts";
import type { NodeSet } from "../patterns/node-sets.ts";
import { kernelWithTables, type PairTable } from "../patterns/pair-table.ts";
import type { Relaxation } from "../relaxation.ts";
import { Mixture } from "./mixture.ts";

const SETS_PER_GROUP = 10;
const MAX_SETS = 16_000;

/** The node sets whose ratio of dual value to cost is near the highest. The kernel holds them, and weighs them. */
export class SetPool {
  readonly capacity: number;
  readonly kernel: Kernel;
  readonly tables: PairTable[];
  /** Of the last sweep. */
  readonly mixture: Mixture;
  private readonly fibres: number;

  constructor(relaxation: Relaxation) {
    const { ring, lines } = relaxation;
    this.capacity = Math.min(MAX_SETS, (SETS_PER_GROUP + lines.length) * ring.groups.length + 200);
    const { kernel, tables } = kernelWithTables(relaxation, (kernel) => kernel.beginPool(this.capacity));
    this.kernel = kernel;
    this.tables = tables;
    this.mixture = new Mixture(ring.size, tables, kernel.memory.buffer, kernel.mixtureAddress());
    this.fibres = ring.fibres;
  }

  /** Adds a set whatever its ratio. */
  add({ fibre, line, nodes }: NodeSet): void {
    const words = [0, 0];
    for (const node of nodes) words[node >> 5] |= 1 << (node & 31);
    this.kernel.addSet(line * this.fibres + fibre, words[0], words[1]);
  }

  /** The indices of the sets with a ratio above `least`, the highest first. */
  ranked(least: number): number[] {
    const { kernel } = this;
    const ratios = Array.from({ length: kernel.setCount() }, (_, index) => kernel.setRatio(index));
    return [...ratios.keys()].filter((index) => ratios[index] > least).sort((x, y) => ratios[y] - ratios[x]);
  }

  set(index: number): NodeSet {
    const { kernel } = this;
    const { fibre, line } = this.tables[kernel.setTable(index)].kind;
    const nodes: number[] = [];
    for (let place = 0; place < kernel.setSize(index); place++) nodes.push(kernel.setNode(index, place));
    return { fibre, line, nodes };
  }

  /** At most `limit` sets, those with the highest ratios. */
  best(limit: number): NodeSet[] {
    return this.ranked(-Infinity)
      .slice(0, limit)
      .map((index) => this.set(index));
  }

  /** Gives a set the duals of its last segments: of all of them, or of the only one that counts on a UPSR. */
  setSegmentDuals(index: number, duals: Float64Array): void {
    const first = this.kernel.setSize(index) - duals.length;
    for (let k = 0; k < duals.length; k++) this.kernel.setSegmentDual(index, first + k, duals[k]);
  }
}
