import { checkPlan, parsePlan, parseProblem } from "@ring/model";
import { describe, expect, it } from "vitest";
import { writePlan, writeProblem } from "../../src/index.ts";
import { AWKWARD_NAMES, decode, fixturePlan, fixtureText, randomPlan, stackedPlan } from "./plans.ts";

describe("version 1 files", () => {
  it("open whole, with no key lost or changed", () => {
    const [problem, plan] = ["problem-v1.json", "plan-v1.json"].map((name) => JSON.parse(fixtureText(name)));
    expect(parseProblem(problem)).toStrictEqual(problem);
    expect(parsePlan(plan)).toStrictEqual(plan);
    expect(checkPlan(plan).violations).toEqual([]);
  });

  it("are written again byte for byte", async () => {
    expect(decode(await writePlan(fixturePlan(), "json"))).toBe(fixtureText("plan-v1.json"));
    expect(decode(writeProblem(fixturePlan().problem, "json"))).toBe(fixtureText("problem-v1.json"));
  });
});

describe("JSON", () => {
  it("gives back any plan and problem, and holds nothing that acts on a terminal", async () => {
    for (let seed = 0; seed < 100; seed++) {
      const plan = randomPlan(seed, [...AWKWARD_NAMES, "\ud800", "\u2028"]);
      const text = decode(await writePlan(plan, "json"));
      expect(JSON.parse(text)).toStrictEqual(plan);
      expect(text.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Bidi_Control}]/u);
      expect(JSON.parse(decode(writeProblem(plan.problem, "json")))).toStrictEqual(plan.problem);
    }
  });

  it("changes one line when one circuit moves", async () => {
    const [before, after] = [fixturePlan(), fixturePlan()];
    after.circuits[1].slots = [5];
    const [old, changed] = await Promise.all(
      [before, after].map(async (plan) => decode(await writePlan(plan, "json")).split("\n")),
    );
    expect(changed.filter((line, k) => line !== old[k])).toEqual([
      '    { "demand": 0, "wavelength": 0, "slots": [5], "direction": "cw" },',
    ]);
  });

  it("does not depend on the order of the keys that it is given", () => {
    const { problem } = fixturePlan();
    const reversed = Object.fromEntries(Object.entries(problem).reverse());
    expect(writeProblem(reversed, "json")).toEqual(writeProblem(problem, "json"));
  });

  it("writes a plan of many chunks whole", async () => {
    const plan = stackedPlan(10, 20, 20);
    expect(JSON.parse(decode(await writePlan(plan, "json")))).toEqual(plan);
  });
});
