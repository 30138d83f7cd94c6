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
  const members = [...circuitsByLayer(plan.circuits, visitLegs, twoWay).values()];
  for (const member of members.sort((x, y) => x.wavelength - y.wavelength || x.fibre - y.fibre)) {
    const { wavelength, fibre } = member;
    const legs = legsOn(member, visitLegs, twoWay);
    yield { wavelength, fibre, line: lineOf(plan, wavelength), nodes: endsOf(legs), legs };
  }
}

/** A layer, and the indexes of the circuits that have a leg on it. */
interface Members extends Pick<Layer, "wavelength" | "fibre"> {
  circuits: number[];
}

type LegReader = ReturnType<typeof legReader>;

const fibreOf = ({ arc }: Leg, twoWay: boolean) => (twoWay ? arc.fibre : 0);

/** By `layerKey`. */
function circuitsByLayer(circuits: readonly Circuit[], visitLegs: LegReader, twoWay: boolean): Map<number, Members> {
  const members = new Map<number, Members>();
  let list: number[] = [];
  /** The last circuit that was listed. Its last leg is in `list`. */
  let listed = -2;
  const add = (leg: Leg) => {
    const { wavelength, circuit } = leg;
    const fibre = fibreOf(leg, twoWay);
    const known = members.get(layerKey(wavelength, fibre));
    list = known ? known.circuits : [circuit];
    if (!known) members.set(layerKey(wavelength, fibre), { wavelength, fibre, circuits: list });
    if (list[list.length - 1] !== circuit) list.push(circuit);
    listed = circuit;
  };
  circuits.forEach((circuit, k) => {
    if (listed === k - 1 && differInSlotsAlone(circuits[listed], circuit)) list.push(++listed);
    else visitLegs(k, add);
  });
  return members;
}

function legsOn({ wavelength, fibre, circuits }: Members, visitLegs: LegReader, twoWay: boolean): Leg[] {
  const key = layerKey(wavelength, fibre);
  const legs: Leg[] = [];
  const keep = (leg: Leg) => {
    // A wavelength that is not a number must still reach the checker.
    const own = layerKey(leg.wavelength, fibreOf(leg, twoWay));
    if (own === key || (Number.isNaN(key) && Number.isNaN(own))) legs.push(leg);
  };
  for (let k = 0; k < circuits.length; k++) visitLegs(circuits[k], keep);
  return legs;
}

/** Whether two circuits have one leg each, which differ in their slots alone. */
function differInSlotsAlone(x: Circuit, y: Circuit): boolean {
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
