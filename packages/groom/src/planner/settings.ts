import {
  adaptToInService,
  isPriced,
  type Plan,
  type Problem,
  parseProblem,
  RingError,
  toArcRing,
  toInService,
} from "@ring/model";
import type { Objective, Task } from "../core/task.ts";
import { pickStrategies } from "../search/strategies.ts";
import type { PlanOptions } from "./options.ts";

const DEFAULT_SECONDS = { search: 5, paper: 5, exact: 60 };
const MAX_THREADS = 256;

/** Options with their defaults filled in. `seconds` and `iterations` are `Infinity` where there is no limit. */
export interface Settings extends PlanOptions {
  method: NonNullable<PlanOptions["method"]>;
  objective: Objective;
  seconds: number;
  iterations: number;
  seed: number;
  threads: number;
}

const KNOWN: Record<keyof PlanOptions, true> = {
  method: true,
  objective: true,
  time: true,
  iterations: true,
  seed: true,
  threads: true,
  keep: true,
  maxMoves: true,
  chooseHubs: true,
  start: true,
  signal: true,
  onProgress: true,
  spawn: true,
  useCallingThread: true,
  highsUrl: true,
  strategies: true,
  solver: true,
  circleBuilder: true,
  groomer: true,
  boundRules: true,
};

/** Checks options and fills in their defaults. Without lines or prices, a plan costs as much as it has ADMs. */
export function toSettings(options: PlanOptions, problem: Problem): Settings {
  const { method = "search", objective: asked = "cost", time, iterations, seed = 1, threads = 1, maxMoves } = options;
  const whole = (value: unknown, min: number, max = Number.MAX_SAFE_INTEGER) =>
    value === undefined || (typeof value === "number" && Number.isInteger(value) && value >= min && value <= max);
  const rules: [name: keyof PlanOptions, holds: boolean, remedy: string][] = [
    ["method", Object.hasOwn(DEFAULT_SECONDS, method), "give search, paper or exact"],
    ["objective", ["adms", "wavelengths", "cost"].includes(asked), "give adms, wavelengths or cost"],
    ["time", time === undefined || (Number.isFinite(time) && time >= 0), "give a number of seconds from 0"],
    ["iterations", whole(iterations, 0), "give a whole number from 0"],
    ["seed", whole(seed, 0), "give a whole number from 0"],
    ["threads", whole(threads, 1, MAX_THREADS), `give a whole number from 1 to ${MAX_THREADS}`],
    ["solver", options.solver === undefined || typeof options.solver === "boolean", "give true or false"],
    [
      "solver",
      options.solver !== false || method !== "exact",
      "the exact method needs the solver; use the search method",
    ],
    ["chooseHubs", whole(options.chooseHubs, 1), "give a whole number from 1"],
    ["maxMoves", whole(maxMoves, 0), "give a whole number from 0"],
    ["maxMoves", maxMoves === undefined || options.keep !== undefined, "it needs keep, the plan in service"],
  ];
  const errors = rules.flatMap(([place, holds, remedy]) =>
    holds ? [] : { place, message: `found ${options[place]}; ${remedy}` },
  );
  for (const place of Object.keys(options) as (keyof PlanOptions)[]) {
    if (!KNOWN[place]) errors.push({ place, message: `there is no such option; use ${Object.keys(KNOWN).join(", ")}` });
  }
  if (errors.length > 0) throw new RingError("invalid-option", "The options are not valid:", errors);
  pickStrategies(options.strategies);

  const unusable = (["keep", "start", "strategies", "chooseHubs"] as const).find((name) => options[name] !== undefined);
  if (method === "paper" && unusable) {
    const why = "The paper's method builds a plan from nothing, and does not search";
    throw new RingError("unsupported", `${why}, so it cannot use ${unusable}; use the search method.`);
  }
  if (method === "paper" && (problem.hubs?.length || (problem.lines?.length ?? 0) > 1)) {
    const what = problem.hubs?.length ? "switch circuits at hubs" : "choose between lines";
    throw new RingError("unsupported", `The paper's method cannot ${what}; use the search method.`);
  }
  const objective = asked === "cost" && !isPriced(problem) ? "adms" : asked;
  const seconds = time ?? (iterations === undefined || method === "exact" ? DEFAULT_SECONDS[method] : Infinity);
  return { ...options, method, objective, seconds, iterations: iterations ?? Infinity, seed, threads };
}

/** What the algorithms see of a problem and of the plan in service. */
export function toTask(problem: Problem, live: Plan | undefined, { objective, maxMoves }: Settings): Task {
  return { ring: toArcRing(problem), objective, inService: live && toInService(problem, live, maxMoves) };
}

/** The problem as fitted to the plan in service. That plan's hubs do not narrow a choice of hubs. */
export function withInService(problem: Problem, live: Plan | undefined, { chooseHubs }: PlanOptions): Problem {
  if (!live) return problem;
  const adapted = adaptToInService(problem, live);
  return chooseHubs === undefined ? adapted : parseProblem({ ...adapted, hubs: problem.hubs });
}
