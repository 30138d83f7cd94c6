import { fileURLToPath } from "node:url";
import { generateTraffic, parseProblem } from "@ring/model";
import { expect, test } from "vitest";
import { parseEntrant } from "../src/compare/entrants.ts";
import { solver } from "../src/solvers/ring.ts";

const ringFolder = fileURLToPath(new URL("../..", import.meta.url));
const traffic = generateTraffic({ pattern: "random", nodes: 5, seed: 2 });
const problem = parseProblem({ ring: "unidirectional", slots: 6, ...traffic });

/** The first and the last of the plans that a run reports. */
async function progressOf(label) {
  const values = [];
  const run = await solver({ entrant: parseEntrant(label), problem, seed: 1, ringFolder });
  await run(({ value }) => value && values.push(value));
  return [values[0], values.at(-1)];
}

test("with solver=off, a strategy that does not apply gets no credit for the solver's plan", async () => {
  // Symmetry needs regular traffic, and the groomer keeps the first plan poor.
  const idle = "search:time=600,threads=1,strategies=symmetry,groomer=method-a";
  const [first, withSolver] = await progressOf(idle);
  expect(withSolver).toBeLessThan(first);
  expect(await progressOf(`${idle},solver=off`)).toEqual([first, first]);
});
