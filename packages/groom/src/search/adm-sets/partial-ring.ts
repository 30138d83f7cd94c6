import type { ArcRing, Group, Placement } from "@ring/model";

/** Some of a ring's circuits as a ring of their own, which numbers its groups afresh. */
export interface PartialRing {
  ring: ArcRing;
  /** Where those circuits are, in its own groups. */
  start: Placement[];
  /** Its number for each group of the whole ring that it has. */
  local: ReadonlyMap<number, number>;
  /** Turns placements on it into placements on the whole ring. */
  restore(placements: readonly Placement[]): Placement[];
}

export function partialRing(ring: ArcRing, placements: readonly Placement[]): PartialRing {
  const groups: Group[] = [];
  const local = new Map<number, number>();
  const start = placements.map((placement) => {
    let group = local.get(placement.group);
    if (group === undefined) {
      group = groups.push({ ...ring.groups[placement.group], count: 0 }) - 1;
      local.set(placement.group, group);
    }
    groups[group].count++;
    return inGroup(placement, group);
  });
  const origin = [...local.keys()];
  const restore = (own: readonly Placement[]) => own.map((placement) => inGroup(placement, origin[placement.group]));
  return { ring: { ...ring, groups }, start, local, restore };
}

function inGroup({ route, wavelength, slots, via }: Placement, group: number): Placement {
  return via ? { group, route, wavelength, slots, via } : { group, route, wavelength, slots };
}
