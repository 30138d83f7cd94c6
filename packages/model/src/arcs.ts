import { dictatedDirection } from "./direction.ts";
import type { Circuit } from "./plan.ts";
import { isPriced, pricesOf } from "./prices.ts";
import type { Line, Prices, Problem } from "./problem.ts";
import { findRate } from "./rates/rate.ts";
import { ruleKey, type SlotRule, slotRule } from "./slot-rule.ts";

/** The `length` spans clockwise from node `start`, on one fibre. */
export interface Arc {
  start: number;
  length: number;
  /** 1 only for one-way traffic that runs counter-clockwise, which has a fibre and ADMs of its own. */
  fibre: number;
}

/** All the circuits that no rule tells apart: the same ends, `slotRule` and `direction`. A pair may have several. */
export interface Group {
  /** The ends. Duplex groups have `a < b`; one-way groups run from `a` to `b`. */
  a: number;
  b: number;
  width: number;
  /** As in a `SlotRule`, but absent where the ring's `contiguous` says the same, and beside `starts`. */
  block?: number;
  starts?: readonly number[];
  /** Where its demands dictate it: the direction from `a` to `b`, on every leg. Its one route may be the longer. */
  direction?: Circuit["direction"];
  /** At least 1. */
  count: number;
  /** The one or two arcs that a circuit may take, the shorter first. */
  routes: Arc[];
}

/** Any of the four kinds of problem, as arcs on a circle. It is plain data, so it can be sent to a worker. */
export interface ArcRing {
  /** The number of nodes, and of spans. */
  size: number;
  slots: number;
  contiguous: boolean;
  duplex: boolean;
  bidirectional: boolean;
  /** How many separate sets of slots and ADMs a wavelength has: 2 for one-way bidirectional traffic, else 1. */
  fibres: number;
  /** `Infinity` when there is no limit. */
  maxWavelengths: number;
  /** On one wavelength of one fibre; `Infinity` when there is no limit. */
  maxAdms: number;
  groups: Group[];
  /** Where a slot holds one DS1 or E1, the slots in an STS-1 or VC-3: 28 or 21. It guides a search, and is no rule. */
  slotsPerSts1?: number;
  /** Where the problem has lines or prices: its lines in their order, or its one line. `slots` is the largest of theirs. */
  lines?: Line[];
  /** Present with `lines`. */
  prices?: Required<Omit<Prices, "adm">>;
  /** Where the problem has hubs: their positions. */
  hubs?: number[];
  /** Present with `hubs`, for the routes of legs. */
  routing?: Problem["routing"];
}

type Kind = Pick<Problem, "ring" | "duplex" | "nodes">;

/** Whether a circuit takes its slots on every span, as on a UPSR or an SNCP ring. */
export function isUpsr(ring: Pick<Problem, "ring" | "duplex"> | Pick<ArcRing, "bidirectional" | "duplex">): boolean {
  return ring.duplex && ("ring" in ring ? ring.ring === "unidirectional" : !ring.bidirectional);
}

/** A number for a layer, that is, one wavelength of one fibre. The numbers sort by wavelength and then by fibre. */
export function layerKey(wavelength: number, fibre: number): number {
  return wavelength * 2 + fibre;
}

type Geometry = Pick<ArcRing, "size" | "duplex" | "bidirectional" | "routing">;

export function geometryOf({ nodes, ring, duplex }: Kind): Geometry {
  return { size: nodes.length, duplex, bidirectional: ring === "bidirectional" };
}

export function arcOn(ring: Geometry, from: number, to: number, direction: Circuit["direction"]): Arc {
  const { size, duplex } = ring;
  if (isUpsr(ring)) return { start: Math.min(from, to), length: size, fibre: 0 };
  if (direction === "cw") return { start: from, length: (to - from + size) % size, fibre: 0 };
  return { start: to, length: (from - to + size) % size, fibre: duplex ? 0 : 1 };
}

/** The spans that a circuit occupies between two nodes, given by their positions on the ring. */
export function arcBetween(problem: Kind, from: number, to: number, direction: Circuit["direction"]): Arc {
  return arcOn(geometryOf(problem), from, to, direction);
}

/**
 * The one or two arcs that a leg may take from one node to another, the shorter first, as a group's `routes` are.
 * `direction` is that of the leg's group, if it has one.
 */
