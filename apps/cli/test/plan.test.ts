import { spawn } from "node:child_process";
import { once } from "node:events";
import { checkPlan, parsePlan } from "@ring/model";
import { expect, test } from "vitest";
import { problemOf, QUICK, row, TWO_PAIRS } from "./rings.ts";
import { RING, workFolder } from "./run-ring.ts";

function validPlan({ status, stdout, stderr }) {
  expect(status, stderr).toBe(0);
  const plan = parsePlan(JSON.parse(stdout));
  expect(checkPlan(plan).violations).toEqual([]);
  return plan;
}

test("--json prints the plan and nothing else", () => {
  const run = workFolder({ "p.json": TWO_PAIRS }).ring("plan p.json --json");
  expect(validPlan(run).summary).toMatchObject({ adms: 4, wavelengths: 2, admsLowerBound: 4, optimal: true });
  expect(run.stderr).toBe("");
});

test("the report gives the reading, the ADM map, the bounds and the saving", () => {
  const { stdout } = workFolder({ "p.json": TWO_PAIRS }).ring("plan p.json");
  expect(stdout).toContain("4 clockwise: Ash, Birch, Cedar, Dogwood");
  expect(stdout).toMatch(row("Ash", 1, "(● +·|· +●)"));
  expect(stdout).toMatch(row("ADMs", 4, 4, "0%"));
  expect(stdout).toContain("193.2");
  expect(stdout).toContain("4 ADMs on 2 wavelengths: optimal");
  expect(stdout).toContain("would take 8: this plan saves 50%");
});

test("a ring too large for the map gets a list, within the width of the page", () => {
  const { stdout } = workFolder().ring("plan --uniform 30 --slots 2 --method paper");
  expect(stdout).toMatch(row("Node", "ADMs", "On wavelengths"));
  expect(Math.max(...stdout.split("\n").map((line) => line.length))).toBeLessThanOrEqual(100);
});

test("- reads standard input, and the assumptions go to standard error beside JSON", () => {
  const input = "from,to,count\nA,B,2\nB,C,1\nC,B,1\n";
  const run = workFolder().ring(`plan - --ring upsr --slots 4 --json ${QUICK}`, { input });
  expect(validPlan(run).circuits).toHaveLength(4);
  expect(run.stderr).toContain("standard input");
  expect(run.stderr).toMatch(/^warning: .*--reverse/m);
});

test.each([
  ["", { ring: "unidirectional", duplex: true }, 10],
  ["--one-way --count 2", { ring: "unidirectional", duplex: false }, 40],
  ["--ring bidirectional --routing any", { ring: "bidirectional", routing: "any" }, 10],
  ["--ring bidirectional --one-way", { ring: "bidirectional", duplex: false }, 20],
])("--uniform 5 --slots 4 %s", (flags, problem, circuits) => {
  const plan = validPlan(workFolder().ring(`plan --uniform 5 --slots 4 ${flags} --json ${QUICK}`));
  expect(plan.problem).toMatchObject({ ...problem, slots: 4 });
  expect(plan.circuits).toHaveLength(circuits);
});

test("the paper's method takes a time limit", () => {
  const run = workFolder().ring(
    "plan --uniform 6 --ring blsr2 --line OC-12 --tributary STS-1 --method paper --time 1 --json",
  );
  expect(validPlan(run).problem.slots).toBe(6);
});

test("a time limit that reading has used up still gives a plan", () => {
  expect(validPlan(workFolder().ring("plan examples/metro.json --time 0.001 --json")).summary.adms).toBeGreaterThan(0);
});

test("the seed, iterations and threads decide the plan", () => {
  const { ring } = workFolder();
  const circuits = (seed) =>
    validPlan(ring(`plan examples/regional.json --iterations 5 --threads 2 --seed ${seed} --json`)).circuits;
  const first = circuits(7);
  expect(circuits(7)).toEqual(first);
  expect(circuits(8)).not.toEqual(first);
});

test("the objective decides which count comes first", () => {
  // Pairs of 3 circuits fit 4 slots one to a wavelength. On 3 wavelengths, one pair must be split three ways.
  const nodes = [..."ABCDEFGH"];
  const demands = [0, 2, 4, 6].map((k) => [nodes[k], nodes[k + 1], 3]);
  const { ring } = workFolder({ "p.json": problemOf(nodes, demands) });
  const summary = (objective) =>
    validPlan(ring(`plan p.json --objective ${objective} --iterations 100 --threads 1 --json`)).summary;
  expect(summary("adms")).toMatchObject({ adms: 8, wavelengths: 4 });
  expect(summary("wavelengths")).toMatchObject({ adms: 12, wavelengths: 3 });
});

test("no plan within the limits is status 1, with the reason", () => {
  const { status, stdout, stderr } = workFolder({ "p.json": TWO_PAIRS }).ring("plan p.json --max-wavelengths 1 --json");
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(/proved.*needs 2 wavelengths/);
});

test("Ctrl-C gives the best plan so far, even when it arrives twice at once", async () => {
  const args = [RING, ..."plan --uniform 40 --slots 7 --ring blsr4 --time 600 --threads 1 -o plan.json".split(" ")];
  const { folder, ring } = workFolder();
  const child = spawn(process.execPath, args, { cwd: folder });
  let stdout = "";
  child.stdout.on("data", (text) => {
    stdout += text;
  });
  await once(child.stdout, "data");
  child.kill("SIGINT");
  child.kill("SIGINT");
  expect(await once(child, "close")).toEqual([0, null]);
  expect(stdout).toContain("best plan so far");
  expect(ring("check plan.json").status).toBe(0);
});
