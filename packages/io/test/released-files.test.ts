import { readdirSync, readFileSync } from "node:fs";
import { checkPlan } from "@ring/model";
import { describe, expect, test } from "vitest";
import { readPlan, readProblem } from "../src/index.ts";
import { placesOf, settingsOf } from "./write/plans.ts";

/** Each release has a folder, named for its commit, of files that its own `ring` saved. Twins differ only in extension. */
const FIXTURES = new URL("fixtures/", import.meta.url);
const FILES = ["952bc28", "e6e84d0", "a846fa8"].flatMap((release) =>
  readdirSync(new URL(release, FIXTURES)).map((name) => `${release}/${name}`),
);
const named = (pattern) => FILES.filter((file) => pattern.test(file));
const bytesOf = (file) => readFileSync(new URL(file, FIXTURES));
const jsonOf = (file) => JSON.parse(bytesOf(file.replace(/\w+$/, "json")));

/** A table has a row for each circuit, and so need not group them into the same demands. */
const contentOf = (problem) => ({
  ...settingsOf(problem),
  circuits: problem.demands
    .flatMap(({ count, ids, width = 1, services, ...rest }) =>
      Array.from({ length: count }, (_, k) => ({ ...rest, width, id: ids?.[k], share: services && services / count })),
    )
    .map((circuit) => JSON.stringify(circuit, Object.keys(circuit).sort()))
    .sort(),
});

describe("a file that a release saved opens whole", () => {
  test.each(named(/problem\.json$/))("%s", async (file) => {
    expect((await readProblem(bytesOf(file))).problem).toEqual(jsonOf(file));
  });

  test.each(named(/plan\.json$/))("%s", async (file) => {
    const { plan } = await readPlan(bytesOf(file));
    expect(plan).toEqual(jsonOf(file));
    expect(checkPlan(plan).violations).toEqual([]);
  });

  test.each(named(/problem\.csv$/))("%s", async (file) => {
    const { problem } = await readProblem(bytesOf(file));
    expect(contentOf(problem)).toEqual(contentOf(jsonOf(file)));
  });

  test.each(named(/plan\.(csv|xlsx)$/))("%s", async (file) => {
    const [{ plan }, saved] = [await readPlan(bytesOf(file)), jsonOf(file)];
    expect(contentOf(plan.problem)).toEqual(contentOf(saved.problem));
    expect(placesOf(plan)).toEqual(placesOf(saved));
    expect([plan.lines, plan.provenance]).toEqual([saved.lines, saved.provenance]);
    expect(checkPlan(plan)).toEqual({ ...checkPlan(saved), valid: true });
  });
});
