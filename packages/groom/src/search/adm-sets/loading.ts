import type { RouteTable } from "./route-table.ts";

/** How many circuits take each way on each layer, with no span overloaded and no slots chosen. Changes can be undone. */
export class Loading {
  /** Steps taken, as a measure of work. */
  work = 0;
  /** `[layer * waysPerLayer + k]` for `k` below `wayCount[layer]`: a way that is in use, and its circuits. */
  readonly wayList: Int32Array;
  readonly carried: Int32Array;
  readonly wayCount: Int32Array;
  /** `[layer * spans + span]`: slots in use. */
  readonly load: Int32Array;
  /** `[layer * spanWords + word]`: the spans with no slot left. */
  readonly fullSet: Int32Array;
  /** `[layer * size + node]`: circuits that end there. */
  readonly ends: Int32Array;
  /** By group: circuits that have no layer. */
  readonly unplaced: Int32Array;
  /** The first `shortCount` are the groups with unplaced circuits. */
  readonly shortList: Int32Array;
  shortCount: number;
  unplacedWeight = 0;
  /** `[layer * ways + way]`: one more than its `k`, or 0. */
  private readonly wayPosition: Uint16Array;
  private readonly shortPosition: Int32Array;
  /** Layer, way and change, for each change since `commit`. */
  private readonly journal: number[] = [];
  private journalEnd = 0;
  private readonly table: RouteTable;

  constructor(table: RouteTable) {
    const { layers, ways, groups } = table;
    this.table = table;
    this.carried = new Int32Array(layers * table.waysPerLayer);
    this.wayList = new Int32Array(layers * table.waysPerLayer);
    this.wayPosition = new Uint16Array(layers * ways);
    this.wayCount = new Int32Array(layers);
    this.load = new Int32Array(layers * table.spans);
    this.fullSet = new Int32Array(layers * table.spanWords);
    this.ends = new Int32Array(layers * table.size);
    this.unplaced = table.count.slice();
    this.shortList = Int32Array.from(table.count, (_, group) => group);
    this.shortPosition = this.shortList.slice();
    this.shortCount = groups;
    for (let group = 0; group < groups; group++) this.unplacedWeight += table.count[group] * table.weight[group];
  }

  /** Puts unplaced circuits on a layer, or with a negative `change` takes them off. */
  put(layer: number, way: number, change: number): void {
    const { journal } = this;
    journal[this.journalEnd++] = layer;
    journal[this.journalEnd++] = way;
    journal[this.journalEnd++] = change;
    this.apply(layer, way, change);
  }

  /** Takes slots along an arc for good. */
  reserve(layer: number, { start, length, width }: { start: number; length: number; width: number }): void {
    const { spans } = this.table;
    this.addLoad(layer, start % spans, Math.min(length, spans), width);
  }

  /** Takes off a layer every circuit that ends at a node. */
  eject(layer: number, node: number): void {
    const { a, b, waysPerLayer, size } = this.table;
    for (let k = this.wayCount[layer] - 1; k >= 0 && this.ends[layer * size + node] > 0; k--) {
      const way = this.wayList[layer * waysPerLayer + k];
      if (a[way >> 1] === node || b[way >> 1] === node) this.put(layer, way, -this.carried[layer * waysPerLayer + k]);
    }
  }

  /** The circuits on a way that the layer uses. */
  circuitsOn(layer: number, way: number): number {
    const { ways, waysPerLayer } = this.table;
    return this.carried[layer * waysPerLayer + this.wayPosition[layer * ways + way] - 1];
  }

  /** The slots that are left on every span of a way. */
  spare(layer: number, way: number): number {
    const { spans, slots, start, length } = this.table;
    let most = 0;
    for (let left = length[way], span = start[way]; left > 0; left--) {
      most = Math.max(most, this.load[layer * spans + span]);
      if (++span === spans) span = 0;
    }
    return slots - most;
  }

  /** Whether one more circuit fits. */
  fits(layer: number, way: number): boolean {
    const { spanWords, spanSet, width } = this.table;
    for (let word = 0; word < spanWords; word++) {
      if (this.fullSet[layer * spanWords + word] & spanSet[way * spanWords + word]) return false;
    }
    return width[way >> 1] === 1 || this.spare(layer, way) >= width[way >> 1];
  }

  /** A point that `undo` can return to. */
  mark(): number {
    return this.journalEnd;
  }

  commit(): void {
    this.journalEnd = 0;
  }

  undo(mark = 0): void {
    const { journal } = this;
    for (let at = this.journalEnd - 3; at >= mark; at -= 3) this.apply(journal[at], journal[at + 1], -journal[at + 2]);
    this.journalEnd = mark;
  }

  private apply(layer: number, way: number, change: number): void {
    const { table, wayList, carried, wayPosition } = this;
    const { size } = table;
    const group = way >> 1;
    const row = layer * table.waysPerLayer;
    let position = wayPosition[layer * table.ways + way];
    if (position === 0) {
      position = ++this.wayCount[layer];
      wayPosition[layer * table.ways + way] = position;
      wayList[row + position - 1] = way;
      carried[row + position - 1] = 0;
    }
    carried[row + position - 1] += change;
    if (carried[row + position - 1] === 0) {
      const last = row + --this.wayCount[layer];
      wayList[row + position - 1] = wayList[last];
      carried[row + position - 1] = carried[last];
      wayPosition[layer * table.ways + wayList[last]] = position;
      wayPosition[layer * table.ways + way] = 0;
    }

    this.addLoad(layer, table.start[way], table.length[way], change * table.width[group]);
    this.ends[layer * size + table.a[group]] += change;
    this.ends[layer * size + table.b[group]] += change;

    const waiting = this.unplaced[group];
    this.unplaced[group] = waiting - change;
    this.unplacedWeight -= change * table.weight[group];
    if (waiting === 0) {
      this.shortPosition[group] = this.shortCount;
      this.shortList[this.shortCount++] = group;
    } else if (waiting === change) {
      const last = this.shortList[--this.shortCount];
      this.shortList[this.shortPosition[group]] = last;
      this.shortPosition[last] = this.shortPosition[group];
    }
  }

  private addLoad(layer: number, start: number, length: number, added: number): void {
    const { load, fullSet } = this;
    const { spans, slots, spanWords } = this.table;
    for (let left = length, span = start; left > 0; left--) {
      const was = load[layer * spans + span];
      load[layer * spans + span] = was + added;
      if (was === slots || was + added === slots) fullSet[layer * spanWords + (span >> 5)] ^= 1 << span;
      if (++span === spans) span = 0;
    }
    this.work += 8 + length;
  }
}
