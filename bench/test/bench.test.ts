import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { generateTraffic, parseProblem, toArcRing } from "@ring/model";
import { expect, onTestFinished, test } from "vitest";
import { parseEntrant } from "../src/compare/entrants.ts";
import { comparisonChart, comparisonTables } from "../src/compare/report.ts";
import { builtInCases, KINDS, pricedCases } from "../src/problems.ts";
import { solver as highs } from "../src/solvers/highs.ts";
import { textbookModel, valueOfSolution } from "../src/solvers/textbook-model.ts";

const allToAll = (kind, nodes, slots) =>
  parseProblem({
    ...KINDS[kind],
    slots,
    ...generateTraffic({ pattern: "uniform", nodes, duplex: KINDS[kind].duplex }),
  });

function bench(line) {
  const folder = mkdtempSync(join(tmpdir(), "ring-bench-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  mkdirSync(join(folder, "problems"));
  writeFileSync(join(folder, "problems/four.json"), JSON.stringify(allToAll("upsr", 4, 3)));
  const script = fileURLToPath(new URL("../dist/bench.js", import.meta.url));
  const result = spawnSync(process.execPath, [script, ...line.split(" ")], { cwd: folder, encoding: "utf8" });
  return { ...result, read: (name) => readFileSync(join(folder, name), "utf8") };
}

test("the built-in problems cover the four kinds, from 8 to 28 nodes", () => {
  const problems = builtInCases().map(({ problem }) => problem);
  const sizes = problems.map(({ nodes }) => nodes.length);
  expect(new Set(problems.map(({ ring, duplex }) => ring + duplex)).size).toBe(4);
  expect([Math.min(...sizes), Math.max(...sizes)]).toEqual([8, 28]);
});

// On three nodes with one slot: a wavelength for each circuit, for each pair, for the ring, and for each fibre.
test.each([
  ["upsr", 6],
  ["uni-one-way", 6],
  ["blsr", 3],
  ["bi-one-way", 6],
])("the textbook model of a %s triangle needs %i ADMs", async (kind, adms) => {
  const found = [];
  const run = await highs({ entrant: parseEntrant("highs:time=100"), problem: allToAll(kind, 3, 1), seed: 1 });
  await run((finding) => found.push(finding.value));
  expect(Math.min(...found)).toBe(adms);
});

test("the priced problems have lines, hubs and both", () => {
  const features = pricedCases().map(({ problem }) => `${problem.lines.length > 1} ${"hubs" in problem}`);
  expect(new Set(features)).toEqual(new Set(["true false", "false true", "true true"]));
});

const LINES = [
  { name: "one", slots: 1, admPrice: 0.3 },
  { name: "two", slots: 2, admPrice: 1 },
];

// A UPSR triangle with two slots: five ADMs; six small ones; or four, if N1 switches the circuit of the other two.
test.each([
  [{ prices: { adm: 10, wavelength: 1 } }, 52],
  [{ lines: LINES, prices: { wavelength: 0.1 } }, 2.1],
  [{ hubs: ["N1"], prices: { adm: 10, wavelength: 1, switching: 2 } }, 44],
])("the textbook model with %j costs %d", async (keys, cost) => {
  const found = [];
  const problem = parseProblem({ ...allToAll("upsr", 3, 2), ...keys });
  const run = await highs({ entrant: parseEntrant("highs:time=100"), problem, seed: 1 });
  await run((finding) => found.push(finding.value));
  expect(Math.min(...found)).toBe(cost);
  const results = [{ name: "triangle", problem, runs: [[{ trace: [[1, cost]] }]] }];
  expect(comparisonTables(results, [parseEntrant("highs")], 1)).toMatch(/^Cost: .*Cost in all/s);
});

test("a solution that breaks the model is not counted", () => {
  const model = textbookModel(toArcRing(allToAll("blsr", 3, 1)));
  expect(() =>
    valueOfSolution(
      model,
      model.upper.map(() => 0),
    ),
  ).toThrow("breaks the model");
});

test("runs without a result are shown as such, and never make a total look better", () => {
  const entrants = ["search", "highs"].map(parseEntrant);
  const runs = [
    [
      {
        trace: [
          [0.1, 9],
          [0.5, 7],
        ],
        bound: 6,
      },
      { trace: [[0.2, 8]] },
    ],
    [{ trace: [[2, 14]] }, { trace: [] }],
  ];
  const problem = allToAll("upsr", 4, 3);
  const results = [
    { name: "a|b", problem, runs },
    { name: "c", problem, runs: [runs[0], [{ trace: [] }, { trace: [] }]] },
  ];
  const tables = comparisonTables(results, entrants, 2);
  expect(tables).toContain("| a\\|b | 3 | 6 | 6 | 7.5 (7 to 8) | 14, 1 of 2 runs |");
  expect(tables).toContain("| search | 1 s | 4 of 4 | 15 | 7.1% | 12 |\n| highs | 5 s | 1 of 4 | n/a | 100.0% | n/a |");
  expect(comparisonChart("", results, entrants).series.map(({ points }) => points.at(-1)[1])).toEqual([15, 22, 12]);
});

test("the built command compares solvers on a folder of problems", () => {
  const { stdout, read } = bench(
    "compare search:time=60,threads=1 highs:time=60 --problems problems --seeds 1 --out out --baseline highs:time=60",
  );
  expect(stdout).toMatch(/\| four \| 3 \| 6 \| 7 \| 7 \| 7 \|.*limits span loads only/s);
  expect(stdout).toMatch(/\| four \| 7 at [\d.]+ s \| [\d.]+× \|\n\| Runs that reached it \| +\| 1 of 1 \|/);
  expect(read("out/comparison.md")).toBe(stdout);
  expect(read("out/comparison.svg")).toContain("ADMs against time");
});

test("the built command makes calls at once, with the pool and without", () => {
  const { stdout, read } = bench("load --calls 2 --time 0.01 --out out");
  const rows = [...stdout.matchAll(/^\| ([a-z, ]+) \| (\d+) \| (\d+) \|/gim)];
  expect(rows.map(([, name]) => name)).toEqual(["No threads, cold", "No threads, warm", "Pool, cold", "Pool, warm"]);
  for (const [, , adms, bound] of rows) expect(Number(adms)).toBeGreaterThanOrEqual(Number(bound));
  expect(read("out/load.md")).toBe(stdout);
});

test.each([
  ["simplex", "no such solver"],
  ["highs:threads=2", "one of time"],
  ["search:strategies=luck", "no search strategy"],
  ["search:solver=on", "give solver=off"],
  ["highs:start=search", "give start=paper"],
  ["search:commit=no-such-commit", '"no-such-commit" was not found'],
  ["paper search --baseline highs", "this comparison has paper search"],
  ["cp-sat --cp-sat problems", "not installed"],
])("refuses compare %s", (line, text) => {
  expect(bench(`compare ${line} --problems problems`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(text),
  });
});
