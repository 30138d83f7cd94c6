import { type Arc, arcOn, demandEnds, geometryOf } from "./arcs.ts";
import type { Circuit, Plan, Via } from "./plan.ts";
import { pricesOf } from "./prices.ts";
import type { Line, Problem } from "./problem.ts";

/** The part of a plan that says where circuits run. */
export type PlacedCircuits = Pick<Plan, "problem" | "lines" | "circuits">;

/** A stretch of a circuit on one wavelength and one set of slots, with an ADM at each end. */
export interface Leg extends Pick<Circuit, "demand" | "wavelength" | "slots" | "direction"> {
  /** An index into the plan's `circuits`. */
  circuit: number;
  /** The positions of its ends on the ring. `direction` is from `from` to `to`. */
  from: number;
  to: number;
  arc: Arc;
}

/** The legs of a plan's circuits, in the order of the circuits. A circuit with an unknown demand or hub has none. */
export function listLegs(plan: { problem: Problem; circuits: readonly Circuit[] }): Leg[] {
  const visitLegs = legReader(plan);
  const legs: Leg[] = [];
  const add = (leg: Leg) => void legs.push(leg);
  for (let circuit = 0; circuit < plan.circuits.length; circuit++) visitLegs(circuit, add);
  return legs;
}

/** Returns a function that visits the legs of one circuit, given by its index. */
export function legReader({ problem, circuits }: { problem: Problem; circuits: readonly Circuit[] }) {
  const ends = demandEnds(problem);
  const position = new Map(problem.nodes.map((name, index) => [name, index]));
  const geometry = geometryOf(problem);
  const isNode = ({ at }: Via) => position.has(at);
  return (circuit: number, visit: (leg: Leg) => void): void => {
    const first = circuits[circuit];
    const { demand, via } = first;
    if (!ends[demand] || (via && !via.every(isNode))) return;
    const hubs = via ? via.length : 0;
    for (let k = 0, from = ends[demand][0]; k <= hubs; k++) {
      const { wavelength, slots, direction } = via && k > 0 ? via[k - 1] : first;
      const to = via && k < hubs ? (position.get(via[k].at) as number) : ends[demand][1];
      visit({ circuit, demand, from, to, wavelength, slots, direction, arc: arcOn(geometry, from, to, direction) });
      from = to;
    }
  };
}

/** The line that a wavelength of a valid plan runs. */
export function lineOf({ problem, lines }: PlacedCircuits, wavelength: number): Line {
  const chosen = problem.lines?.find(({ name }) => name === lines?.[wavelength]);
  return chosen ?? { name: problem.line, slots: problem.slots, admPrice: pricesOf(problem).adm };
}
