// Plans a problem file in worker threads, and reads the plan back from a workbook.
import { readFileSync } from "node:fs";
import { planRing } from "@ring/groom/node";
import { readPlan, readProblem, writePlan } from "@ring/io";
import { checkPlan } from "@ring/model";

let workers = 0;
process.on("worker", () => workers++);

const { problem } = await readProblem(readFileSync(process.argv[2]));
const { plan, bounds, warnings } = await planRing(problem, { threads: 2, iterations: 200 });
const readBack = await readPlan(await writePlan(plan, "xlsx"));
console.log(JSON.stringify({ workers, warnings, bounds, summary: plan.summary, check: checkPlan(readBack.plan) }));
