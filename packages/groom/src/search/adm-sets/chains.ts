import { type AdmBoard, lowestMember } from "./adm-board.ts";
import type { Loading } from "./loading.ts";
import type { RouteTable } from "./route-table.ts";

const NOWHERE = -1;
/** A search stops growing at this size: on large rings, more moves are worth more than longer chains. */
const MOST_LINKS = 64;

/**
 * Places circuits by ejection chains: one takes the place of a second, which takes the place of a third, and so on
 * until one finds room, or a lighter one is left out. Where circuits take the whole ring and are equally wide, these
 * are the augmenting paths of a maximum flow.
 */
export class Chains {
  private readonly table: RouteTable;
  private readonly board: AdmBoard;
  private readonly loading: Loading;
  /** The search tree. Link 0 is the unplaced group; in link `k`, way `enters` ejects way `leaves` from `layer`. */
  private readonly layer: Int32Array;
  private readonly enters: Int32Array;
  private readonly leaves: Int32Array;
  private readonly parent: Int32Array;
  /** What equals `stamp` was searched since the loading last changed, and leads nowhere. */
  private stamp = 0;
  private readonly groupSeen: Float64Array;
  private readonly layerSeen: Float64Array;
  /** `[layer * spanWords + word]`: the spans that were in the way when the layer was last searched. */
  private readonly blocked: Int32Array;
  private readonly scratch: Int32Array;

  constructor(table: RouteTable, board: AdmBoard, loading: Loading) {
    this.table = table;
    this.board = board;
    this.loading = loading;
    this.layer = new Int32Array(table.groups + 1);
    this.enters = new Int32Array(table.groups + 1);
    this.leaves = new Int32Array(table.groups + 1);
    this.parent = new Int32Array(table.groups + 1);
    this.groupSeen = new Float64Array(table.groups);
    this.layerSeen = new Float64Array(table.layers);
    this.blocked = new Int32Array(table.layers * table.spanWords);
    this.scratch = new Int32Array(table.spanWords);
  }

  /** Call this when the ADMs or the loading have changed. */
  forget(): void {
    this.stamp++;
  }

  /** Places some of a group's unplaced circuits. False if no chain helps. */
  extend(first: number): boolean {
    const { table, loading, groupSeen, stamp, leaves, blocked } = this;
    const { waysPerLayer, layerWords, spanWords, spanSet, weight, width, routes } = table;
    const { layerSet, cover } = this.board;
    const { wayList, wayCount } = loading;
    leaves[0] = 2 * first;
    if (this.settle(0)) return true;
    if (groupSeen[first] === stamp) return false;
    groupSeen[first] = stamp;

    let links = 1;
    let lightest = 0;
    for (let link = 0; link < links && links < MOST_LINKS; link++) {
      const group = leaves[link] >> 1;
      const atA = table.a[group] * layerWords;
      const atB = table.b[group] * layerWords;
      for (let way = 2 * group; way < 2 * group + table.routes[group]; way++) {
        for (let word = 0; word < layerWords; word++) {
          for (
            let bits = layerSet[atA + word] & layerSet[atB + word] & table.layerFilter[way];
            bits;
            bits &= bits - 1
          ) {
            const layer = lowestMember(word, bits);
            if (!this.findBlocked(layer, way) || this.visits(link, layer)) continue;
            const lacking = width[group] === 1 ? 1 : width[group] - loading.spare(layer, way);
            const firstWord = blocked[layer * spanWords];
            loading.work += 4 + wayCount[layer];
            for (let at = layer * waysPerLayer, end = at + wayCount[layer]; at < end; at++) {
              const victim = wayList[at];
              if (firstWord & ~spanSet[victim * spanWords] || groupSeen[victim >> 1] === stamp) continue;
              if (width[victim >> 1] < lacking || (spanWords > 1 && !this.frees(layer, victim))) continue;
              groupSeen[victim >> 1] = stamp;
              // Most groups have just this one place, so they can only end a chain by being left out.
              const stuck = cover[victim >> 1] === 1 && routes[victim >> 1] === 1;
              const lighter = weight[victim >> 1] < weight[leaves[lightest] >> 1];
              if (stuck && !lighter) continue;
              this.layer[links] = layer;
              this.enters[links] = way;
              leaves[links] = victim;
              this.parent[links] = link;
              if (!stuck && this.settle(links)) return true;
              if (lighter) lightest = links;
              links++;
            }
          }
        }
      }
    }
    if (lightest > 0) this.follow(lightest, NOWHERE, NOWHERE);
    return lightest > 0;
  }

