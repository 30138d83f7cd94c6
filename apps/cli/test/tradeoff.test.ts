import { checkPlan } from "@ring/model";
import { expect, test } from "vitest";
import { workFolder } from "./run-ring.ts";

/** Three separate pairs on 3 slots: two wavelengths must split a pair. */
const pairs = (...ends) => ({
  format: "ring-problem",
  version: 1,
  ring: "unidirectional",
  slots: 3,
  nodes: [..."ABCDEF"],
  demands: ends.map(([from, to]) => ({ from, to, count: 2 })),
});
const files = { "p.json": pairs("AB", "CD", "EF"), "first.json": pairs("AB", "CD") };
const EFFORT = "--iterations 10 --threads 1";

test("prints a table and a chart, and saves the curve and the cheapest plan", () => {
  const { ring, read } = workFolder(files);
  const { stdout } = ring(
    `tradeoff p.json ${EFFORT} --adm-price 1 --wavelength-price 3 -o curve.csv --save-plan plan.json`,
  );
  expect(stdout).toContain("From 8 ADMs on 2 wavelengths to 6 ADMs on 3 wavelengths.");
  expect(stdout).toMatch(/2 +8 +\d +14 +.*cheapest\n +3 +6 +6 +15 +optimal\n/);
  expect(stdout).toMatch(/8 ┤.{3}●.*\n7 ┤.*\n6 ┤.{7}───●───\n/);
  expect(read("curve.csv")).toMatch(
    /^wavelengths,status,adms,adms_lower_bound,cost,cheapest\n2,.*,14,true\n3,optimal,6,6,15,false\n$/,
  );
  expect(checkPlan(JSON.parse(read("plan.json")))).toMatchObject({ valid: true, adms: 8, wavelengths: 2 });
});

test("counts new ADMs on a live ring, as JSON and as a picture", () => {
  const { ring, read } = workFolder(files);
  ring(`plan first.json ${EFFORT} -o live.json`);
  const { points } = JSON.parse(ring(`tradeoff p.json --keep live.json ${EFFORT} --json -o curve.svg`).stdout);
  expect(points.map(({ newAdms, plan }) => [newAdms, checkPlan(plan).valid])).toEqual([
    [4, true],
    [2, true],
  ]);
  expect(read("curve.svg")).toContain("New ADMs against wavelengths");
});

test.each([
  ["--max-wavelengths 1", 1, "No plan exists"],
  ["--adm-price 2", 2, "--wavelength-price"],
  ["--objective adms", 2, "unknown option"],
  ["-o curve.json", 2, ".csv or .svg"],
  ["-o a.csv --save-plan ./a.csv", 2, "its own file"],
  ["--save-plan p.json", 2, "overwrite an input"],
])("tradeoff %s ends with status %i", (line, status, text) => {
  expect(workFolder(files).ring(`tradeoff p.json ${line}`)).toMatchObject({
    status,
    stderr: expect.stringContaining(text),
  });
});
