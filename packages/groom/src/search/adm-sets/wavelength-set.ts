import { type ArcRing, isUpsr, type Placement, type Random } from "@ring/model";

/** A full UPSR wavelength between two nodes can seldom be improved, so only this share of them may join a part. */
const FULL_PAIR_SHARE = 0.02;
/** Wavelengths that carry little for their ADMs gain most. Each part favours them by a random weight of up to this. */
const MAX_DENSITY_WEIGHT = 0.6;

/** The circuits of one wavelength, whatever their `wavelength` says, and the nodes where they end. */
interface Wavelength {
  placements: Placement[];
  nodes: number[];
  /** The logarithm of its slots times spans for each ADM. */
  density: number;
  /** Whether it is in a part that has yet to be released. */
  reserved: boolean;
}

/** Wavelengths that are being searched apart from the others. */
export interface Part {
  from: WavelengthSet;
  members: Wavelength[];
  /** How many wavelengths its circuits may use. */
  available: number;
}

/** A solution as a set of wavelengths, of which related ones are reserved as parts. Parts are disjoint, so their gains add up. */
export class WavelengthSet {
  adms: number;
  private readonly ring: ArcRing;
  private readonly wavelengths: Wavelength[];
  /** The empty wavelengths that parts may use. */
  private reservedSpares = 0;

  constructor(ring: ArcRing, placements: readonly Placement[], adms: number) {
    this.ring = ring;
    this.adms = adms;
    this.wavelengths = byWavelength(ring, placements);
  }

  get size(): number {
    return this.wavelengths.length;
  }

  /**
   * Reserves a random wavelength, and those whose nodes come first in a random order that starts with its own, with a
   * bias to those of low density; and up to `spares` empty ones. Undefined if all are reserved.
   */
  reserve(size: number, spares: number, random: Random): Part | undefined {
    const { ring } = this;
    const free = this.wavelengths.filter(({ reserved }) => !reserved);
    if (free.length === 0) return undefined;
    const rank = Float64Array.from({ length: ring.size }, () => random.next());
    for (const node of free[random.below(free.length)].nodes) rank[node] = 0;
    const isFullPair = ({ nodes, placements }: Wavelength) =>
      nodes.length === 2 && isUpsr(ring) && placements.length * placements[0].slots.length === ring.slots;
    const weight = MAX_DENSITY_WEIGHT * random.next();
    const keys = free.map((wavelength) => {
      const meanRank = wavelength.nodes.reduce((sum, node) => sum + rank[node], 0) / wavelength.nodes.length;
      return (
        meanRank +
        weight * wavelength.density +
        1e-3 * random.next() +
        Number(isFullPair(wavelength) && random.next() > FULL_PAIR_SHARE)
      );
    });
    const limit = Float64Array.from(keys).sort()[Math.min(keys.length, size) - 1];
    const members = free.filter((_, k) => keys[k] <= limit);
    for (const member of members) member.reserved = true;
    const empty = Math.min(spares, ring.maxWavelengths - this.size - this.reservedSpares);
    this.reservedSpares += empty;
    return { from: this, members, available: members.length + empty };
  }

  /** Releases a part: as it was, or with new places for its circuits that save `gain` ADMs. */
  release({ members, available }: Part, placements?: readonly Placement[], gain = 0): void {
    const { wavelengths } = this;
    this.reservedSpares -= available - members.length;
    for (const member of members) member.reserved = false;
    if (!placements) return;
    this.adms -= gain;
    // Most wavelengths keep their position, so that `placements` has few to renumber.
    const [old, fresh] = [new Set(members), byWavelength(this.ring, placements)];
    for (let k = wavelengths.length - 1; k >= 0; k--) {
      if (!old.has(wavelengths[k])) continue;
      const next = fresh.pop() ?? (wavelengths.pop() as Wavelength);
      if (k < wavelengths.length) wavelengths[k] = next;
    }
    for (const wavelength of fresh) wavelengths.push(wavelength);
  }

  /** The whole solution. A reserved part is as it was when it was reserved. */
  placements(): Placement[] {
    const all: Placement[] = [];
    this.wavelengths.forEach((wavelength, number) => {
      if (wavelength.placements[0].wavelength !== number) wavelength.placements = renumbered(wavelength, number);
      for (let k = 0; k < wavelength.placements.length; k++) all.push(wavelength.placements[k]);
    });
    return all;
  }
}

/** The circuits of a part, with its wavelengths numbered from 0. */
export function placementsOf({ members }: Part): Placement[] {
  const all: Placement[] = [];
  members.forEach((member, number) => {
    for (const placement of renumbered(member, number)) all.push(placement);
  });
  return all;
}

function renumbered({ placements }: Wavelength, wavelength: number): Placement[] {
  return placements.map(({ group, route, slots }) => ({ group, route, wavelength, slots }));
}

function byWavelength(ring: ArcRing, placements: readonly Placement[]): Wavelength[] {
  const lists: Placement[][] = [];
  for (let k = 0; k < placements.length; k++) {
    const { wavelength } = placements[k];
    lists[wavelength] ??= [];
    lists[wavelength].push(placements[k]);
  }
  const seenOn = new Int32Array(ring.size).fill(-1);
  return lists.flatMap((list, wavelength) => {
    const nodes: number[] = [];
    let load = 0;
    for (let k = 0; k < list.length; k++) {
      const { a, b, width, routes } = ring.groups[list[k].group];
      load += width * routes[list[k].route].length;
      if (seenOn[a] !== wavelength) nodes.push(a);
      if (seenOn[b] !== wavelength) nodes.push(b);
      seenOn[a] = seenOn[b] = wavelength;
    }
    return { placements: list, nodes, density: Math.log(load / nodes.length), reserved: false };
  });
}
