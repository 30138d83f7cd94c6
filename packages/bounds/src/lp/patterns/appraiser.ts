import type { Relaxation } from "../relaxation.ts";
import { Packer } from "./packer.ts";
import type { NodeSet, Prices } from "./prices.ts";

/** One wavelength of one fibre: its ADMs, and the load of each group that it carries. */
export interface Pattern extends NodeSet {
  loads: [group: number, load: number][];
}

const OPERATIONS_PER_STEP = 250_000;

/** Says what node sets can earn, and counts the effort. */
export class Appraiser {
  readonly packer: Packer;

  private readonly size: number;

  constructor({ view }: Relaxation) {
    this.size = view.size;
    this.packer = new Packer(view);
  }

  /** At least the most that a layer on these nodes earns for each ADM; exactly that, if it is above `enough`. */
  rate(prices: Prices, nodes: ArrayLike<number>, count: number, fibre: number, enough: number): number {
    const fixed = prices.forNodes(nodes, count, fibre);
    this.packer.options.list(nodes, count, fibre, prices.group);
    this.packer.operations += 2 * count * count;
    return (fixed + this.packer.pack(enough * count - fixed)) / count;
  }

  /**
   * As `rate`, but it first tries `tolls`, by span, which often suffice if they come from a similar set or similar
   * prices. If they do not, it replaces them with the set's own.
   */
  rateFrom(
    tolls: Float64Array,
    prices: Prices,
    nodes: ArrayLike<number>,
    count: number,
    fibre: number,
    enough: number,
  ): number {
    const { packer, size } = this;
    const fixed = prices.forNodes(nodes, count, fibre);
    packer.options.list(nodes, count, fibre, prices.group);
    packer.operations += 4 * count * count;
    const { rows } = packer.options;
    for (let row = 0; row < rows; row++) {
      const end = row + 1 < rows ? nodes[row + 1] : nodes[0] + size;
      packer.tolls[row] = 0;
      for (let span = nodes[row]; span < end; span++) packer.tolls[row] += tolls[span < size ? span : span - size];
    }
    const quick = (fixed + packer.valueAtTolls()) / count;
    if (quick <= enough) return quick;
    const exact = (fixed + packer.pack(-Infinity)) / count;
    this.spanTolls(nodes, tolls);
    return exact;
  }

  /** The pattern that earns the most on a node set. */
  pattern(prices: Prices, { fibre, nodes }: NodeSet): Pattern {
    this.rate(prices, nodes, nodes.length, fibre, -Infinity);
    const loads: Pattern["loads"] = [];
    this.packer.loads().forEach((load, listed) => {
      if (load > 1e-6) loads.push([this.packer.options.group[listed], load]);
    });
    return { fibre, nodes, loads };
  }

  /** The tolls of the set that was rated last, with each segment's shared evenly among its spans. */
  spanTolls(nodes: ArrayLike<number>, tolls: Float64Array = new Float64Array(this.size)): Float64Array {
    const { size, packer } = this;
    for (let row = 0; row < packer.options.rows; row++) {
      const length = (nodes[(row + 1) % packer.options.rows] - nodes[row] + size) % size || size;
      for (let hop = 0; hop < length; hop++) tolls[(nodes[row] + hop) % size] = packer.tolls[row] / length;
    }
    return tolls;
  }

  /** The steps of effort that have not yet been taken. */
  get steps(): number {
    return this.packer.operations / OPERATIONS_PER_STEP;
  }

  /** Returns `steps`, and starts counting again. */
  takeSteps(): number {
    const { steps } = this;
    this.packer.operations = 0;
    return steps;
  }
}
