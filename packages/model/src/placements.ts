import { type ArcRing, arcBetween, demandEnds, groupDemands } from "./arcs.ts";
import type { Circuit } from "./plan.ts";
import type { Problem } from "./problem.ts";

/** Where one circuit of an `ArcRing` runs. Algorithms return one for each circuit, in any order. */
export interface Placement {
  /** An index into `groups`. */
  group: number;
  /** An index into the group's `routes`. */
  route: number;
  wavelength: number;
  /** In ascending order. */
  slots: number[];
}

/** One add-drop multiplexer. */
export interface Adm {
  wavelength: number;
  fibre: number;
  node: number;
}

/** What is in service on an `ArcRing`, and how much of it may change. */
export interface InService {
  /** Installed ADMs, which cost nothing more. */
  adms: Adm[];
  /**
   * Where the live circuits run. A group must keep as many of these places as it has circuits, or all of them if it
   * has more circuits; each place short of that is one move.
   */
  placements: Placement[];
  /** For each group, its live circuits that must move because the problem no longer allows their place. */
  displaced: number[];
  /** The most moves allowed, those of displaced circuits included. */
  maxMoves: number;
}

/** What a set of placements needs. */
export interface Usage {
  adms: number;
  wavelengths: number;
  /** ADMs where none is installed: all of them when nothing is in service. */
  newAdms: number;
  /** Live circuits that changed place. */
  moves: number;
}

/** A text that is the same for two placements just when they are the same place. */
export function placementKey({ group, route, wavelength, slots }: Placement): string {
  return `${group} ${route} ${wavelength} ${slots}`;
}

/** Counts the ADMs, wavelengths and moves of a set of placements. It does not check them. */
export function countUsage(ring: ArcRing, placements: readonly Placement[], inService?: InService): Usage {
  const admKey = (wavelength: number, fibre: number, node: number) => (wavelength * 2 + fibre) * ring.size + node;
  const adms = new Set<number>();
  const wavelengths = new Set<number>();
  for (const { group, route, wavelength } of placements) {
    const { a, b, routes } = ring.groups[group];
    adms.add(admKey(wavelength, routes[route].fibre, a)).add(admKey(wavelength, routes[route].fibre, b));
    wavelengths.add(wavelength);
  }
  const reused = inService?.adms.filter(({ wavelength, fibre, node }) => adms.has(admKey(wavelength, fibre, node)));
  return {
    adms: adms.size,
    wavelengths: wavelengths.size,
    newAdms: adms.size - (reused?.length ?? 0),
    moves: inService ? countMoves(ring, placements, inService) : 0,
  };
}

function countMoves(ring: ArcRing, placements: readonly Placement[], inService: InService): number {
  const used = new Set(placements.map(placementKey));
  const live = [...inService.displaced];
  const stayed = ring.groups.map(() => 0);
  for (const placement of inService.placements) {
    live[placement.group]++;
    if (used.has(placementKey(placement))) stayed[placement.group]++;
  }
  return ring.groups.reduce((sum, { count }, g) => sum + Math.max(0, Math.min(count, live[g]) - stayed[g]), 0);
}

/** Turns the circuits of a valid plan into placements on `toArcRing(problem)`, in the same order. */
export function toPlacements(problem: Problem, circuits: readonly Circuit[]): Placement[] {
  const { groups, groupOf } = groupDemands(problem);
  const ends = demandEnds(problem);
  return circuits.map(({ demand, wavelength, slots, direction }) => {
    const group = groupOf[demand];
    const arc = arcBetween(problem, ...ends[demand], direction);
    const route = groups[group].routes.findIndex(({ start }) => start === arc.start);
    return { group, route, wavelength, slots: slots.toSorted((x, y) => x - y) };
  });
}
