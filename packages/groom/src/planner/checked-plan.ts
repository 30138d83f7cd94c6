import { checkPlan, type Plan, type Problem, RingError, type Summary, toCircuits } from "@ring/model";
import { type PackedSolution, unpack } from "../threads/messages.ts";
import type { Standing } from "./standing.ts";

/** Writes a solution as a plan, and lets it out only if the checker accepts it. */
export function checkedPlan(problem: Problem, best: PackedSolution, standing: Standing, live: Plan | undefined): Plan {
  const { lowerBounds, task } = standing;
  const { adms, wavelengths, newAdms, moves, placements } = unpack(best);
  const summary: Summary = {
    adms,
    wavelengths,
    admsLowerBound: lowerBounds.adms,
    wavelengthsLowerBound: lowerBounds.wavelengths,
    optimal: adms === lowerBounds.adms,
  };
  if (task.inService) {
    const { ring, inService } = task;
    const inGroup = [...inService.displaced];
    for (const { group } of inService.placements) inGroup[group]++;
    summary.kept = {
      circuits: ring.groups.reduce((sum, { count }, group) => sum + Math.min(count, inGroup[group]), 0),
      moved: moves,
      maxMoves: inService.maxMoves,
      installedAdms: inService.adms.length,
      newAdms,
      newAdmsLowerBound: lowerBounds.newAdms,
      optimal: newAdms === lowerBounds.newAdms,
    };
  }
  const plan: Plan = {
    format: "ring-plan",
    version: 1,
    problem,
    circuits: toCircuits(problem, placements, live),
    summary,
  };
  const faults = checkPlan(plan).violations.map(({ message }) => ({ message }));
  if (faults.length > 0) throw new RingError("internal", "An algorithm made a plan that the checker refuses:", faults);
  return plan;
}
