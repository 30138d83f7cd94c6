import type { Relaxation } from "../relaxation.ts";
import type { Work } from "../solver/work.ts";
import type { Appraiser } from "./appraiser.ts";
import { pairGains } from "./pair-gains.ts";
import { type NodeSet, type Prices, setKey } from "./prices.ts";

/** A node set, and what it earns for each ADM. */
export interface Rated {
  set: NodeSet;
  rate: number;
}

/** Sets that earn no more than this for each ADM do not improve the master. */
export const BREAK_EVEN = 1 + 1e-6;

/** Sets that earn less than this are not worth ranking exactly. */
const HOPELESS = 0.98;
const SETS_PER_GROUP = 4;
const CLIMBS = 20;
const CLIMB_STEPS = 6;
const NEIGHBOURS_TRIED = 10;
const ROUNDS_OF_REST = 6;

/** Node sets that have paid their way before. Pricing looks here and near here first; that proves nothing. */
export class SetPool {
  private readonly relaxation: Relaxation;
  private readonly appraiser: Appraiser;
  private readonly known = new Map<number, Rated & { climbed: number; tolls: Float64Array }>();
  private round = 0;

  constructor(relaxation: Relaxation, appraiser: Appraiser) {
    this.relaxation = relaxation;
    this.appraiser = appraiser;
  }

  /** Remembers a set. */
  add(set: NodeSet, rate = 1): void {
    const key = setKey(set.nodes, set.fibre);
    if (this.known.has(key)) return;
    this.known.set(key, { set, rate, climbed: -Infinity, tolls: new Float64Array(this.relaxation.view.size) });
  }

  /** The sets that more than break even, best first: those in the pool, and some near its best. */
  *search(prices: Prices): Work<Rated[]> {
    const { appraiser, known } = this;
    this.round++;
    for (const { set } of prices.sets.values()) this.add(set);
    for (const entry of known.values()) {
      const { nodes, fibre } = entry.set;
      entry.rate = appraiser.rateFrom(entry.tolls, prices, nodes, nodes.length, fibre, HOPELESS);
      if (appraiser.steps > 10) yield appraiser.takeSteps();
    }
    const ranked = [...known.values()].sort((x, y) => y.rate - x.rate);
    const kept = SETS_PER_GROUP * this.relaxation.view.groups.length + 100;
    for (const { set } of ranked.splice(kept)) known.delete(setKey(set.nodes, set.fibre));
    for (const start of ranked.filter(({ climbed }) => climbed < this.round - ROUNDS_OF_REST).slice(0, CLIMBS)) {
      start.climbed = this.round;
      let at: Rated | undefined = start;
      for (let step = 0; at && step < CLIMB_STEPS; step++) at = this.climb(prices, at);
    }
    yield appraiser.takeSteps() + known.size * 1e-3;
    return [...known.values()].filter(({ rate }) => rate > BREAK_EVEN).sort((x, y) => y.rate - x.rate);
  }

  /** Remembers each promising neighbour that pays, and returns the best if it beats `from`. */
  private climb(prices: Prices, from: Rated): Rated | undefined {
    let best = from;
    for (const set of this.neighbours(prices, from.set)) {
      const rate = this.appraiser.rate(prices, set.nodes, set.nodes.length, set.fibre, BREAK_EVEN);
      if (rate <= BREAK_EVEN) continue;
      this.add(set, rate);
      if (rate > best.rate) best = { set, rate };
    }
    return best === from ? undefined : best;
  }

  /** The new sets, with one node added, dropped or swapped, that look best at this set's own tolls. */
  private neighbours(prices: Prices, { nodes, fibre }: NodeSet): NodeSet[] {
    const { view, largest } = this.relaxation;
    const { size } = view;
    const earned = this.appraiser.rate(prices, nodes, nodes.length, fibre, -Infinity) * nodes.length;
    const gains = pairGains(view, prices, fibre, this.appraiser.spanTolls(nodes));
    const worth = prices.node.map((own, node) => nodes.reduce((sum, other) => sum + gains[node * size + other], own));
    const layer = (count: number) => prices.layer[fibre * (size + 1) + count];
    const moves: { added: number; dropped: number; excess: number }[] = [];
    for (let added = -1; added < size; added++) {
      if (nodes.includes(added)) continue;
      for (const dropped of added < 0 ? nodes : [-1, ...nodes]) {
        const count = nodes.length + Number(added >= 0) - Number(dropped >= 0);
        if (count < 2 || count > largest) continue;
        const joint = added < 0 || dropped < 0 ? 0 : gains[added * size + dropped];
        const change = (added < 0 ? 0 : worth[added]) - (dropped < 0 ? 0 : worth[dropped]) - joint;
        const excess = earned + change + layer(count) - layer(nodes.length) - count;
        if (excess > 0) moves.push({ added, dropped, excess });
      }
    }
    this.appraiser.packer.operations += 10 * view.groups.length + 20 * size * nodes.length;
    const sets: NodeSet[] = [];
    for (const { added, dropped } of moves.sort((x, y) => y.excess - x.excess)) {
      const changed = [...nodes, added].filter((node) => node >= 0 && node !== dropped);
      if (this.known.has(setKey(changed, fibre))) continue;
      if (sets.push({ fibre, nodes: changed.sort((x, y) => x - y) }) === NEIGHBOURS_TRIED) break;
    }
    return sets;
  }
}
