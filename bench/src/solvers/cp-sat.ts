import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { toArcRing } from "@ring/model";
import type { Solver } from "./solver.ts";
import { countAdms, textbookModel } from "./textbook-model.ts";

/** The little of `or-tools-wasm/cp-sat` that is used. The package is too large to install for its types. */
interface CpSat {
  CpModel: new (proto: object) => object;
  CpSolver: new () => {
    solve(
      model: object,
      parameters: { maxTimeInSeconds: number; numSearchWorkers: number; randomSeed?: number },
      callbacks?: { onSolution(response: { solution?: unknown[] }): void },
    ): Promise<unknown>;
  };
}

/** CP-SAT shares its work among different searches, and does poorly with fewer than this even on fewer cores. */
const DEFAULT_WORKERS = 4;

/** The module's URL, if `or-tools-wasm` can be imported from a folder. */
export function findCpSat(folder: string): string | undefined {
  try {
    return pathToFileURL(createRequire(resolve(folder, "index.js")).resolve("or-tools-wasm/cp-sat")).href;
  } catch {
    return undefined;
  }
}

/** The textbook model on OR-Tools CP-SAT. */
export const solver: Solver = async ({ entrant, problem, seed, cpSatFolder }) => {
  const { CpModel, CpSolver }: CpSat = await import(findCpSat(cpSatFolder) ?? "or-tools-wasm/cp-sat");
  const numSearchWorkers = entrant.threads ?? DEFAULT_WORKERS;
  // The first solve compiles the WebAssembly and starts its threads.
  await new CpSolver().solve(new CpModel({ variables: [{ domain: [0, 1] }] }), {
    maxTimeInSeconds: 1,
    numSearchWorkers,
  });
  return async (report) => {
    const began = performance.now();
    const textbook = textbookModel(toArcRing(problem));
    const adms = Array.from({ length: textbook.adms }, (_, variable) => variable);
    const model = new CpModel({
      variables: textbook.upper.map((upper) => ({ domain: [0, upper] })),
      constraints: textbook.rows.map(({ indices, values, lower, upper }) => ({
        linear: { vars: indices, coeffs: values, domain: [lower, upper] },
      })),
      objective: { vars: adms, coeffs: adms.map(() => 1) },
    });
    const maxTimeInSeconds = Math.max(0.001, entrant.time - (performance.now() - began) / 1000);
    await new CpSolver().solve(
      model,
      { maxTimeInSeconds, numSearchWorkers, randomSeed: seed },
      { onSolution: ({ solution = [] }) => report({ adms: countAdms(textbook, solution.map(Number)) }) },
    );
  };
};