export function routesBetween(ring: Geometry, from: number, to: number, direction?: Circuit["direction"]): Arc[] {
  if (direction && ring.bidirectional) return [arcOn(ring, from, to, direction)];
  const a = ring.duplex ? Math.min(from, to) : from;
  const b = from + to - a;
  const clockwise = arcOn(ring, a, b, "cw");
  if (!ring.bidirectional) return [clockwise];
  const counter = arcOn(ring, a, b, "ccw");
  const both = counter.length < clockwise.length ? [counter, clockwise] : [clockwise, counter];
  return ring.routing === "any" || counter.length === clockwise.length ? both : [both[0]];
}

/** The positions on the ring of each demand's `from` and `to`. */
export function demandEnds({ nodes, demands }: Problem): [from: number, to: number][] {
  const position = new Map(nodes.map((name, index) => [name, index]));
  return demands.map(({ from, to }) => [position.get(from) ?? -1, position.get(to) ?? -1]);
}

/** A group with no circuits yet, and no key that has its default value. */
function emptyGroup(
  problem: Problem,
  a: number,
  b: number,
  rule: SlotRule,
  direction: Group["direction"],
  routes: Arc[],
) {
  const { width, block, starts } = rule;
  const group: Group = { a, b, width, count: 0, routes };
  if (starts) group.starts = starts;
  else if (block !== slotRule(problem, { width }).block) group.block = block;
  if (direction) group.direction = direction;
  return group;
}

/** Merges demands into groups. `groupOf` gives each demand's group, or -1 for a demand without circuits. */
export function groupDemands(problem: Problem): { groups: Group[]; groupOf: number[] } {
  const size = problem.nodes.length;
  const geometry = { ...geometryOf(problem), routing: problem.routing };
  const groups: Group[] = [];
  const known = new Map<number, number>();
  const rules = new Map<string, number>();
  const groupOf = demandEnds(problem).map((ends, index) => {
    const demand = problem.demands[index];
    if (demand.count === 0) return -1;
    const a = problem.duplex ? Math.min(ends[0], ends[1]) : ends[0];
    const b = ends[0] + ends[1] - a;
    const rule = slotRule(problem, demand);
    const ruleNumber = rules.get(ruleKey(rule)) ?? rules.set(ruleKey(rule), rules.size).size - 1;
    const direction = dictatedDirection(problem, demand, a !== ends[0]);
    const key = ((ruleNumber * size + a) * size + b) * 3 + (direction === "cw" ? 1 : direction ? 2 : 0);
    let group = known.get(key);
    if (group === undefined) {
      group = groups.push(emptyGroup(problem, a, b, rule, direction, routesBetween(geometry, a, b, direction))) - 1;
      known.set(key, group);
    }
    groups[group].count += demand.count;
    return group;
  });
  return { groups, groupOf };
}

/** Reduces a problem to arcs on a circle, the form that every algorithm works on. */
export function toArcRing(problem: Problem): ArcRing {
  return ringOfGroups(problem, groupDemands(problem).groups);
}

/** `toArcRing` for a caller that has the result of `groupDemands` already. */
export function ringOfGroups(problem: Problem, groups: Group[]): ArcRing {
  const bidirectional = problem.ring === "bidirectional";
  const slotSize = findRate(problem.tributary ?? "")?.sts1 ?? 1;
  const { slots, hubs = [], routing } = problem;
  const { adm: admPrice, ...prices } = pricesOf(problem);
  return {
    size: problem.nodes.length,
    slots: problem.slots,
    contiguous: problem.contiguous,
    duplex: problem.duplex,
    bidirectional,
    fibres: bidirectional && !problem.duplex ? 2 : 1,
    maxWavelengths: problem.limits?.wavelengths ?? Infinity,
    maxAdms: problem.limits?.admsPerWavelength ?? Infinity,
    groups,
    ...(slotSize < 1 && { slotsPerSts1: Math.round(1 / slotSize) }),
    ...(isPriced(problem) && { lines: problem.lines ?? [{ name: problem.line, slots, admPrice }], prices }),
    ...(hubs.length > 0 && { hubs: hubs.map((name) => problem.nodes.indexOf(name)), routing }),
  };
}
