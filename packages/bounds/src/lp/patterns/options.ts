import type { ArcRing } from "@ring/model";
import { fillsCircle } from "../../counting/unit-views.ts";

/** Each group has three options: its first route, its second, and to stay off the wavelength. */
export const OPTIONS = 3;

/**
 * The ways of carrying the groups whose ends both lie in a node set. The set's nodes cut the ring into segments, and
 * the spans of a segment all carry the same load, so each segment is one row of a small linear programme.
 */
export class Options {
  rows = 0;
  groups = 0;
  /** By the order in which groups were listed: the index into the view's groups, and its load. */
  readonly group: Int32Array;
  readonly load: Float64Array;
  /** By `listed * OPTIONS + option`: the segments from `from` up to `to`, which may run past `rows`, and the price. */
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly profit: Float64Array;

  private readonly view: ArcRing;
  /** `[a * size + b]`: the group from `a` to `b`, or -1. */
  private readonly between: Int32Array;
  /** `[group * 2 + fibre]`: bit 0 if it may run clockwise from `a` on that fibre, bit 1 if from `b`. */
  private readonly ways: Uint8Array;

  constructor(view: ArcRing) {
    const count = view.groups.length;
    this.view = view;
    this.group = new Int32Array(count);
    this.load = new Float64Array(count);
    this.from = new Int32Array(count * OPTIONS);
    this.to = new Int32Array(count * OPTIONS);
    this.profit = new Float64Array(count * OPTIONS);
    this.between = new Int32Array(view.size ** 2).fill(-1);
    this.ways = new Uint8Array(count * 2);
    view.groups.forEach(({ a, b, routes }, group) => {
      this.between[a * view.size + b] = group;
      for (const { start, fibre } of routes) this.ways[group * 2 + fibre] |= start === a ? 1 : 2;
    });
  }

  /** Lists the options among the first `count` of `nodes`, which are in ring order. Groups with no price are left out. */
  list(nodes: ArrayLike<number>, count: number, fibre: number, prices: Float64Array): void {
    const { view, between, from, to, profit } = this;
    const whole = fillsCircle(view);
    this.rows = whole ? 1 : count;
    let listed = 0;
    for (let i = 0; i < count; i++) {
      for (let j = view.duplex ? i + 1 : 0; j < count; j++) {
        const group = between[nodes[i] * view.size + nodes[j]];
        if (group < 0 || prices[group] <= 0) continue;
        const ways = this.ways[group * 2 + fibre];
        if (ways === 0) continue;
        const option = listed * OPTIONS;
        from[option] = whole ? 0 : i;
        to[option] = whole ? 1 : j > i ? j : j + count;
        profit[option] = ways & 1 ? prices[group] : -Infinity;
        from[option + 1] = whole ? 0 : j;
        to[option + 1] = whole ? 1 : i > j ? i : i + count;
        profit[option + 1] = ways & 2 ? prices[group] : -Infinity;
        this.group[listed] = group;
        this.load[listed++] = view.groups[group].count;
      }
    }
    this.groups = listed;
  }
}
