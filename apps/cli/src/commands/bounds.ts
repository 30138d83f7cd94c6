import { bestBound, countingBounds, findObstacle, lowerBoundsOf } from "@ring/bounds";
import { patternBound } from "@ring/bounds/lp";
import { NoPlanError } from "@ring/groom";
import { counted, figure } from "@ring/io/wording";
import { type ArcRing, type Bound, isPriced, toArcRing, toInService } from "@ring/model";
import { matchingCaveat } from "@ring/model/internal";
import { type Command, Option } from "commander";
import { examples } from "../flags/examples.ts";
import { addOutputFlags } from "../flags/output.ts";
import { timeLeft } from "../flags/planning.ts";
import { addKeepFlags, addProblemSource, type KeepFlags, type SourceFlags } from "../flags/source.ts";
import { amount, wholeNumber } from "../flags/values.ts";
import { loadGrowth } from "../input/load-growth.ts";
import { reportReading } from "../input/report-reading.ts";
import { boundTables } from "../report/bounds.ts";
import { printCaveats } from "../report/caveats.ts";
import { paragraph } from "../terminal/layout.ts";
import { print, printJson, styled, warn } from "../terminal/print.ts";
import { withProgress } from "../terminal/progress.ts";

type Flags = SourceFlags & KeepFlags & { time?: number; iterations?: number; json?: boolean };

const DESCRIPTION = "Lists the lower bounds, and why each holds. No valid plan can go below any of them.";

const EXAMPLES = examples({
  "ring bounds traffic.csv --ring upsr --slots 48": "Bound a spreadsheet of demands",
  "ring bounds --uniform 13 --slots 7 --time 0": "Use the counting bounds alone, which are instant",
  "ring bounds next-year.json --keep plan.json": "Bound the new ADMs that growth needs",
});

/** Defines `ring bounds`. */
export function define(command: Command): void {
  addProblemSource(command.description(DESCRIPTION));
  for (const option of [
    new Option("--time <seconds>", "time limit (default 5); 0 leaves out the LP bound").argParser(amount),
    new Option("--iterations <k>", "steps of the LP bound, for a repeatable result").argParser(wholeNumber(0)),
  ]) {
    command.addOption(option.helpGroup("Effort:"));
  }
  addOutputFlags(addKeepFlags(command), { json: "print the bounds as JSON" });
  command.addHelpText("after", EXAMPLES).action(bounds);
}

async function bounds(file: string | undefined, flags: Flags): Promise<void> {
  const { loaded, kept } = await loadGrowth(file, flags);
  await reportReading(loaded, { json: flags.json, kept });
  const { problem } = loaded;
  const ring = toArcRing(problem);
  const inService = kept?.plan && toInService(problem, kept.plan, flags.maxMoves);
  const obstacle = findObstacle(ring, problem.nodes, inService);
  const caveat = matchingCaveat(ring, problem.nodes, inService);
  if (caveat) warn([caveat]);
  if (obstacle) throw new NoPlanError(obstacle, !caveat);

  const all = countingBounds(ring, inService);
  const counts = isPriced(problem) ? "cost" : "adms";
  const solved = flags.time === 0 || flags.iterations === 0 ? undefined : await solveBound(ring, counts, flags);
  const raised = solved !== undefined && solved.value > bestBound(all, counts);
  if (raised) all.push(solved);

  const { adms, wavelengths, ...best } = lowerBoundsOf(all, inService);
  const newAdms = inService && best.newAdms;
  const [cost, newCost] = isPriced(problem) ? [best.cost, inService && best.newCost] : [];
  if (flags.json) {
    printJson({
      admsLowerBound: adms,
      wavelengthsLowerBound: wavelengths,
      newAdmsLowerBound: newAdms,
      costLowerBound: cost,
      newCostLowerBound: newCost,
      bounds: all,
    });
    return printCaveats(problem, flags);
  }
  print([
    ...boundTables({ bounds: all }),
    "",
    styled(`Every plan needs at least ${counted(adms, "ADM")} and ${counted(wavelengths, "wavelength")}.`, "bold"),
    ...(newAdms === undefined
      ? []
      : [`Around the circuits in service, it needs at least ${counted(newAdms, "new ADM")}.`]),
    ...(cost === undefined ? [] : [styled(`Every plan costs at least ${figure(cost)}.`, "bold")]),
    ...(newCost === undefined ? [] : [`Around the circuits in service, its new cost is at least ${figure(newCost)}.`]),
    ...(solved && !raised ? paragraph("The LP bound found nothing higher than counting did.") : []),
  ]);
  await printCaveats(problem, flags);
}

/** Works out the LP bound. If the solver fails, it warns and gives what had been proved by then. */
function solveBound(
  ring: ArcRing,
  counts: "adms" | "cost",
  { time, iterations: steps }: Flags,
): Promise<Bound | undefined> {
  let proved: Bound | undefined;
  return withProgress(({ signal, show }) => {
    const onBound = (bound: Bound) => {
      proved = bound;
      const { value } = bound;
      show(`At least ${counts === "cost" ? figure(value) : counted(value, "ADM")}  (Ctrl-C keeps it)`);
    };
    show("Working out the LP bound  (Ctrl-C stops)");
    return patternBound(ring, { counts, seconds: time && timeLeft(time), steps, signal, onBound });
  }).catch((error: Error) => {
    warn([`The LP bound is ${proved ? "weaker than it could be" : "missing"}: ${error.message}`]);
    return proved;
  });
}
