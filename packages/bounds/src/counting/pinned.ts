import type { ArcRing, InService, Placement } from "@ring/model";

/** The live circuits that cannot leave their place without a move, and the moves left once the forced ones are made. */
export function pinnedCircuits(ring: ArcRing, inService: InService): { pinned: Placement[]; spareMoves: number } {
  const placed = ring.groups.map(() => 0);
  for (const { group } of inService.placements) placed[group]++;
  const kept = ring.groups.map(({ count }, group) => Math.min(count, placed[group] + inService.displaced[group]));
  const forced = kept.reduce((sum, count, group) => sum + Math.max(0, count - placed[group]), 0);
  // A group with more places than circuits may choose which to give up.
  const pinned = inService.placements.filter(({ group }) => placed[group] <= kept[group]);
  return { pinned, spareMoves: inService.maxMoves - forced };
}
