import { countingBounds } from "@ring/bounds";
import { generateTraffic, toArcRing } from "@ring/model";
import { expect, test } from "vitest";
import { planRing } from "../../src/index.ts";

const problem = { ring: "unidirectional", slots: 3, ...generateTraffic({ pattern: "uniform", nodes: 5 }) };
const groomer = { name: "one-each", groom: (circles) => circles.map((_, circle) => [circle]) };
const idle = { name: "idle", share: () => 1, *search() {} };

test.each([{ iterations: 50 }, { time: 600, threads: 2 }])(
  "without the solver, a strategy that offers nothing leaves the first plan: %j",
  async (effort) => {
    const options = { groomer, strategies: [idle], ...effort };
    const { plan, bounds, stopped } = await planRing(problem, { ...options, solver: false });
    expect([plan.summary.adms, stopped]).toEqual([20, "finished"]);
    expect(bounds).toEqual(countingBounds(toArcRing(plan.problem)));
    expect((await planRing(problem, options)).plan.summary.adms).toBeLessThan(20);
  },
);

test.each([{ solver: "off" }, { solver: false, method: "exact" }])("%j is refused", async (options) => {
  await expect(planRing(problem, options)).rejects.toMatchObject({ faults: [{ place: "solver" }] });
});
