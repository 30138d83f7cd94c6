import { checkPlan, generateTraffic, parseProblem, Random, toArcRing, toCircuits } from "@ring/model";
import { afterEach, expect, it, vi } from "vitest";
import { toSolution, withinLimits } from "../../src/core/evaluator.ts";
import { planRing } from "../../src/index.ts";
import { createKernel } from "../../src/search/adm-sets/kernel.ts";
import { annealInParts } from "../../src/search/adm-sets/parts.ts";
import { construct } from "../../src/search/construct/construct.ts";
import { firstFit } from "../../src/search/rebuild/first-fit.ts";
import { denseProblem, KINDS, seedsUpTo, variedProblem } from "../seeded-problems.ts";

const violations = (problem, placements) =>
  checkPlan({ problem, circuits: toCircuits(problem, placements) }).violations;

afterEach(() => vi.unstubAllGlobals());

it("constructs a valid plan for every kind of ring", () => {
  for (const seed of seedsUpTo(56)) {
    const problem = variedProblem(seed);
    expect(violations(problem, construct(toArcRing(problem))), `seed ${seed}`).toEqual([]);
  }
});

it("constructs nothing on too few wavelengths", () => {
  expect(construct({ ...toArcRing(denseProblem(KINDS[0], 10, 4)), maxWavelengths: 3 })).toBeUndefined();
});

it("starts a large bidirectional ring well below the paper's plan", async () => {
  const traffic = generateTraffic({ pattern: "gravity", nodes: 40, seed: 1, duplex: true });
  const { plan, paper } = await planRing({ ...KINDS[2], slots: 16, ...traffic }, { iterations: 0 });
  expect(plan.summary.adms).toBeLessThan(0.85 * paper.adms);
});

it.each(KINDS)("improves a plan of many wavelengths in parts, within its limit: $ring, duplex $duplex", (kind) => {
  const demands = denseProblem(kind, 44, 2).demands.map((demand) => ({ ...demand, count: 3 }));
  const problem = parseProblem({ ...denseProblem(kind, 44, 2), demands });
  const first = toSolution({ ring: toArcRing(problem) }, firstFit({ ring: toArcRing(problem), objective: "adms" }));
  const task = { ring: { ...toArcRing(problem), maxWavelengths: first.wavelengths }, objective: "adms" };
  let best = first;
  let steps = 0;
  const offer = (placements) => {
    best = toSolution(task, placements);
  };
  const context = { ...task, random: new Random(1), best: () => best, spent: () => steps / 200, offer };
  const search = annealInParts(createKernel(), context, first);
  for (; best === first && steps < 2000; steps++) search.next();
  expect(best.adms).toBeLessThan(first.adms);
  expect(violations(problem, best.placements)).toEqual([]);
  expect(withinLimits(task, best)).toBe(true);
});

it("searches on, with a warning, where WebAssembly cannot start", async () => {
  const problem = denseProblem(KINDS[2], 14, 8);
  const first = await planRing(problem, { iterations: 0 });
  const refuse = class {
    constructor() {
      throw new RangeError("out of memory");
    }
  };
  vi.stubGlobal("WebAssembly", Object.create(WebAssembly, { Instance: { value: refuse } }));
  const { plan, warnings } = await planRing(problem, { iterations: 30 });
  expect(plan.summary.adms).toBeLessThan(first.plan.summary.adms);
  expect(warnings).toContain("WebAssembly could not run, so the search is weaker than it could be: out of memory");
});
