import type { Objective, PlanResult, Progress } from "@ring/groom";
import { planRing } from "@ring/groom/node";
import { formatOfPath, withProvenance, writePlan } from "@ring/io";
import { counted, figure, objectiveOf, percent } from "@ring/io/wording";
import { listEquipment, type Plan, RingError } from "@ring/model";
import { listEquipmentWarnings } from "@ring/model/internal";
import type { Command } from "commander";
import { saveOutput } from "../files/save-output.ts";
import { checkWritable } from "../files/write-whole.ts";
import { examples } from "../flags/examples.ts";
import { addOutputFlags, type OutputFlags } from "../flags/output.ts";
import { addPlanningFlags, type PlanningFlags, timeLeft, toPlanOptions } from "../flags/planning.ts";
import {
  addRecordFlags,
  addWorkOrderFlag,
  type RecordFlags,
  recordedDate,
  requireWorkOrderFlags,
} from "../flags/provenance.ts";
import { addShowFlag, type ViewName } from "../flags/show.ts";
import { addKeepFlags, addProblemSource, type KeepFlags, type SourceFlags } from "../flags/source.ts";
import { givenOnly } from "../flags/values.ts";
import { loadGrowth } from "../input/load-growth.ts";
import { reportReading } from "../input/report-reading.ts";
import { printCaveats } from "../report/caveats.ts";
import { describeChoices } from "../report/design-choices.ts";
import { print, printStderr, warn } from "../terminal/print.ts";
import { withProgress } from "../terminal/progress.ts";

type Flags = SourceFlags & PlanningFlags & KeepFlags & OutputFlags & RecordFlags & { show?: ViewName[] };

const DESCRIPTION =
  "Places every circuit with the fewest ADMs or, given prices, at the least cost, and proves a lower bound that no plan can beat. " +
  "The search takes up to 5 s by default, or 60 s with --method exact. Ctrl-C stops it and keeps the best plan so far.";

const EXAMPLES = examples({
  "ring plan traffic.csv --ring blsr2 --line OC-48 --out plan.json": "Plan a spreadsheet, and save the plan",
  "ring plan traffic.xlsx --ring upsr --slots 48 --per-circuit 50": "Take the values as traffic, 50 to a circuit",
  "ring plan next-year.json --keep plan.json --max-moves 3": "Grow a live ring, moving at most three circuits",
  "ring plan traffic.csv --ring upsr --line OC-48=400,OC-192=1000 --choose-hubs 1": "Find the cheapest design",
  "ring plan --uniform 9 --slots 4 --show equipment,spans": "Plan all-to-all traffic, and list the equipment",
});

/** Defines `ring plan`. */
export function define(command: Command): void {
  addKeepFlags(addPlanningFlags(addProblemSource(command.description(DESCRIPTION))));
  addOutputFlags(command, { json: "print the plan file alone", out: "write .json, .csv, .xlsx, .svg or .html" });
  addRecordFlags(addWorkOrderFlag(command), "record the source files and installed ADMs in --json too");
  addShowFlag(command).addHelpText("after", EXAMPLES).action(plan);
}

async function plan(file: string | undefined, flags: Flags): Promise<void> {
  const options = toPlanOptions(flags);
  if (flags.method === "paper" && flags.keep !== undefined) {
    throw new RingError(
      "invalid-option",
      "--method paper plans from nothing, so it cannot honour --keep; leave one out.",
    );
  }
  const out = flags.out === undefined ? undefined : { path: flags.out, format: formatOfPath(flags.out) };
  requireWorkOrderFlags(flags, out?.format);
  const toFile = out !== undefined && out.format !== "svg";
  const recorded = flags.provenance ?? toFile;
  if (flags.provenance && !toFile && !flags.json) {
    throw new RingError(
      "invalid-option",
      "--provenance is for a plan that is written; give --json, or --out with a file other than .svg.",
    );
  }
  const remedy = "give --out with a file other than .svg, or --json --provenance";
  const date = recordedDate(flags, toFile ? out.format : flags.provenance ? "json" : undefined, remedy);
  const { loaded, kept, inputs } = await loadGrowth(file, flags);
  if (out) await checkWritable(out.path, { inputs });
  if (loaded.plan && !kept)
    loaded.notes.push("The file's circuits are placed afresh; --keep leaves them where they are.");

  const result = await withProgress(async ({ signal, show }) => {
    await reportReading(loaded, { json: flags.json, kept });
    show(`${flags.chooseHubs ? "Choosing hubs" : "Planning"}  (Ctrl-C stops)`);
    const time = options.time === undefined ? undefined : timeLeft(options.time);
    const onProgress = (progress: Progress) => show(describeProgress(progress, flags.objective));
    const growth = { keep: kept?.plan, maxMoves: flags.maxMoves };
    return planRing(
      loaded.problem,
      givenOnly({ ...options, ...growth, time, signal, onProgress, useCallingThread: true }),
    );
  });

  const saved = recorded ? withProvenance(result.plan, { date, traffic: loaded, inService: kept }) : result.plan;
  // The result is printed first, so that it is not lost if the file cannot be written.
  await printResult(flags.provenance ? { ...result, plan: saved } : result, flags, kept?.plan);
  if (!out) return;
  const remark = describeChoices(result, flags.objective).join(" ") || undefined;
  const extras = { bounds: result.bounds, keep: kept?.plan, remark, workOrder: flags.workOrder };
  await saveOutput(out.path, await writePlan(saved, out.format, extras), inputs);
}

async function printResult(
  result: PlanResult,
  { json, keep, show, objective }: Flags,
  live: Plan | undefined,
): Promise<void> {
  const { plan, bounds, stopped, warnings } = result;
  const equipment = json ? undefined : listEquipment(plan);
  if (!equipment) {
    process.stdout.write(await writePlan(plan, "json"));
    if (stopped === "aborted") printStderr(["Stopped; this is the best plan so far."]);
    if (result.hubChoice) printStderr(describeChoices(result, objective));
    await printCaveats(plan.problem, { json, keep });
  } else {
    const { describeResult } = await import("../report/plan-report.ts");
    print(describeResult({ plan, equipment, bounds, live }, result, { show, objective }));
  }
  warn([...warnings, ...(equipment?.warnings ?? listEquipmentWarnings(plan))]);
}

function describeProgress(progress: Progress, objective?: Objective): string {
  const { value, bound, gap = 0, noun, inMoney, amount } = objectiveOf(progress, objective);
  const clock = `${process.uptime().toFixed(1)} s`;
  if (value === undefined) return `${clock}  no plan yet  (Ctrl-C stops)`;
  const counts = `${inMoney ? `${noun} ${figure(value)}` : amount}, ${counted(progress.wavelengths ?? 0, "wavelength")}`;
  return `${clock}  ${counts}, bound ${figure(bound)}, gap ${percent(gap, 1)}  (Ctrl-C keeps it)`;
}
