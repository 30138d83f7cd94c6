import { layerKey } from "../arcs.ts";
import { type Leg, legReader, lineOf, type PlacedCircuits } from "../legs.ts";
import type { Circuit } from "../plan.ts";
import type { Line } from "../problem.ts";

/** One wavelength of one fibre: a set of slots and ADMs that no other shares. */
export interface Layer {
  wavelength: number;
  fibre: number;
  line: Line;
  /** The positions of its ADMs, in ring order. */
  nodes: number[];
  legs: Leg[];
}

/** The layers in use, by wavelength and then by fibre. */
export function listLayers(plan: PlacedCircuits): Layer[] {
  return [...eachLayer(plan)];
}

/** `listLayers` one at a time, so that the legs of a large plan need not all be in memory at once. */
export function* eachLayer(plan: PlacedCircuits): Generator<Layer> {
  const visitLegs = legReader(plan);
  const twoWay = plan.problem.ring === "bidirectional";
  const fibreOf = ({ arc }: Leg) => (twoWay ? arc.fibre : 0);
  const keyOf = (leg: Leg) => layerKey(leg.wavelength, fibreOf(leg));

  const members = new Map<number, { wavelength: number; fibre: number; circuits: number[] }>();
  let list: number[] = [];
  const file = (leg: Leg) => {
    const { wavelength, circuit } = leg;
    const known = members.get(keyOf(leg));
    list = known ? known.circuits : [];
    if (!known) members.set(keyOf(leg), { wavelength, fibre: fibreOf(leg), circuits: list });
    if (list.length === 0 || list[list.length - 1] !== circuit) list.push(circuit);
  };
  const all = plan.circuits;
  for (let k = 0; k < all.length; k++) {
    if (list.length > 0 && list[list.length - 1] === k - 1 && runTogether(all[k - 1], all[k])) list.push(k);
    else visitLegs(k, file);
  }

  const sorted = [...members.values()].sort((x, y) => x.wavelength - y.wavelength || x.fibre - y.fibre);
  for (const { wavelength, fibre, circuits } of sorted) {
    const key = layerKey(wavelength, fibre);
    const legs: Leg[] = [];
    const keep = (leg: Leg) => {
      // A wavelength that is not a number must still reach the checker.
      if (keyOf(leg) === key || (Number.isNaN(key) && Number.isNaN(keyOf(leg)))) legs.push(leg);
    };
    for (let k = 0; k < circuits.length; k++) visitLegs(circuits[k], keep);
    yield { wavelength, fibre, line: lineOf(plan, wavelength), nodes: endsOf(legs), legs };
  }
}

/** Whether two circuits have one leg each, which differ in their slots alone. */
function runTogether(x: Circuit, y: Circuit): boolean {
  return x.demand === y.demand && x.wavelength === y.wavelength && x.direction === y.direction && !x.via && !y.via;
}

function endsOf(legs: readonly Leg[]): number[] {
  const nodes = new Set<number>();
  for (let k = 0; k < legs.length; k++) {
    const { from, to } = legs[k];
    if (k === 0 || from !== legs[k - 1].from || to !== legs[k - 1].to) nodes.add(from).add(to);
  }
  return [...nodes].sort((x, y) => x - y);
}
