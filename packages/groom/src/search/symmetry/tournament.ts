import { annealingTrial } from "./annealing-trial.ts";
import type { DesignSearch } from "./design-search.ts";
import { type Layout, promisingBlockCounts, randomLayout } from "./layout.ts";

const ROUNDS = 5;
/** One layout in this many goes on to the next round, where it gets this many times the effort. */
const SELECTIVITY = 4;
const REMEMBERED = 32;

/** Tries random layouts briefly, and those that come nearest to a better plan for longer and longer. */
export function* layoutTournament(search: DesignSearch): Generator<void> {
  let scores: number[][] = [];
  let blockCounts: number[] = [];
  let rival: unknown = "none yet";
  for (;;) {
    if (rival !== search.context.best()) {
      rival = search.context.best();
      scores = Array.from({ length: ROUNDS }, () => []);
      blockCounts = promisingBlockCounts(search);
    }
    if (blockCounts.length === 0) return;
    const layout = randomLayout(search, blockCounts);
    yield* search.spend(10 * search.traffic.points ** 2 + 4000);
    if (layout) yield* climb(search, layout, scores);
  }
}

function* climb(search: DesignSearch, layout: Layout, scores: number[][]): Generator<void> {
  for (let round = 0; round < ROUNDS && search.budget(layout.blocks) > 0; round++) {
    const before = search.context.best();
    const shortfall = yield* annealingTrial(search, layout, SELECTIVITY ** round);
    // Under a large group, circuits come and go many at a time.
    const score = shortfall / Math.sqrt(layout.action.group.order) + search.context.random.next() / 100;
    const others = scores[round];
    const rank = others.filter((other) => other < score).length;
    if (others.push(score) > REMEMBERED) others.shift();
    const promoted = others.length >= SELECTIVITY && rank < Math.floor(others.length / SELECTIVITY);
    if (!promoted && (search.context.best() === before || round > 1)) return;
  }
}
