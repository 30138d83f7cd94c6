// A program to bundle. It uses readers, writers, the planner and HiGHS, and reads no file of its own.
import { patternBound } from "@ring/bounds/lp";
import { readPlan, readProblem, writePlan } from "@ring/io";
import { checkPlan, toArcRing } from "@ring/model";

const TRAFFIC = "from,to,count\nA,B,3\nA,C,5\nB,D,3\nC,D,1\nB,C,2\nA,E,3\nD,E,2";

export async function report(planRing) {
  const { problem } = await readProblem(TRAFFIC, { ring: "upsr", slots: 4 });
  const { plan, bounds, warnings } = await planRing(problem, { iterations: 30, threads: 2 });
  const readBack = await readPlan(await writePlan(plan, "xlsx"));
  const bound = await patternBound(toArcRing(problem), { steps: 30 });
  const solved = [...bounds, bound].filter(({ name }) => /pattern-lp|branch-and-price/.test(name)).length;
  // This shows that the ring needs HiGHS, and that its address is not ignored.
  const refusal = await patternBound(toArcRing(problem), { steps: 30, highsUrl: "missing.wasm" }).catch(
    ({ code }) => code,
  );
  return { warnings, solved: solved >= 2, refusal, valid: checkPlan(readBack.plan).valid };
}
