import { type ArcRing, type Group, routesBetween } from "@ring/model";
import { countCircuits } from "@ring/model/internal";

const MAX_UNITS = 6;

/** The greatest common divisor. */
export const gcd = (x: number, y: number): number => (y === 0 ? x : gcd(y, x % y));

/** The units worth scaling by: the greatest common divisor of all widths, then the widths that take the most slots. */
export function scalingUnits(ring: ArcRing): number[] {
  const taken = new Map<number, number>();
  for (const { width, count } of ring.groups) taken.set(width, (taken.get(width) ?? 0) + width * count);
  const widths = [...taken].sort((x, y) => y[1] - x[1]).map(([width]) => width);
  return [...new Set([widths.reduce(gcd, 0) || 1, ...widths])].slice(0, MAX_UNITS);
}

/**
 * The ring with its widths and slots divided by `unit` and rounded down, and one group of width 1 for each pair, whose
 * `count` is the pair's load. Σ width ≤ slots implies Σ ⌊width / unit⌋ ≤ ⌊slots / unit⌋, so every limit on load still
 * holds. Slot positions, and with them `block` and `starts`, are dropped: only arguments about load carry over.
 * The ring's `lines` are not scaled.
 *
 * Dictated directions are relaxed. A pair may take every route of any of its groups. With hubs, whose legs share the
 * pairs' groups, the routing becomes `any`.
 */
export function scaleRing(ring: ArcRing, unit: number): ArcRing {
  const anyRouting = { ...ring, routing: "any" as const };
  const relaxed = ring.hubs && ring.groups.some(({ direction }) => direction);
  const pairs = new Map<number, Group>();
  for (const { a, b, width, count, routes } of ring.groups) {
    const load = Math.floor(width / unit) * count;
    if (load === 0) continue;
    const pair = pairs.get(a * ring.size + b) ?? { a, b, width: 1, count: 0, routes };
    pairs.set(a * ring.size + b, pair);
    pair.count += load;
    const differ = routes.length > pair.routes.length || routes[0].start !== pair.routes[0].start;
    if (relaxed || differ) pair.routes = routesBetween(anyRouting, a, b);
  }
  return {
    ...(relaxed ? anyRouting : ring),
    slots: Math.max(1, Math.floor(ring.slots / unit)),
    groups: [...pairs.values()],
  };
}

/** The ring scaled by each of its units. The first holds all of the traffic. */
export function scaledRings(ring: ArcRing): ArcRing[] {
  // Groups of width 1 that differ in their `starts` or `direction` can have the same ends.
  if (ring.groups.every(({ width, starts, direction }) => width === 1 && !starts && !direction)) return [ring];
  return scalingUnits(ring).map((unit) => scaleRing(ring, unit));
}

/** `scaledRings` for sums of load on spans and sides, which need no one group for a pair: dictated directions hold. */
export function scaledRingsWithDirections(ring: ArcRing): ArcRing[] {
  if (!ring.groups.some(({ direction }) => direction)) return scaledRings(ring);
  return scalingUnits(ring).map((unit) => ({
    ...ring,
    slots: Math.max(1, Math.floor(ring.slots / unit)),
    groups: ring.groups.flatMap(({ a, b, width, direction, count, routes }) =>
      width < unit ? [] : { a, b, width: 1, direction, count: Math.floor(width / unit) * count, routes },
    ),
  }));
}

/** The most legs that a plan can have, and so the most layers that it can use. */
export function maxLegs(ring: ArcRing): number {
  return countCircuits(ring) * (ring.hubs ? 2 : 1);
}
