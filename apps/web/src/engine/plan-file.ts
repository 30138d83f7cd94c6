import type { Plan } from "@ring/model";

/** A plan as JSON in a blob, which passes between threads without being copied, however large it is. */
export interface PlanFile {
  key: string;
  file: Blob;
}

let opened: { key: string; plan: Promise<Plan> } | undefined;

/** A name that nothing else has. `crypto.randomUUID` is missing on plain HTTP. */
export const newKey = () => crypto.getRandomValues(new Uint32Array(3)).join("-");

/** Packs a plan for the page to hold. */
export const packPlan = (plan: Plan): PlanFile => ({ key: newKey(), file: new Blob([JSON.stringify(plan)]) });

/** Unpacks a plan, and remembers the last one. */
export function openPlan({ key, file }: PlanFile): Promise<Plan> {
  if (opened?.key !== key) opened = { key, plan: file.text().then(JSON.parse) };
  return opened.plan;
}
