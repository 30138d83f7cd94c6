import { bestBound } from "@ring/bounds";
import { NoPlanError, planRing } from "@ring/groom";
import type { PlanOptions, PlanResult } from "@ring/groom/node";
import { readProblem, writePlan } from "@ring/io";
import { checkPlan, type Plan, type ProblemInput, type RingErrorCode } from "@ring/model";

export async function report(csv: string): Promise<Uint8Array | RingErrorCode> {
  const { problem } = await readProblem(csv, { ring: "upsr", slots: 16 });
  try {
    const { plan, bounds } = await planRing(problem, { time: 1, signal: AbortSignal.timeout(500) });
    const slack: number = checkPlan(plan satisfies Plan).adms - bestBound(bounds, "adms");
    return await writePlan(plan, "html", { title: `Within ${slack} ADMs` });
  } catch (error) {
    if (error instanceof NoPlanError) return error.code;
    throw error;
  }
}

export const plan: (problem: ProblemInput, options: PlanOptions) => Promise<PlanResult> = planRing;

// These two errors would vanish if the declarations fell back to `any`.
// @ts-expect-error: there is no such kind of ring
export const mesh: ProblemInput = { ring: "mesh", slots: 4, nodes: [], demands: [] };
// @ts-expect-error: there is no such method
export const guess = () => planRing(mesh, { method: "guess" });
