import { Random, RingError } from "@ring/model";
import { expect, test } from "vitest";
import { delimited, read } from "./files.ts";

/** Names that look like headings, numbers, rates or marks. */
const NAME_SETS = [
  "A B C D E F",
  "A Z B Y X N",
  "1 2 3 4 5 6",
  "0 1 2 3 4 5",
  "10 20 007 101 8 9",
  "E1 E2 E3 E4 T1 FE",
  "n1 n2 n3 n4 n5 n6",
  "DE FR CH NO ID GE",
];

const LAYOUTS = {
  matrix: (nodes, at) => [["", ...nodes], ...nodes.map((from, i) => [from, ...nodes.map((_, j) => at(i, j))])],
  "matrix with a corner": (nodes, at) => LAYOUTS.matrix(nodes, at).map((row) => row.with(0, row[0] || "Node")),
  triangle: (nodes, at) => LAYOUTS["matrix with a corner"](nodes, (i, j) => (j > i ? at(i, j) : i === j ? "-" : "")),
  list: (nodes, at) => [["from", "to", "count"], ...LAYOUTS["list with no headings"](nodes, at)],
  "list with no headings": (nodes, at) =>
    nodes.flatMap((from, i) => nodes.flatMap((to, j) => (j > i && at(i, j) ? [[from, to, at(i, j)]] : []))),
};

const pairsOf = (rows) => rows.map(([from, to, count]) => `${[from, to].sort()} ${count}`).sort();

test.each(Object.entries(LAYOUTS))(
  "a random %s is read right or refused, never misread",
  async (_, lay) => {
    const random = new Random(7);
    const rounds = 600;
    let right = 0;
    for (let round = 0; round < rounds; round++) {
      const names = NAME_SETS[random.below(NAME_SETS.length)].split(" ");
      const nodes = (random.below(2) ? random.shuffle(names) : names).slice(0, 2 + random.below(5));
      const counts = nodes.map(() => nodes.map(() => random.below(5)));
      counts[0][1] ||= 1;
      const at = (i, j) => (i === j ? 0 : counts[Math.min(i, j)][Math.max(i, j)]);
      const text = delimited(lay(nodes, at), [",", ";", "\t", " "][random.below(4)]);
      const outcome = await read(text).catch((error) => error);
      if (outcome instanceof RingError) continue;
      const found = outcome.problem.demands.map(({ from, to, count }) => [from, to, count]);
      expect(pairsOf(found), JSON.stringify(text)).toEqual(pairsOf(LAYOUTS["list with no headings"](nodes, at)));
      right++;
    }
    expect(right).toBeGreaterThan(0.9 * rounds);
  },
  120_000,
);
