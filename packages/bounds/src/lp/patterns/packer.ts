import type { ArcRing } from "@ring/model";
import { OPTIONS, Options } from "./options.ts";

const TINY = 1e-9;

/**
 * Finds the most valuable load that one wavelength can carry between given nodes, by a dual simplex method with long
 * steps. Each group keeps whatever load is not basic on one `key` option. The value is worked out afresh from the
 * segments' tolls, and any tolls give an upper bound, so it stays safe however the pivots go.
 */
export class Packer {
  /** Arithmetic done so far, for counting effort. */
  operations = 0;
  readonly options: Options;
  /** The price of a slot on each segment. */
  readonly tolls: Float64Array;

  private readonly slots: number;
  private readonly key: Int32Array;
  /** By listed group: how much load its basic options hold, and how many of them there are. */
  private readonly held: Float64Array;
  private readonly basicCount: Int32Array;
  /** By row: the basic option, or `~row` for a row's slack. */
  private readonly basic: Int32Array;
  private readonly inverse: Float64Array;
  private readonly room: Float64Array;
  private readonly values: Float64Array;
  private readonly column: Float64Array;
  /** Running sums, twice round the ring, of the tolls and of the leaving row of the inverse. */
  private readonly tollSums: Float64Array;
  private readonly rowSums: Float64Array;
  /** By listed group: the step at which another option overtakes its key, and that option. */
  private readonly turnAt: Float64Array;
  private readonly turnTo: Int32Array;

  constructor(view: ArcRing) {
    const { size, slots, groups } = view;
    this.slots = slots;
    this.options = new Options(view);
    this.tolls = new Float64Array(size);
    this.key = new Int32Array(groups.length);
    this.held = new Float64Array(groups.length);
    this.basicCount = new Int32Array(groups.length);
    this.basic = new Int32Array(size);
    this.inverse = new Float64Array(size * size);
    this.room = new Float64Array(size);
    this.values = new Float64Array(size);
    this.column = new Float64Array(size);
    this.tollSums = new Float64Array(2 * size + 1);
    this.rowSums = new Float64Array(2 * size + 1);
    this.turnAt = new Float64Array(groups.length);
    this.turnTo = new Int32Array(groups.length);
  }

  /** An upper bound on the value of the listed options: the true value, unless it is found to be at most `enough`. */
  pack(enough: number): number {
    const { rows, groups } = this.options;
    this.start();
    let value = this.valueAtTolls();
    for (let pivots = 0; value > enough && pivots < 12 * rows; pivots++) {
      this.operations += 6 * groups + 3 * rows * rows;
      const row = this.leavingRow();
      if (row < 0 || !this.pivot(row)) break;
      value = this.valueAtTolls();
    }
    this.operations += 8 * groups + 20;
    return value;
  }

  /** The load of each listed group, after a `pack` that ran to its end. */
  loads(): Float64Array {
    const { rows, groups, load } = this.options;
    this.findValues();
    const carries = (option: number) => option % OPTIONS < 2;
    const loads = load.slice(0, groups).map((all, g) => (carries(this.key[g]) ? all : 0));
    for (let row = 0; row < rows; row++) {
      const option = this.basic[row];
      const g = Math.floor(option / OPTIONS);
      if (option >= 0) loads[g] += this.values[row] * (Number(carries(option)) - Number(carries(this.key[g])));
    }
    return loads;
  }

  private start(): void {
    const { rows, groups, from, to, profit, load } = this.options;
    this.inverse.fill(0, 0, rows * rows);
    for (let row = 0; row < rows; row++) {
      this.inverse[row * rows + row] = 1;
      this.basic[row] = ~row;
      this.tolls[row] = 0;
      this.room[row] = this.slots;
    }
    for (let g = 0, o = 0; g < groups; g++, o += OPTIONS) {
      const second = profit[o] < 0 || (profit[o + 1] > 0 && to[o + 1] - from[o + 1] < to[o] - from[o]);
      this.key[g] = second ? o + 1 : o;
      this.basicCount[g] = 0;
      this.addAlong(this.room, this.key[g], -load[g]);
    }
  }

  private addAlong(target: Float64Array, option: number, amount: number): void {
    const { rows, from, to } = this.options;
    for (let row = from[option], end = to[option]; row < end; row++) target[row < rows ? row : row - rows] += amount;
  }

  /** The upper bound that `tolls` give on the value of the listed options. */
  valueAtTolls(): number {
    const { rows, groups, from, to, profit, load } = this.options;
    const sums = this.tollSums;
    for (let row = 0; row < 2 * rows; row++) sums[row + 1] = sums[row] + this.tolls[row < rows ? row : row - rows];
    let value = this.slots * sums[rows];
    for (let g = 0, o = 0; g < groups; g++, o += OPTIONS) {
      const first = profit[o] - sums[to[o]] + sums[from[o]];
      const second = profit[o + 1] - sums[to[o + 1]] + sums[from[o + 1]];
      const gain = Math.max(first, second);
      if (gain > 0) value += gain * load[g];
    }
    return value;
  }

  private findValues(): void {
    const { rows } = this.options;
    const { basic, values, inverse, held, room } = this;
    for (let row = 0; row < rows; row++) if (basic[row] >= 0) held[(basic[row] / OPTIONS) | 0] = 0;
    for (let row = 0; row < rows; row++) {
      let value = 0;
      for (let k = 0; k < rows; k++) value += inverse[row * rows + k] * room[k];
      values[row] = value;
      if (basic[row] >= 0) held[(basic[row] / OPTIONS) | 0] += value;
    }
  }

