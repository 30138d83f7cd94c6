import { type AdmBoard, lowestMember } from "./adm-board.ts";
import { Chains } from "./chains.ts";
import type { Loading } from "./loading.ts";
import type { RouteTable } from "./route-table.ts";

/** Places as many unplaced circuits as it can on the ADMs that there are. */
export class Repairer {
  private readonly table: RouteTable;
  private readonly board: AdmBoard;
  private readonly loading: Loading;
  private readonly chains: Chains;
  private readonly waiting: Int32Array;
  /** The widths that occur, widest first. */
  private readonly widths: number[];

  constructor(table: RouteTable, board: AdmBoard, loading: Loading) {
    this.table = table;
    this.board = board;
    this.loading = loading;
    this.chains = new Chains(table, board, loading);
    this.waiting = new Int32Array(table.groups);
    this.widths = [...new Set(table.width)].sort((x, y) => y - x);
  }

  /** Gives up, with false, as soon as the weight left unplaced looks sure to be above `most`. */
  repair(most: number): boolean {
    const { table, board, loading, chains, waiting, widths } = this;
    const { unplaced } = loading;
    let lost = board.uncoveredWeight;
    chains.forget();
    for (let turn = 0; turn < widths.length; turn++) {
      let count = 0;
      for (let k = 0; k < loading.shortCount; k++) {
        const group = loading.shortList[k];
        if (board.cover[group] > 0 && table.width[group] === widths[turn]) waiting[count++] = group;
      }
      const narrowest = turn === widths.length - 1;
      while (count > 0) {
        const group = waiting[--count];
        while (unplaced[group] > 0 && (chains.extend(group) || (!narrowest && this.shove(group))));
        lost += unplaced[group] * table.weight[group];
        if (lost > most) return false;
      }
    }
    return loading.unplacedWeight <= most;
  }

  /** Makes room for one wide circuit by ejecting narrower ones. */
  private shove(group: number): boolean {
    const { table } = this;
    const { layerWords } = table;
    const { layerSet } = this.board;
    for (let way = 2 * group; way < 2 * group + table.routes[group]; way++) {
      for (let word = 0; word < layerWords; word++) {
        const shared = layerSet[table.a[group] * layerWords + word] & layerSet[table.b[group] * layerWords + word];
        for (let bits = shared & table.layerFilter[way]; bits; bits &= bits - 1) {
          if (this.shoveOnto(lowestMember(word, bits), way)) return true;
        }
      }
    }
    return false;
  }

  private shoveOnto(layer: number, way: number): boolean {
    const { loading } = this;
    const { waysPerLayer, width, spans, spanWords, spanSet, slots, start, length } = this.table;
    const mark = loading.mark();
    const wanted = width[way >> 1];
    for (let left = length[way], span = start[way]; left > 0; left--) {
      let lacking = loading.load[layer * spans + span] + wanted - slots;
      for (let k = loading.wayCount[layer] - 1; k >= 0 && lacking > 0; k--) {
        const victim = loading.wayList[layer * waysPerLayer + k];
        const narrower = width[victim >> 1];
        loading.work++;
        if (narrower >= wanted || !((spanSet[victim * spanWords + (span >> 5)] >>> span) & 1)) continue;
        const ejected = Math.min(loading.circuitsOn(layer, victim), Math.ceil(lacking / narrower));
        loading.put(layer, victim, -ejected);
        lacking -= ejected * narrower;
      }
      if (lacking > 0) {
        loading.undo(mark);
        return false;
      }
      if (++span === spans) span = 0;
    }
    loading.put(layer, way, 1);
    this.chains.forget();
    return true;
  }
}
