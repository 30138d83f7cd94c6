import type { Placement, Random } from "@ring/model";
import { roundProgress } from "../cooling.ts";
import { firstFit } from "../rebuild/first-fit.ts";
import { beats } from "../solution.ts";
import type { SearchContext } from "../strategy.ts";
import { Annealer } from "./annealer.ts";
import { assignSlots } from "./assign-slots.ts";

const WORK_PER_STEP = 160_000;
/** The work of the greedy pass that places what found no slot, for each circuit of the ring. */
const FIRST_FIT_WORK = 300;

/** One cooling run: how many wavelengths it may use, its moves for each ADM, and its first and last temperature. */
export interface Round {
  wavelengths: number;
  sweeps: number;
  hot: number;
  cold: number;
}

/** Anneals from the best solution, and offers each better one. It yields after each step. */
export function* annealRound(context: SearchContext, { wavelengths, sweeps, hot, cold }: Round): Generator<void> {
  const { ring, random, objective } = context;
  const annealer = new Annealer(ring, wavelengths, lightestLast(context.best()?.placements ?? [], random), random);
  const { board, loading } = annealer;
  const planned = sweeps * Math.max(board.count, ring.size);
  const progress = roundProgress(context);
  /** The fewest ADMs that have carried everything in this round. */
  let fewest = Infinity;
  let nextOffer = 0;
  const aim = () => {
    const best = context.best();
    const anyWillDo = !best || (objective === "wavelengths" && best.wavelengths > wavelengths);
    annealer.target = anyWillDo ? Infinity : Math.max(fewest, best.adms);
  };

  for (let moves = 0, done = 0; done < 1; done = progress(moves / planned)) {
    const temperature = hot * (cold / hot) ** done;
    aim();
    for (const end = loading.work + WORK_PER_STEP; loading.work < end && moves < planned; moves++) {
      if (!annealer.attempt(temperature) || !annealer.loaded || board.count > annealer.target) continue;
      const adms = board.count;
      fewest = Math.min(fewest, adms);
      const usage = { adms, newAdms: adms, wavelengths: board.countWavelengths(), moves: 0 };
      if (loading.work >= nextOffer && beats(objective, usage, context.best())) nextOffer = offer(context, annealer);
      aim();
    }
    yield;
  }
  const adms = board.count;
  const usage = { adms, newAdms: adms, wavelengths: board.countWavelengths(), moves: 0 };
  if (beats(objective, usage, context.best())) offer(context, annealer);
}

/** Offers the annealer's state as a solution. Returns when to offer next, so that costly offers take a small share. */
function offer(context: SearchContext, annealer: Annealer): number {
  const { ring, objective, random } = context;
  const { loading } = annealer;
  const before = loading.work;
  const slotted = assignSlots(annealer, ring.contiguous, random);
  const complete = annealer.loaded;
  const placements = complete ? slotted : firstFit({ ring, objective }, slotted);
  if (placements) context.offer(placements);
  if (!complete) loading.work += FIRST_FIT_WORK * slotted.length;
  const cost = loading.work - before;
  return complete && cost < 4 * WORK_PER_STEP ? 0 : loading.work + 3 * cost;
}

/** Renumbers wavelengths so that a round with fewer of them gives up lightly loaded ones. */
function lightestLast(placements: readonly Placement[], random: Random): Placement[] {
  const load: number[] = [];
  for (const { wavelength, slots } of placements) load[wavelength] = (load[wavelength] ?? 0) + slots.length;
  const order = load.map((slots, wavelength) => ({ wavelength, key: slots * (1 + random.next()) }));
  const number = new Map(order.sort((x, y) => y.key - x.key).map(({ wavelength }, k) => [wavelength, k]));
  return placements.map((placement) => ({ ...placement, wavelength: number.get(placement.wavelength) ?? 0 }));
}
