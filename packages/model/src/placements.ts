import { type Arc, type ArcRing, type Group, groupDemands, layerKey, routesBetween, toArcRing } from "./arcs.ts";
import { listLegs } from "./legs.ts";
import type { Circuit } from "./plan.ts";
import type { Problem } from "./problem.ts";

/** Where one circuit of an `ArcRing` runs. Algorithms return one for each circuit, in any order. */
export interface Placement {
  /** An index into `groups`. */
  group: number;
  /** An index into the group's `routes`; for a switched circuit, into `routesBetween` its `a` and the hub, in its `direction`. */
  route: number;
  wavelength: number;
  /** In ascending order. */
  slots: number[];
  /** The second leg of a switched circuit. Its `route` is an index into `routesBetween` the hub and the group's `b`. */
  via?: { hub: number; route: number; wavelength: number; slots: number[] };
}

/** A leg of a placement: a stretch on one wavelength and one set of slots, with an ADM at nodes `a` and `b`. */
export interface PlacedLeg extends Pick<Group, "a" | "b">, Pick<Placement, "wavelength" | "slots"> {
  arc: Arc;
}

/** One add-drop multiplexer. */
export interface Adm {
  wavelength: number;
  fibre: number;
  node: number;
}

/** A number for an ADM. The numbers sort by layer and then by node. */
export function admKey({ size }: Pick<ArcRing, "size">, { wavelength, fibre, node }: Adm): number {
  return layerKey(wavelength, fibre) * size + node;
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
  /** On a ring with `lines`: by wavelength, an index into them for each wavelength that has an installed ADM. */
  lines?: Record<number, number>;
  /** On a ring with `hubs`: by node, the slots that it switches already. That many cost nothing more. */
  switchedSlots?: number[];
  /** The groups whose live circuits were picked from equals by the plan's order. Bounds hold only for that choice. */
  matchedInOrder?: number[];
}

/** A text that is the same for two placements just when they are the same place. */
export function placementKey({ group, route, wavelength, slots, via }: Placement): string {
  return `${group} ${route} ${wavelength} ${slots}${via ? ` ${via.hub} ${via.route} ${via.wavelength} ${via.slots}` : ""}`;
}

/** The legs of a placed circuit. A circuit that no node switches has one. */
export function legsOf(ring: ArcRing, { group, route, wavelength, slots, via }: Placement): PlacedLeg[] {
  const { a, b, direction, routes } = ring.groups[group];
  if (!via) return [{ a, b, arc: routes[route], wavelength, slots }];
  const { hub } = via;
  return [
    { a, b: hub, arc: routesBetween(ring, a, hub, direction)[route], wavelength, slots },
    { a: hub, b, arc: routesBetween(ring, hub, b, direction)[via.route], wavelength: via.wavelength, slots: via.slots },
  ];
}

/**
 * The placement of a group's circuit that has these legs, given from either end. A leg on an arc that the ring's routing
 * or the group's direction does not allow gets the route -1.
 */
export function placementOf(ring: ArcRing, group: number, legs: readonly PlacedLeg[]): Placement {
  const { a, b, direction, routes } = ring.groups[group];
  const place = ({ arc, wavelength, slots }: PlacedLeg, allowed: Arc[]) => ({
    route: allowed.findIndex(({ start }) => start === arc.start),
    wavelength,
    slots: slots.toSorted((x, y) => x - y),
  });
  if (legs.length === 1) return { group, ...place(legs[0], routes) };
  const [first, second] = legs[0].a === a || legs[0].b === a ? legs : legs.toReversed();
  const hub = first.a + first.b - a;
  return {
    group,
    ...place(first, routesBetween(ring, a, hub, direction)),
    via: { hub, ...place(second, routesBetween(ring, hub, b, direction)) },
  };
}

/** The nodes at which placements need an ADM, for each wavelength of each fibre by its `layerKey`. */
export function admsByLayer(ring: ArcRing, placements: readonly Placement[]) {
  const layers = new Map<number, { wavelength: number; nodes: Set<number> }>();
  const add = (a: number, b: number, fibre: number, wavelength: number) => {
    const key = layerKey(wavelength, fibre);
    const known = layers.get(key);
    if (known) known.nodes.add(a).add(b);
    else layers.set(key, { wavelength, nodes: new Set([a, b]) });
  };
  let last: Placement | undefined;
  for (let k = 0; k < placements.length; k++) {
    const placement = placements[k];
    const { group, route, wavelength } = placement;
    if (placement.via) {
      for (const leg of legsOf(ring, placement)) add(leg.a, leg.b, leg.arc.fibre, leg.wavelength);
    } else if (!last || group !== last.group || wavelength !== last.wavelength || route !== last.route) {
      // Circuits that travel together tend to be listed together, and need the same ADMs.
      const { a, b, routes } = ring.groups[group];
      add(a, b, routes[route].fibre, wavelength);
      last = placement;
    }
  }
  return layers;
}

/** Turns the circuits of a valid plan into placements on `toArcRing(problem)`, in the same order. */
export function toPlacements(problem: Problem, circuits: readonly Circuit[]): Placement[] {
  const [ring, { groupOf }] = [toArcRing(problem), groupDemands(problem)];
  const legs = circuits.map((): PlacedLeg[] => []);
  for (const leg of listLegs({ problem, circuits })) legs[leg.circuit].push({ ...leg, a: leg.from, b: leg.to });
  return circuits.map(({ demand }, index) => placementOf(ring, groupOf[demand], legs[index]));
}
