import { type Arc, type ArcRing, demandEnds, groupDemands, ringOfGroups } from "./arcs.ts";
import { type LiveCircuit, matchLiveCircuits } from "./in-service.ts";
import { legsOf, type Placement, placementKey } from "./placements.ts";
import type { Circuit, Plan } from "./plan.ts";
import type { Problem } from "./problem.ts";

/**
 * Turns placements into a plan's circuits, in the order of the demands, and gives each its id. Given the plan in
 * service, a circuit whose place is still used gets that place, and not another one of its group.
 */
export function toCircuits(problem: Problem, placements: readonly Placement[], live?: Plan): Circuit[] {
  const { groups, groupOf } = groupDemands(problem);
  const ring = ringOfGroups(problem, groups);
  const waiting = ring.groups.map((): Placement[] => []);
  for (let k = 0; k < placements.length; k++) waiting[placements[k].group].push(placements[k]);
  for (const list of waiting) list.sort((x, y) => y.wavelength - x.wavelength || y.slots[0] - x.slots[0]);
  const reserved = live && matchLiveCircuits(problem, live).circuits.map((list, g) => reserve(list, waiting[g]));

  const ownPlaces =
    reserved &&
    problem.demands.map(({ count, ids, rate }, demand) => {
      const held = reserved[groupOf[demand]];
      return held ? Array.from({ length: count }, (_, k) => held.get(ownerKey(ids?.[k], rate))?.pop()) : [];
    });
  const unclaimed = reserved?.map((held) => [...held.values()].flat());

  const circuits: Circuit[] = [];
  demandEnds(problem).forEach((ends, demand) => {
    const { count, ids } = problem.demands[demand];
    const free = waiting[groupOf[demand]];
    const left = unclaimed?.[groupOf[demand]];
    for (let k = 0; k < count; k++) {
      const id = ids?.[k];
      const placement =
        ownPlaces?.[demand][k] ?? (id === undefined ? (left?.pop() ?? free.pop()) : (free.pop() ?? left?.pop()));
      if (!placement) return;
      circuits.push(toCircuit(problem, ring, placement, demand, ends[0], id));
    }
  });
  return circuits;
}

/** `from` is the end at which the circuit's demand starts. */
function toCircuit(problem: Problem, ring: ArcRing, placement: Placement, demand: number, from: number, id?: string) {
  const legs = legsOf(ring, placement);
  if (from !== ring.groups[placement.group].a) legs.reverse();
  const { wavelength, slots, arc } = legs[0];
  const circuit: Circuit = { demand, wavelength, slots, direction: directionOf(ring, arc, from) };
  if (id !== undefined) circuit.id = id;
  if (placement.via) {
    const { hub } = placement.via;
    const { wavelength, slots, arc } = legs[1];
    circuit.via = [{ at: problem.nodes[hub], wavelength, slots, direction: directionOf(ring, arc, hub) }];
  }
  return circuit;
}

function directionOf({ bidirectional }: ArcRing, arc: Arc, from: number): Circuit["direction"] {
  return !bidirectional || arc.start === from ? "cw" : "ccw";
}

/** What tells a circuit from the others of its group: its id, or else its rate. */
function ownerKey(id: string | undefined, rate: string | undefined): string {
  return id === undefined ? `rate ${rate}` : `id ${id}`;
}

/** Takes the places of live circuits out of `waiting`, and files them by `ownerKey`. */
function reserve(live: LiveCircuit[], waiting: Placement[]): Map<string, Placement[]> {
  const owners = new Map(
    live.flatMap((circuit) => (circuit.placement ? [[placementKey(circuit.placement), circuit]] : [])),
  );
  const held = new Map<string, Placement[]>();
  for (const placement of waiting.splice(0)) {
    const owner = owners.get(placementKey(placement));
    const key = ownerKey(owner?.named ? owner.id : undefined, owner?.rate);
    if (!owner) waiting.push(placement);
    else if (!held.get(key)?.push(placement)) held.set(key, [placement]);
  }
  return held;
}
