import {
  type ArcRing,
  admsByLayer,
  countUsage,
  layerKey,
  linesOf,
  type Placement,
  type Summary,
  type Usage,
} from "@ring/model";
import type { Objective, Prices, Solution, Task } from "./task.ts";

export type LowerBounds = Omit<Usage, "moves" | "switched">;

/**
 * The counts that each objective compares, in order. With nothing in service, all ADMs are new and no circuit moves.
 * A solution is optimal when its `goals` meet their lower bounds.
 */
const CRITERIA: Record<Objective, { goals: (keyof LowerBounds)[]; tieBreaks: (keyof Usage)[] }> = {
  adms: { goals: ["newAdms"], tieBreaks: ["adms", "moves", "wavelengths", "newCost", "switched"] },
  wavelengths: { goals: ["wavelengths", "newAdms"], tieBreaks: ["adms", "moves", "newCost", "switched"] },
  cost: { goals: ["newCost"], tieBreaks: ["newAdms", "adms", "moves", "switched", "wavelengths"] },
};

/** Negative when `x` is the better one. A count that a ring does not have is 0. */
export function compareUsage(objective: Objective, x: Usage, y: Usage): number {
  const { goals, tieBreaks } = CRITERIA[objective];
  const difference = (count: keyof Usage) => (x[count] ?? 0) - (y[count] ?? 0);
  const differs = (count: keyof Usage) => (x[count] ?? 0) !== (y[count] ?? 0);
  const decisive = goals.find(differs) ?? tieBreaks.find(differs);
  return decisive ? difference(decisive) : 0;
}

/** The count that an objective puts first. */
export function goalOf(objective: Objective, counts: LowerBounds): number {
  return counts[CRITERIA[objective].goals[0]] ?? 0;
}

/** Whether `candidate` should replace `best`. */
export function beats(objective: Objective, candidate: Usage, best: Usage | undefined): boolean {
  return !best || compareUsage(objective, candidate, best) < 0;
}

/** Whether lower bounds prove a solution optimal. */
export function meetsBounds(objective: Objective, usage: Usage, bounds: LowerBounds): boolean {
  return CRITERIA[objective].goals.every((count) => (usage[count] ?? 0) <= (bounds[count] ?? 0));
}

/** Whether lower bounds leave room for a solution that beats `best`, if only on a tie-break. */
export function mayBeBeaten(objective: Objective, best: Usage | undefined, bounds: LowerBounds): boolean {
  return beats(objective, { ...bounds, newCost: best?.newCost && bounds.newCost, moves: 0 }, best);
}

/** The equipment of a finished plan, without its moves. */
export function equipmentOf({ adms, wavelengths, cost, kept }: Summary): Usage {
  return { adms, wavelengths, newAdms: kept?.newAdms ?? adms, moves: 0, newCost: (kept?.cost ?? cost)?.total };
}

/** Rounding to 12 digits lets equal costs tie, whatever the prices' binary fractions. */
export function costOf({ newAdms, wavelengths }: Usage, prices: Prices): number {
  return Number((newAdms * prices.adm + wavelengths * prices.wavelength).toPrecision(12));
}

/** Whether a solution keeps to the limits on wavelengths, on the ADMs of a wavelength and on moves, and to the lines in service. */
export function withinLimits({ ring, inService }: Task, { placements, moves }: Solution): boolean {
  const limited = ring.maxWavelengths < Infinity || ring.maxAdms < Infinity;
  const layers = limited ? [...admsByLayer(ring, placements).values()] : [];
  const fits = layers.every(({ wavelength, nodes }) => wavelength < ring.maxWavelengths && nodes.size <= ring.maxAdms);
  const { lines } = ring;
  const onItsLine = ({ wavelength, slots }: Omit<Placement, "group">) =>
    slots[slots.length - 1] < (lines?.[inService?.lines?.[wavelength] ?? -1] ?? ring).slots;
  const keepsLines =
    !(lines && inService) || placements.every((leg) => onItsLine(leg) && (!leg.via || onItsLine(leg.via)));
  return fits && keepsLines && moves <= (inService?.maxMoves ?? 0);
}

/**
 * Counts what placements need. It first gives each wavelength that has no installed ADM the lowest free number: on each
 * fibre separately if the fibres are independent, and otherwise on both alike.
 */
export function toSolution({ ring, inService }: Task, placements: Placement[]): Solution {
  const installed = new Set(inService?.adms.map(({ wavelength }) => wavelength));
  const independent = !inService && hasIndependentFibres(ring);
  const twoFibres = independent && ring.fibres === 2;
  const fibreOf = ({ group, route }: Placement) => (twoFibres ? ring.groups[group].routes[route].fibre : 0);
  const used = [new Set<number>(), new Set<number>()];
  for (let k = 0, last = -1; k < placements.length; k++) {
    const { wavelength, via } = placements[k];
    const fibre = fibreOf(placements[k]);
    if (layerKey(wavelength, fibre) !== last) used[fibre].add(wavelength);
    last = layerKey(wavelength, fibre);
    if (via) used[0].add(via.wavelength);
  }
  const numbers = used.map((wavelengths) => closeGaps(wavelengths, installed));
  const renumber = (placement: Placement): Placement => {
    const { group, route, slots, via } = placement;
    const wavelength = numbers[fibreOf(placement)].get(placement.wavelength) ?? placement.wavelength;
    if (!via) return wavelength === placement.wavelength ? placement : { group, route, wavelength, slots };
    const onward = numbers[0].get(via.wavelength) ?? via.wavelength;
    return { group, route, wavelength, slots, via: onward === via.wavelength ? via : { ...via, wavelength: onward } };
  };
  const numbered = numbers.some(({ size }) => size > 0) ? placements.map(renumber) : placements.slice();
  return { ...countUsage(ring, numbered, inService), placements: numbered };
}

/** Whether nothing ties the layers of one fibre to those of the other: no line that they share, and no switched circuit. */
export function hasIndependentFibres(ring: ArcRing): boolean {
  return !ring.hubs && linesOf(ring).length === 1;
}

/** The new number of each wavelength whose number changes. */
function closeGaps(used: Set<number>, installed: Set<number>): Map<number, number> {
  const numbers = new Map<number, number>();
  let next = 0;
  for (const wavelength of [...used].filter((number) => !installed.has(number)).sort((x, y) => x - y)) {
    while (installed.has(next)) next++;
    if (wavelength !== next) numbers.set(wavelength, next);
    next++;
  }
  return numbers;
}
