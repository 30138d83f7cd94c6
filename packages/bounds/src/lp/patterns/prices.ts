import type { Relaxation } from "../relaxation.ts";

/** The nodes that have an ADM on one wavelength of one fibre, in ring order. */
export interface NodeSet {
  fibre: number;
  nodes: number[];
}

/** The most nodes for which `setKey` is exact. */
export const MOST_NODES = 52;

/** A number that is the same just for equal node sets. */
export function setKey(nodes: ArrayLike<number>, fibre: number, count = nodes.length): number {
  let key = fibre;
  for (let k = 0; k < count; k++) key += nodes[k] < 29 ? 2 << nodes[k] : 2 ** (nodes[k] + 1);
  return key;
}

/** A count of layers that is a whole number in every plan, and so can be bounded and branched on. */
export type Tally =
  /** The layers of one fibre, or of both if it is -1. */
  | { kind: "layers"; fibre: number }
  /** The layers with more than `size` ADMs. */
  | { kind: "larger"; size: number }
  | { kind: "node"; node: number }
  | { kind: "pair"; a: number; b: number }
  | { kind: "set"; set: NodeSet };

/** Whether a layer adds to a tally. */
export function counts(tally: Tally, { fibre, nodes }: NodeSet): boolean {
  if (tally.kind === "layers") return tally.fibre < 0 || tally.fibre === fibre;
  if (tally.kind === "larger") return nodes.length > tally.size;
  if (tally.kind === "set") return setKey(nodes, fibre) === setKey(tally.set.nodes, tally.set.fibre);
  return tally.kind === "node" ? nodes.includes(tally.node) : nodes.includes(tally.a) && nodes.includes(tally.b);
}

/**
 * What a layer earns for its load and its nodes. The layers of any plan earn at least `total` together, so if none
 * earns more than `rate` for each of its ADMs, every plan has at least `total / rate` ADMs.
 */
export class Prices {
  total = 0;
  /** For a unit of each group's load. Never negative. */
  readonly group: Float64Array;
  readonly node: Float64Array;
  /** `[a * size + b]`, symmetric. */
  readonly pair: Float64Array;
  /** `[fibre * (size + 1) + adms]`. */
  readonly layer: Float64Array;
  /** For being just this node set, by its key. */
  readonly sets = new Map<number, { set: NodeSet; price: number }>();

  constructor({ view }: Relaxation) {
    this.group = new Float64Array(view.groups.length);
    this.node = new Float64Array(view.size);
    this.pair = new Float64Array(view.size ** 2);
    this.layer = new Float64Array(2 * (view.size + 1));
  }

  /** Pays each layer that adds to a tally. */
  pay(tally: Tally, price: number): void {
    const size = this.node.length;
    if (tally.kind === "node") this.node[tally.node] += price;
    else if (tally.kind === "set") {
      const key = setKey(tally.set.nodes, tally.set.fibre);
      this.sets.set(key, { set: tally.set, price: price + (this.sets.get(key)?.price ?? 0) });
    } else if (tally.kind === "pair") {
      this.pair[tally.a * size + tally.b] += price;
      this.pair[tally.b * size + tally.a] += price;
    } else {
      for (const fibre of [0, 1]) {
        if (tally.kind === "layers" && tally.fibre === 1 - fibre) continue;
        const smallest = tally.kind === "larger" ? tally.size + 1 : 0;
        for (let adms = smallest; adms <= size; adms++) this.layer[fibre * (size + 1) + adms] += price;
      }
    }
  }

  /** What a layer earns apart from its load. */
  forNodes(nodes: ArrayLike<number>, count: number, fibre: number): number {
    const size = this.node.length;
    let earned = this.layer[fibre * (size + 1) + count];
    if (this.sets.size > 0) earned += this.sets.get(setKey(nodes, fibre, count))?.price ?? 0;
    for (let i = 0; i < count; i++) {
      earned += this.node[nodes[i]];
      for (let j = 0; j < i; j++) earned += this.pair[nodes[i] * size + nodes[j]];
    }
    return earned;
  }

  /** Moves these prices by `share` of the way towards others. A blend of true prices is true. */
  blend(other: Prices, share: number): this {
    this.total += share * (other.total - this.total);
    for (const part of ["group", "node", "pair", "layer"] as const) {
      const [own, theirs] = [this[part], other[part]];
      for (let k = 0; k < own.length; k++) own[k] += share * (theirs[k] - own[k]);
    }
    for (const entry of this.sets.values()) entry.price *= 1 - share;
    for (const { set, price } of other.sets.values()) this.pay({ kind: "set", set }, share * price);
    return this;
  }
}
