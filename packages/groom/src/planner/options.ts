import type { BoundRule } from "@ring/bounds";
import type { CircleBuilder } from "@ring/circles";
import type { Bound, Plan } from "@ring/model";
import type { Objective } from "../core/task.ts";
import type { Groomer } from "../paper/groomer.ts";
import type { Strategy } from "../search/strategy.ts";

/** The side of a worker that the planner uses. A Web Worker has this shape. */
export interface PlannerWorker {
  postMessage(message: unknown): void;
  addEventListener(type: "message" | "error", listener: (event: { data?: unknown; message?: string }) => void): void;
  terminate(): void;
}

/** How to plan. Every option has a default that suits most rings. */
export interface PlanOptions {
  /** `search` (the default); Zhang and Qiao's pipeline alone; or the search with a proof that runs until time is up. */
  method?: "search" | "paper" | "exact";
  /** By default, `cost` for a problem with lines or prices, and otherwise `adms`. */
  objective?: Objective;
  /** Seconds for the whole run. By default 5, or 60 for `exact`, or no limit when `iterations` is given. */
  time?: number;
  /** Search steps for each thread. A run repeats exactly if `seed`, `iterations` and `threads` are unchanged. */
  iterations?: number;
  /** By default, 1. */
  seed?: number;
  /** Threads that work side by side. Without `spawn` they take turns on the calling thread. */
  threads?: number;
  /** The plan in service. Its circuits stay where they are, and its ADMs cost nothing more. */
  keep?: Plan;
  /** How many circuits of `keep` may move. By default, none. */
  maxMoves?: number;
  /** Picks at most this many hubs: from the problem's `hubs`, or from all nodes if it has none. */
  chooseHubs?: number;
  /** A plan of the same traffic to go on from. The result is never worse. */
  start?: Plan;
  /** Ends the run with the best plan so far. */
  signal?: AbortSignal;
  /** Called when the plan or the bound improves, and several times a second. */
  onProgress?: (progress: Progress) => void;
  /** Starts a worker whose script calls `serve` from `@ring/groom/worker`. `@ring/groom/node` sets this for you. */
  spawn?: () => PlannerWorker;
  /** With `spawn`: makes the calling thread one of the `threads`. It starts sooner than a worker, but is busy throughout. */
  useCallingThread?: boolean;
  /** Where to load HiGHS's WebAssembly file from, in place of the copy in `@ring/bounds`. */
  highsUrl?: string;
  /** Search with these alone: built-in strategies by name, or your own, which run on the calling thread. */
  strategies?: readonly (string | Strategy)[];
  /** With `false`, HiGHS never runs: plans come from the first plans and the strategies alone, and bounds from counting. */
  solver?: boolean;
  /** Builds the paper's circles: one of `CIRCLE_BUILDERS` from `@ring/circles` by name, or your own. */
  circleBuilder?: string | CircleBuilder;
  /** Puts the paper's circles on wavelengths: one of `GROOMERS` by name, or your own. */
  groomer?: string | Groomer;
  /** The counting bounds to use in place of `BOUND_RULES` from `@ring/bounds`. */
  boundRules?: readonly BoundRule[];
}

/** The state of a run. The plan's counts are absent until there is a plan. */
export interface Progress {
  seconds: number;
  adms?: number;
  wavelengths?: number;
  admsLowerBound: number;
  wavelengthsLowerBound: number;
  /** With `keep` only. */
  newAdms?: number;
  newAdmsLowerBound?: number;
  /** With lines or prices only. With `keep`, they are of what is not installed. */
  cost?: number;
  costLowerBound?: number;
}

/** A checked plan, and how it came about. */
export interface PlanResult {
  plan: Plan;
  /** Every bound that was worked out, each at its best value. */
  bounds: Bound[];
  /** `(adms - admsLowerBound) / adms`; with `keep`, the same for new ADMs. With cost as the objective, the same in money. */
  gap: number;
  /** Why the run ended. `finished` means that the method had nothing more to try. */
  stopped: "optimal" | "time" | "iterations" | "aborted" | "finished";
  seconds: number;
  /** What the paper's method needs, where it applies and keeps to the limits. */
  paper?: { adms: number; wavelengths: number };
  /**
   * With hubs or several lines: the best plan that this run found with one line and no switching, which shows what they
   * saved. With `keep`, `adms` and `cost` are of what is not installed.
   */
  baseline?: { adms: number; wavelengths: number; cost?: number; line?: string };
  /**
   * With `chooseHubs`: the hubs that the plan uses, which its problem names. The plan's bounds hold for these hubs.
   * `lowerBound` is on the objective's first count under every choice, and may be as high as the plan's own.
   */
  hubChoice?: { hubs: string[]; lowerBound: number; coversEveryChoice: boolean };
  warnings: string[];
}
