import type { Random } from "@ring/model";
import type { AdmBoard } from "./adm-board.ts";
import type { Loading } from "./loading.ts";
import type { RouteTable } from "./route-table.ts";

/** Draws small random changes to the ADMs, aimed at idle ADMs and unplaced circuits. */
export class AdmMoves {
  /** The ADMs that the last move adds or takes away: `count` different ones. */
  readonly layers = new Int32Array(4);
  readonly nodes = new Int32Array(4);
  count = 0;
  private readonly table: RouteTable;
  private readonly board: AdmBoard;
  private readonly loading: Loading;
  private readonly random: Random;

  constructor(table: RouteTable, board: AdmBoard, loading: Loading, random: Random) {
    this.table = table;
    this.board = board;
    this.loading = loading;
    this.random = random;
  }

  /** Draws a move, which may turn out empty. */
  draw(): void {
    this.count = 0;
    const kind = this.board.count === 0 ? 0 : this.random.next();
    if (kind < 0.25) this.serve();
    else if (kind < 0.35) this.toggleAdm(this.pickAdm(3));
    else if (kind < 0.45) this.swap();
    else if (kind < 0.58) this.replace();
    else this.relocate();
  }

  /** Gives a group, usually one with unplaced circuits, one more layer, and may take an ADM away in return. */
  private serve(): void {
    const { table, board, loading, random } = this;
    const short = loading.shortCount > 0 && random.next() < 0.8;
    const group = short ? loading.shortList[random.below(loading.shortCount)] : random.below(table.groups);
    const filter = table.layerFilter[2 * group + random.below(table.routes[group])];
    const kept = random.next() < 0.5 ? table.a[group] : table.b[group];
    const added = table.a[group] + table.b[group] - kept;
    let layer = random.next() < 0.05 ? -1 : board.pickLayer(kept, added, filter, random);
    if (layer < 0) {
      layer = random.below(table.layers);
      if (board.has(layer, added) || !((filter >>> layer) & 1)) return;
      if (!board.has(layer, kept)) this.toggle(layer, kept);
    }
    this.toggle(layer, added);

    const payment = random.next();
    if (payment < 0.3) {
      const other = board.pickLayer(added, kept, filter, random);
      if (other >= 0) this.toggle(other, added);
    } else if (payment < 0.55) {
      if (board.admsOn[layer] < 2) return;
      let node = random.below(table.size);
      while (node === kept || !board.has(layer, node)) node = random.below(table.size);
      this.toggle(layer, node);
    } else if (payment < 0.7 && board.count > 0) {
      this.toggleAdm(this.pickAdm(3));
    }
  }

  /** Two ADMs trade layers. */
  private swap(): void {
    const { size } = this.table;
    const first = this.pickAdm(2);
    const second = this.pickAdm(1);
    const layer = (first / size) | 0;
    const other = (second / size) | 0;
    if (this.board.has(layer, second % size) || this.board.has(other, first % size)) return;
    this.toggleAdm(first);
    this.toggleAdm(second);
    this.toggle(layer, second % size);
    this.toggle(other, first % size);
  }

  /** An ADM goes to another node of its layer. */
  private replace(): void {
    const { size } = this.table;
    const adm = this.pickAdm(2);
    const layer = (adm / size) | 0;
    const node = this.random.below(size);
    if (this.board.has(layer, node)) return;
    this.toggleAdm(adm);
    this.toggle(layer, node);
  }

  /** An ADM goes, and one of the groups that it served gets another layer. */
  private relocate(): void {
    const { table, loading, random } = this;
    const adm = this.pickAdm(2);
    const layer = (adm / table.size) | 0;
    const node = adm - layer * table.size;
    if (loading.ends[adm] > 0) {
      const count = loading.wayCount[layer];
      let at = random.below(count);
      let way = loading.wayList[layer * table.waysPerLayer + at];
      while (table.a[way >> 1] !== node && table.b[way >> 1] !== node) {
        if (++at === count) at = 0;
        way = loading.wayList[layer * table.waysPerLayer + at];
      }
      const peer = table.a[way >> 1] + table.b[way >> 1] - node;
      const added = random.next() < 0.7 ? node : peer;
      const filter = table.layerFilter[(way & ~1) + random.below(table.routes[way >> 1])];
      const other = this.board.pickLayer(node + peer - added, added, filter, random);
      if (other < 0) return;
      this.toggle(other, added);
    }
    this.toggle(layer, node);
  }

  /** Of a few random ADMs, the one where the fewest circuits end. */
  private pickAdm(draws: number): number {
    const { board, random } = this;
    const { ends } = this.loading;
    let best = board.list[random.below(board.count)];
    for (let left = draws - 1; left > 0; left--) {
      const adm = board.list[random.below(board.count)];
      if (ends[adm] < ends[best]) best = adm;
    }
    return best;
  }

  private toggleAdm(adm: number): void {
    this.toggle((adm / this.table.size) | 0, adm % this.table.size);
  }

  private toggle(layer: number, node: number): void {
    this.layers[this.count] = layer;
    this.nodes[this.count++] = node;
  }
}
