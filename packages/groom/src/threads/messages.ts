import type { Bound, Placement, Usage } from "@ring/model";
import type { ProofOutcome, ProofTask } from "../proof/proof-context.ts";
import type { SearchContext, Solution, Strategy, Task } from "../search/strategy.ts";

/** A solution that is cheap to send. `numbers` holds, for each circuit: group, route, wavelength, width, slots. */
export interface PackedSolution extends Usage {
  numbers: Int32Array;
}

export interface SearchOrder {
  type: "search";
  task: Task;
  seed: number;
  index: number;
  /** Only a worker on the calling thread can be sent strategies that are not names. */
  strategies: readonly (string | Strategy)[] | undefined;
  iterations: number;
  /** On the clock of `Date.now`, which threads share. */
  deadline: number;
  lowerBounds: SearchContext["lowerBounds"];
}

/** What the planner tells a worker. Each worker gets one `search` or one `prove`. */
export type Order =
  | SearchOrder
  | { type: "prove"; task: ProofTask }
  | { type: "best"; solution: PackedSolution }
  | { type: "bounds"; lowerBounds: SearchContext["lowerBounds"] }
  | { type: "stop"; afterStep: number };

/** What a worker tells the planner. Each of the last three is its last word. */
export type News =
  | { type: "solution"; solution: PackedSolution; step: number }
  | { type: "bound"; bound: Bound }
  | { type: "searched"; exhausted: boolean }
  | { type: "proved"; outcome: ProofOutcome }
  | { type: "failed"; message: string };

export function pack({ placements, ...usage }: Solution): PackedSolution {
  const numbers = new Int32Array(placements.reduce((sum, { slots }) => sum + 4 + slots.length, 0));
  let at = 0;
  for (const { group, route, wavelength, slots } of placements) {
    numbers[at++] = group;
    numbers[at++] = route;
    numbers[at++] = wavelength;
    numbers[at++] = slots.length;
    for (const slot of slots) numbers[at++] = slot;
  }
  return { ...usage, numbers };
}

export function unpack({ numbers, ...usage }: PackedSolution): Solution {
  const placements: Placement[] = [];
  for (let at = 0; at < numbers.length; at += 4 + numbers[at + 3]) {
    const slots = [numbers[at + 4]];
    for (let k = 1; k < numbers[at + 3]; k++) slots.push(numbers[at + 4 + k]);
    placements.push({ group: numbers[at], route: numbers[at + 1], wavelength: numbers[at + 2], slots });
  }
  return { ...usage, placements };
}
