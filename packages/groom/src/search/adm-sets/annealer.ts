import type { Random } from "@ring/model";
import { AdmBoard } from "./adm-board.ts";
import { AdmMoves } from "./adm-moves.ts";
import type { Ground } from "./ground.ts";
import { Loading } from "./loading.ts";
import { Repairer } from "./repairer.ts";
import { RouteTable } from "./route-table.ts";

/** What a group whose ends share no layer costs beyond its circuits, where an ADM is 1. */
const UNCOVERED_COST = 0.3;
/** The price of unplaced circuits changes by this share with each move. */
const PRICE_STEP = 2e-4;
const HIGHEST_PRICE = 3;
const ROUNDING = 1e-7;

/**
 * Simulated annealing over where the ADMs are. Circuits that do not fit stay unplaced, at a price that adjusts itself
 * so that the number of ADMs hovers just below `target`.
 */
export class Annealer {
  readonly table: RouteTable;
  readonly board: AdmBoard;
  readonly loading: Loading;
  target = Infinity;
  private price: number;
  private readonly lowestPrice: number;
  private readonly maxAdms: number;
  private readonly random: Random;
  private readonly moves: AdmMoves;
  private readonly repairer: Repairer;

  constructor({ ring, start, pins, fixed, allowed }: Ground, wavelengths: number, random: Random) {
    const table = new RouteTable(ring, wavelengths);
    this.table = table;
    this.board = new AdmBoard(table);
    this.loading = new Loading(table);
    this.maxAdms = ring.maxAdms;
    this.random = random;
    this.moves = new AdmMoves(table, this.board, this.loading, random);
    this.repairer = new Repairer(table, this.board, this.loading);
    if (allowed) this.board.locked.fill(1);
    for (const adm of allowed ?? []) this.board.locked[adm] = 0;
    for (const adm of fixed)
      if (adm < table.layers * ring.size) this.board.fix(Math.floor(adm / ring.size), adm % ring.size);
    pins.forEach((arcs, layer) => {
      for (const arc of arcs) this.loading.reserve(layer, arc);
    });
    const weight = this.loading.unplacedWeight;
    for (const { group, route, wavelength } of start) {
      if (wavelength >= wavelengths) continue;
      const { a, b, routes } = ring.groups[group];
      const layer = wavelength * ring.fibres + routes[route].fibre;
      for (const node of [a, b]) if (!this.board.has(layer, node)) this.board.toggle(layer, node);
      this.loading.put(layer, 2 * group + route, 1);
    }
    this.price = Math.min(HIGHEST_PRICE, (2 * Math.max(this.board.count, ring.size)) / weight);
    this.lowestPrice = this.price / 20;
    this.repairer.repair(Infinity);
    this.loading.commit();
  }

  /** Whether every circuit has a layer. */
  get loaded(): boolean {
    return this.loading.shortCount === 0;
  }

  /** Tries one move, and returns whether it was made. */
  attempt(temperature: number): boolean {
    const { board, loading, moves } = this;
    const { layers, nodes } = moves;
    const price = this.price * (board.count >= this.target ? 1 - PRICE_STEP : 1 + PRICE_STEP);
    this.price = Math.max(this.lowestPrice, Math.min(HIGHEST_PRICE, price));
    moves.draw();
    loading.work += 30 + moves.count * this.table.size;
    if (moves.count === 0) return false;
    for (let k = 0; k < moves.count; k++) if (board.locked[layers[k] * this.table.size + nodes[k]]) return false;

    const allowance = -temperature * Math.log(1 - this.random.next());
    const limit = this.admCost() + price * loading.unplacedWeight + allowance + ROUNDING;
    for (let k = 0; k < moves.count; k++) board.toggle(layers[k], nodes[k]);
    const most = (limit - this.admCost()) / price;
    let made = board.uncoveredWeight <= most;
    for (let k = 0; k < moves.count; k++) made &&= board.admsOn[layers[k]] <= this.maxAdms;
    if (made) {
      for (let k = 0; k < moves.count; k++) if (!board.has(layers[k], nodes[k])) loading.eject(layers[k], nodes[k]);
      made = this.repairer.repair(most);
    }
    if (made) {
      loading.commit();
      return true;
    }
    loading.undo();
    for (let k = 0; k < moves.count; k++) board.toggle(layers[k], nodes[k]);
    return false;
  }

  private admCost(): number {
    return this.board.count + UNCOVERED_COST * this.board.uncovered;
  }
}
