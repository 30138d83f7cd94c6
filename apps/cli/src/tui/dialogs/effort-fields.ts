import type { Objective, PlanOptions } from "@ring/groom";
import { trafficName } from "@ring/io/wording";
import { isPriced, type Plan } from "@ring/model";
import { toPlanOptions } from "../../flags/planning.ts";
import { amount, wholeNumber } from "../../flags/values.ts";
import type { Workspace } from "../state/workspace.ts";
import { Choice, type Field, Input, named } from "../widgets/fields.ts";

/** The fields for how to plan, and around what. `read` keeps the options that have no field. */
export function effortFields({ options, run, problem }: Workspace): { fields(): Field[]; read(): PlanOptions } {
  const objectives: [Objective, string][] = [
    ["adms", "fewest ADMs"],
    ["wavelengths", "fewest wavelengths"],
  ];
  if (isPriced(problem)) objectives.unshift(["cost", "least cost"]);
  const objective = new Choice(
    "Objective",
    "The other count breaks ties.",
    objectives,
    (objectives.find(([name]) => name === options.objective) ?? objectives[0])[0],
  );
  const methodHelp = "exact goes on until it has a proof or time is up; paper is Zhang and Qiao's method alone.";
  const method = new Choice("Method", methodHelp, named(["search", "exact", "paper"]), options.method ?? "search");
  const timeHelp = "Seconds for a solve: by default 5, or 60 for exact, or no limit with iterations.";
  const time = new Input(
    "Time",
    timeHelp,
    (text) => toPlanOptions({ time: amount(text) }).time,
    options.time,
    "default",
  );
  const stepsHelp = "Search steps for each thread. With the seed and threads unchanged, a run repeats.";
  const iterations = new Input("Iterations", stepsHelp, wholeNumber(0), options.iterations, "no limit");
  const seed = new Input("Seed", "Another seed makes another search.", wholeNumber(0), options.seed, "1");

  const live: [Plan | undefined, string][] = [[undefined, "nothing"]];
  const describe = ({ problem }: Plan) => trafficName(problem);
  if (options.keep) live.push([options.keep, `kept plan, ${describe(options.keep)}`]);
  if (run && run.plan !== options.keep) live.push([run.plan, `plan on screen, ${describe(run.plan)}`]);
  const keepHelp = "Circuits in service keep their places, and their ADMs cost nothing more.";
  const keep = new Choice("In service", keepHelp, live, options.keep);
  const moves = new Input("Max moves", "How many circuits in service may move.", wholeNumber(0), options.maxMoves, "0");

  const searching = () => method.value !== "paper";
  const read = (): PlanOptions => ({
    ...options,
    objective: objective.value,
    method: method.value,
    time: time.optional,
    iterations: searching() ? iterations.optional : undefined,
    seed: searching() ? seed.optional : undefined,
    keep: keep.value,
    maxMoves: keep.value && moves.optional,
  });
  const fields = () => [
    ...[objective, method, time],
    ...(searching() ? [iterations, seed] : []),
    ...(live.length > 1 ? [keep] : []),
    ...(keep.value ? [moves] : []),
  ];
  return { fields, read };
}