  /** Ends a chain at a link, if the group that it ejects has room somewhere. */
  private settle(link: number): boolean {
    const { table, loading } = this;
    const { layerWords } = table;
    const { layerSet } = this.board;
    const group = this.leaves[link] >> 1;
    const atA = table.a[group] * layerWords;
    const atB = table.b[group] * layerWords;
    loading.work += 5 + layerWords;
    for (let way = 2 * group; way < 2 * group + table.routes[group]; way++) {
      for (let word = 0; word < layerWords; word++) {
        for (let bits = layerSet[atA + word] & layerSet[atB + word] & table.layerFilter[way]; bits; bits &= bits - 1) {
          const layer = lowestMember(word, bits);
          if (!loading.fits(layer, way) || (this.visits(link, layer) && !this.turnsAround(link, layer, way))) continue;
          this.follow(link, layer, way);
          return true;
        }
      }
    }
    return false;
  }

  /** A chain uses a layer once, so that its links cannot get in each other's way. */
  private visits(link: number, layer: number): boolean {
    for (let at = link; at > 0; at = this.parent[at]) if (this.layer[at] === layer) return true;
    return false;
  }

  /** The exception: the last circuit may stay on its layer by going the other way round, clear of the one it yields to. */
  private turnsAround(link: number, layer: number, way: number): boolean {
    const { spanSet, spanWords } = this.table;
    if (this.layer[link] !== layer || this.leaves[link] === way) return false;
    for (let word = 0; word < spanWords; word++) {
      if (spanSet[way * spanWords + word] & spanSet[this.enters[link] * spanWords + word]) return false;
    }
    return true;
  }

  /** Notes the spans that keep a way off a layer. False if an earlier search of the layer covered this one. */
  private findBlocked(layer: number, way: number): boolean {
    const { scratch, blocked, table } = this;
    const { spanWords, spans } = table;
    const width = table.width[way >> 1];
    let easier = this.layerSeen[layer] !== this.stamp;
    for (let word = 0; word < spanWords; word++) {
      scratch[word] = this.loading.fullSet[layer * spanWords + word] & table.spanSet[way * spanWords + word];
    }
    for (let left = width > 1 ? table.length[way] : 0, span = table.start[way]; left > 0; left--) {
      if (this.loading.load[layer * spans + span] + width > table.slots) scratch[span >> 5] |= 1 << span;
      if (++span === spans) span = 0;
    }
    for (let word = 0; word < spanWords; word++) easier ||= (blocked[layer * spanWords + word] & ~scratch[word]) !== 0;
    if (!easier) return false;
    for (let word = 0; word < spanWords; word++) blocked[layer * spanWords + word] = scratch[word];
    this.layerSeen[layer] = width === 1 ? this.stamp : 0;
    return true;
  }

  private frees(layer: number, victim: number): boolean {
    const { spanWords, spanSet } = this.table;
    for (let word = 1; word < spanWords; word++) {
      if (this.blocked[layer * spanWords + word] & ~spanSet[victim * spanWords + word]) return false;
    }
    return true;
  }

  /** Moves as many circuits as it can along a chain. Those ejected last go to `way` on `layer`, or stay unplaced. */
  private follow(last: number, layer: number, way: number): void {
    const { table, loading, parent, enters, leaves } = this;
    let amount = loading.unplaced[leaves[0] >> 1];
    if (layer !== NOWHERE && amount > 1)
      amount = Math.min(amount, (loading.spare(layer, way) / table.width[way >> 1]) | 0);
    for (let link = last; link > 0 && amount > 1; link = parent[link]) amount = Math.min(amount, this.capacity(link));
    for (let link = last; link > 0; link = parent[link]) loading.put(this.layer[link], leaves[link], -amount);
    for (let link = last; link > 0; link = parent[link]) loading.put(this.layer[link], enters[link], amount);
    if (layer !== NOWHERE) loading.put(layer, way, amount);
    this.stamp++;
  }

  /** How many circuits one link can exchange. */
  private capacity(link: number): number {
    const { spans, spanWords, spanSet, width, slots, start, length } = this.table;
    const layer = this.layer[link];
    const way = this.enters[link];
    const victim = this.leaves[link];
    let most = this.loading.circuitsOn(layer, victim);
    for (let left = length[way], span = start[way]; left > 0; left--) {
      const shared = (spanSet[victim * spanWords + (span >> 5)] >>> span) & 1;
      const growth = width[way >> 1] - shared * width[victim >> 1];
      if (growth > 0) most = Math.min(most, ((slots - this.loading.load[layer * spans + span]) / growth) | 0);
      if (++span === spans) span = 0;
    }
    return most;
  }
}