  /** The row of the most negative basic value, or -1 at the optimum. */
  private leavingRow(): number {
    const { rows, load } = this.options;
    const { basic, values, held } = this;
    this.findValues();
    let leaving = -1;
    let worst = -1e-7;
    for (let row = 0; row < rows; row++) {
      const g = (basic[row] / OPTIONS) | 0;
      const value = basic[row] < 0 ? values[row] : Math.min(values[row], load[g] - held[g]);
      if (value >= worst) continue;
      leaving = row;
      worst = value;
    }
    if (leaving >= 0 && worst < values[leaving]) this.swapWithKey(leaving, worst);
    return leaving;
  }

  /** The key has a negative load, so it trades places with the basic option in `row`, and can then leave. */
  private swapWithKey(row: number, keyLoad: number): void {
    const { rows } = this.options;
    const { basic, inverse } = this;
    const option = basic[row];
    const g = (option / OPTIONS) | 0;
    for (let other = 0; other < rows && this.basicCount[g] > 1; other++) {
      if (other === row || basic[other] < 0 || ((basic[other] / OPTIONS) | 0) !== g) continue;
      for (let k = 0; k < rows; k++) inverse[row * rows + k] += inverse[other * rows + k];
    }
    for (let k = 0; k < rows; k++) inverse[row * rows + k] *= -1;
    basic[row] = this.key[g];
    this.moveKey(g, option);
    this.values[row] = keyLoad;
  }

  private moveKey(g: number, option: number): void {
    this.addAlong(this.room, this.key[g], this.options.load[g]);
    this.addAlong(this.room, option, -this.options.load[g]);
    this.key[g] = option;
  }

  private findTurn(g: number): void {
    const { from, to, profit } = this.options;
    const { tollSums, rowSums } = this;
    const key = this.key[g];
    const keyGain = profit[key] - tollSums[to[key]] + tollSums[from[key]];
    const keyRate = rowSums[to[key]] - rowSums[from[key]];
    let first = Infinity;
    for (let o = g * OPTIONS; o < (g + 1) * OPTIONS; o++) {
      const rate = keyRate - rowSums[to[o]] + rowSums[from[o]];
      if (rate < TINY) continue;
      const step = (keyGain - profit[o] + tollSums[to[o]] - tollSums[from[o]]) / rate;
      if (step >= first) continue;
      first = step;
      this.turnTo[g] = o;
    }
    this.turnAt[g] = first;
  }

  /** Moves the tolls along the leaving row for as long as that lowers the value. False if nothing can enter. */
  private pivot(row: number): boolean {
    const { rows, groups, from, to, load } = this.options;
    const { inverse, tolls, rowSums, turnAt } = this;
    const at = row * rows;
    for (let k = 0; k < 2 * rows; k++) rowSums[k + 1] = rowSums[k] + inverse[at + (k < rows ? k : k - rows)];
    let step = Infinity;
    let entering = 0;
    for (let k = 0; k < rows; k++) {
      if (inverse[at + k] > -TINY || tolls[k] / -inverse[at + k] >= step) continue;
      step = tolls[k] / -inverse[at + k];
      entering = ~k;
    }
    for (let g = 0; g < groups; g++) this.findTurn(g);
    for (let shortfall = -this.values[row]; ; this.operations += groups) {
      let g = -1;
      for (let other = 0, first = step; other < groups; other++) {
        if (turnAt[other] >= first) continue;
        first = turnAt[other];
        g = other;
      }
      if (g < 0) break;
      const option = this.turnTo[g];
      const key = this.key[g];
      shortfall -= load[g] * (rowSums[to[key]] - rowSums[from[key]] - rowSums[to[option]] + rowSums[from[option]]);
      if (shortfall < TINY || this.basicCount[g] > 0) {
        step = turnAt[g];
        entering = option;
        break;
      }
      this.moveKey(g, option);
      this.findTurn(g);
    }
    if (step === Infinity) return false;
    for (let k = 0; k < rows; k++) tolls[k] = Math.max(0, tolls[k] + step * inverse[at + k]);
    this.enter(entering, row);
    return true;
  }

  private enter(entering: number, row: number): void {
    const { rows } = this.options;
    const { inverse, column, values } = this;
    column.fill(0, 0, rows);
    if (entering < 0) column[~entering] = 1;
    else {
      const g = (entering / OPTIONS) | 0;
      this.addAlong(column, entering, 1);
      this.addAlong(column, this.key[g], -1);
      this.basicCount[g]++;
    }
    if (this.basic[row] >= 0) this.basicCount[(this.basic[row] / OPTIONS) | 0]--;
    this.basic[row] = entering;
    for (let i = 0; i < rows; i++) {
      let sum = 0;
      for (let k = 0; k < rows; k++) sum += inverse[i * rows + k] * column[k];
      values[i] = sum;
    }
    for (let k = 0; k < rows; k++) inverse[row * rows + k] /= values[row];
    for (let i = 0; i < rows; i++) {
      if (i === row || values[i] === 0) continue;
      for (let k = 0; k < rows; k++) inverse[i * rows + k] -= values[i] * inverse[row * rows + k];
    }
  }
}
