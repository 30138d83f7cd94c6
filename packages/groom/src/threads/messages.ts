import type { ArcRing, Bound } from "@ring/model";
import { countCircuits } from "@ring/model/internal";
import type { ModelOutcome, MovesProblem } from "../consolidation/solve-model.ts";
import type { Baseline } from "../core/baseline.ts";
import type { Task } from "../core/task.ts";
import type { ProofOutcome, ProofTask } from "../proof/proof-context.ts";
import type { SearchContext, Strategy } from "../search/strategy.ts";
import type { EncodedSolution } from "./encoded-solution.ts";

/** A search reports its steps up to this many. With fewer it has not stalled, but has had too little of the processor. */
export const COUNTED_STEPS = 60;
const MAX_CIRCUITS_FOR_SHORT_STEPS = 20_000;

export interface SearchRequest {
  type: "search";
  task: Task;
  seed: number;
  index: number;
  /** The most searches that the run has at once. */
  searches: number;
  /** Only a worker on the calling thread can be sent strategies that are not names. */
  strategies: readonly (string | Strategy)[] | undefined;
  iterations: number;
  /** On the clock of `Date.now`, which threads share. */
  deadline: number;
  lowerBounds: SearchContext["lowerBounds"];
}

export type TaskRequest = SearchRequest | { type: "prove"; task: ProofTask } | { type: "moves"; problem: MovesProblem };

/** What the planner tells a worker: one task at a time, and updates for it. */
export type WorkerRequest =
  | TaskRequest
  | { type: "mail"; from: number; message: unknown }
  | { type: "best"; solution: EncodedSolution }
  | { type: "bounds"; lowerBounds: SearchContext["lowerBounds"] }
  | { type: "stop"; afterStep: number };

/** What a worker tells the planner. A search reports that it is `working` until it has taken `COUNTED_STEPS`. */
export type WorkerEvent =
  | { type: "working"; steps: number }
  | { type: "mail"; to: number; message: unknown }
  | { type: "solution"; solution: EncodedSolution; step: number }
  | { type: "baseline"; baseline: Baseline }
  | { type: "bound"; bound: Bound }
  | { type: "warning"; message: string }
  | { type: "searched"; exhausted: boolean }
  | { type: "proved"; outcome: ProofOutcome }
  | { type: "failed"; message: string; outOfMemory?: boolean };

/** The answer to a `moves` request, unless that has `failed`. */
export interface MovesEvent {
  type: "moves";
  outcome: ModelOutcome;
}

/** What a worker sends once it has loaded. */
export const READY = { type: "ready" } as const;

/** A message of one of the tasks that share a worker. A request with no `body` stops the task and closes its channel. */
export interface Envelope<Body = WorkerRequest> {
  channel: number;
  body?: Body;
}

export function isTask(request: WorkerRequest): request is TaskRequest {
  return request.type === "search" || request.type === "prove" || request.type === "moves";
}

export function endsTask({ type }: WorkerEvent | MovesEvent): boolean {
  return type === "searched" || type === "proved" || type === "moves" || type === "failed";
}

/** On a larger ring a step can take so long that whatever shares its thread would miss a deadline. */
export function hasShortSteps(ring: ArcRing): boolean {
  return countCircuits(ring) <= MAX_CIRCUITS_FOR_SHORT_STEPS;
}

/** The text by which an error travels in a message. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
