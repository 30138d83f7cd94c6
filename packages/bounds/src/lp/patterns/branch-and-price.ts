import type { Highs } from "highs";
import { fillsCircle } from "../../counting/unit-views.ts";
import type { Quest } from "../quest.ts";
import type { Relaxation } from "../relaxation.ts";
import type { Work } from "../solver/work.ts";
import { chooseBranch, rootRanges, timesBySet } from "./branching.ts";
import { PatternGenerator } from "./generator.ts";
import type { Range } from "./master.ts";
import { MOST_NODES, type Prices } from "./prices.ts";

/** The plans within some limits, and a bound on their ADMs. */
interface Branch {
  ranges: Range[];
  bound: number;
}

/** Rough rates, for each step: node sets that a scan gets through, and the cube of the master's rows. */
const SETS_PER_STEP = { oneSpan: 20_000, manySpans: 400 };
const ROWS_CUBED_PER_STEP = 8000;

/** Whether the pattern programme has a chance of converging within the quest's effort. */
export function canPrice({ view, largest, fewestLayers }: Relaxation, quest: Quest): boolean {
  const typical = Math.min(largest, view.size / 2, quest.floor() / fewestLayers + 2);
  let sets = 1;
  for (let k = 1; k <= typical; k++) sets *= (view.size - k + 1) / k;
  const scanSteps = sets / SETS_PER_STEP[fillsCircle(view) ? "oneSpan" : "manySpans"];
  return view.size <= MOST_NODES && Math.max(scanSteps, view.groups.length ** 3 / ROWS_CUBED_PER_STEP) <= quest.effort;
}

/**
 * Solves the pattern programme, and then splits the plans on its fractional tallies. It always works on a branch with
 * the lowest bound, which is the bound for all, and ends at one whose mix is whole.
 */
export function* branchAndPrice(highs: Highs, relaxation: Relaxation, quest: Quest, start?: Prices): Work {
  const generator = new PatternGenerator(highs, relaxation, 2 * quest.goal());
  const root: Branch = { ranges: rootRanges(relaxation), bound: 0 };
  const open = [root];
  const lowest = () => open.reduce((least, { bound }) => Math.min(least, bound), Infinity);
  try {
    generator.seed(quest.seeds(), start);
    for (let floor = quest.floor(); floor < quest.goal(); floor = quest.floor()) {
      const at = open.findLastIndex(({ bound }) => bound <= floor);
      const branch = open[at];
      const goal = branch === root && branch.bound === 0 ? quest.goal() : floor + 1;
      const mix = yield* generator.solve(branch.ranges, floor, goal, (bound) => {
        branch.bound = Math.max(branch.bound, bound);
        quest.raise(lowest(), branch === root ? "pattern-lp" : "branch-and-price");
      });
      if (!mix) return;
      if (branch.bound >= goal) continue;
      // A mix that falls short may lie outside its own branch, and a split on it would cut nothing off.
      if (mix.short) {
        if (generator.stiffen()) continue;
        return;
      }
      const halves = chooseBranch(relaxation, mix);
      if (halves.length === 0) {
        return yield* quest.layout(timesBySet(mix).flatMap(({ set, times }) => Array(Math.round(times)).fill(set)));
      }
      open.splice(at, 1);
      for (const half of halves.reverse()) open.push({ ranges: [...branch.ranges, half], bound: branch.bound });
    }
  } finally {
    generator.dispose();
  }
}
