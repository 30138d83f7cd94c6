import { type ArcRing, countUsage, type InService, type Placement, type Usage } from "@ring/model";
import type { Objective } from "../planner/options.ts";
import type { Solution, Task } from "./strategy.ts";

/** Negative when `x` is the better one. Live circuits move to save ADMs, or wavelengths if those come first. */
export function compareUsage(objective: Objective, x: Usage, y: Usage): number {
  const wavelengths = x.wavelengths - y.wavelengths;
  const adms = x.newAdms - y.newAdms || x.adms - y.adms || x.moves - y.moves;
  return objective === "adms" ? adms || wavelengths : wavelengths || adms;
}

/** Whether `candidate` should replace `best`. */
export function beats(objective: Objective, candidate: Usage, best: Usage | undefined): boolean {
  return !best || compareUsage(objective, candidate, best) < 0;
}

/** Counts what placements need. It first gives each wavelength that has no installed ADM the lowest free number. */
export function toSolution({ ring, inService }: Task, placements: Placement[]): Solution {
  const numbered = inService ? closeGapsAround(inService, placements) : closeGaps(ring, placements);
  return { ...countUsage(ring, numbered, inService), placements: numbered };
}

function closeGaps({ groups }: ArcRing, placements: Placement[]): Placement[] {
  const fibreOf = ({ group, route }: Placement) => groups[group].routes[route].fibre;
  const used = [new Set<number>(), new Set<number>()];
  for (const placement of placements) used[fibreOf(placement)].add(placement.wavelength);
  const numbers = used.map((set) => new Map([...set].sort((x, y) => x - y).map((wavelength, k) => [wavelength, k])));
  return placements.map((placement) => {
    const wavelength = numbers[fibreOf(placement)].get(placement.wavelength) ?? 0;
    return wavelength === placement.wavelength ? placement : { ...placement, wavelength };
  });
}

function closeGapsAround({ adms }: InService, placements: Placement[]): Placement[] {
  const installed = new Set(adms.map(({ wavelength }) => wavelength));
  const added = new Set(placements.map(({ wavelength }) => wavelength).filter((number) => !installed.has(number)));
  const numbers = new Map<number, number>();
  let next = 0;
  for (const wavelength of [...added].sort((x, y) => x - y)) {
    while (installed.has(next)) next++;
    numbers.set(wavelength, next++);
  }
  return placements.map((placement) => ({
    ...placement,
    wavelength: numbers.get(placement.wavelength) ?? placement.wavelength,
  }));
}

/** Whether placements keep to the limits on wavelengths and on ADMs. */
export function withinLimits({ groups, maxAdms, maxWavelengths }: ArcRing, placements: readonly Placement[]): boolean {
  if (placements.some(({ wavelength }) => wavelength >= maxWavelengths)) return false;
  if (maxAdms === Infinity) return true;
  const layers = new Map<number, Set<number>>();
  return placements.every(({ group, route, wavelength }) => {
    const { a, b, routes } = groups[group];
    const key = wavelength * 2 + routes[route].fibre;
    const nodes = (layers.get(key) ?? new Set()).add(a).add(b);
    layers.set(key, nodes);
    return nodes.size <= maxAdms;
  });
}
