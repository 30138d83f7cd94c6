import {
  type ArcRing,
  type CostSummary,
  checkPlan,
  chooseLines,
  type KeptSummary,
  type Plan,
  type Problem,
  RingError,
  type Summary,
  toCircuits,
} from "@ring/model";
import type { LowerBounds } from "../core/evaluator.ts";
import type { Solution } from "../core/task.ts";
import type { Incumbent } from "./incumbent.ts";

/** A summary without its bounds. */
type Counts = Pick<Summary, "adms" | "wavelengths"> & {
  cost?: Pick<CostSummary, "total">;
  kept?: Omit<KeptSummary, "newAdmsLowerBound" | "optimal" | "cost"> & Pick<Counts, "cost">;
};

/**
 * About how long it takes to build, check and save a plan, which the search must leave free at the end. Finishing takes
 * a little less than the first plans did, so a slow machine gets up to six times the estimate by size.
 */
export function finishingMs({ groups }: ArcRing, firstPlansMs: number): number {
  const bySize = groups.reduce((ms, { count, width }) => ms + 0.015 + count * (0.0015 + 0.0002 * width), 0);
  return Math.max(bySize, Math.min(firstPlansMs, 6 * bySize));
}

/** Writes a solution as a checked plan. */
export function toPlan(
  problem: Problem,
  best: Solution,
  { task, lowerBounds }: Pick<Incumbent, "task" | "lowerBounds">,
  live?: Plan,
): Plan {
  const { ring, inService } = task;
  const { adms, wavelengths, placements } = best;
  const inGroup = [...(inService?.displaced ?? [])];
  for (const { group } of inService?.placements ?? []) inGroup[group]++;
  const costOf = (total: number | undefined) => (total === undefined ? undefined : { total });
  const kept = inService && {
    circuits: ring.groups.reduce((sum, { count }, group) => sum + Math.min(count, inGroup[group]), 0),
    moved: best.moves,
    maxMoves: inService.maxMoves,
    installedAdms: inService.adms.length,
    newAdms: best.newAdms,
    cost: costOf(best.newCost),
  };
  const chosen = problem.lines && chooseLines(ring, placements, inService);
  const length = [...(chosen?.keys() ?? [])].reduce((end, wavelength) => Math.max(end, wavelength + 1), 0);
  const lines = chosen && Array.from({ length }, (_, wavelength) => chosen.get(wavelength)?.name ?? null);
  const placed = { problem, lines, circuits: toCircuits(problem, placements, live) };
  return checkedPlan(placed, { adms, wavelengths, cost: costOf(best.cost), kept }, lowerBounds);
}

/** Sums up circuits and their bounds in a plan, and throws unless the checker accepts it. */
export function checkedPlan(
  { problem, lines, circuits }: Pick<Plan, "problem" | "lines" | "circuits">,
  counts: Counts,
  bounds: LowerBounds,
): Plan {
  const { adms, wavelengths } = counts;
  const withBound = (cost: Counts["cost"], lowerBound = 0) =>
    cost && { cost: { total: cost.total, lowerBound, optimal: lowerBound >= cost.total } };
  const summary: Summary = {
    adms,
    wavelengths,
    admsLowerBound: bounds.adms,
    wavelengthsLowerBound: bounds.wavelengths,
    optimal: adms === bounds.adms,
    ...withBound(counts.cost, bounds.cost),
  };
  if (counts.kept) {
    const { cost, ...kept } = counts.kept;
    const optimal = kept.newAdms === bounds.newAdms;
    summary.kept = { ...kept, newAdmsLowerBound: bounds.newAdms, optimal, ...withBound(cost, bounds.newCost) };
  }
  const plan: Plan = { format: "ring-plan", version: 1, problem, ...(lines && { lines }), circuits, summary };
  const errors = checkPlan(plan).violations.map(({ message }) => ({ message }));
  if (errors.length > 0) throw new RingError("internal", "An algorithm made a plan that the checker refuses:", errors);
  return plan;
}
