import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { BoundRule } from "@ring/bounds";
import { RingError } from "@ring/model";
import type { Solver } from "./solver.ts";

/**
 * One of Ring's own methods, through the same call that users make. This checkout and an earlier commit are loaded and
 * timed by the same code.
 */
export const solver: Solver = async ({ entrant, problem, seed, ringFolder }) => {
  const { solver: method, time, threads, strategies, alone, bounds, circles, groomer } = entrant;
  const { resolve } = createRequire(join(ringFolder, "packages/groom/package.json"));
  const load = (name: string) => import(pathToFileURL(resolve(name)).href);
  const { BOUND_RULES }: typeof import("@ring/bounds") = await load("@ring/bounds");
  const { NoPlanError }: typeof import("@ring/groom") = await load("@ring/groom");
  const { planRing }: typeof import("@ring/groom/node") = await load("@ring/groom/node");
  return async (report) => {
    try {
      const { plan } = await planRing(problem, {
        ...(method === "paper"
          ? { method }
          : { method: method === "exact" ? method : "search", seed, threads, strategies }),
        ...(alone && { solver: false }),
        time,
        boundRules: bounds?.map((name) => findBoundRule(BOUND_RULES, name)),
        circleBuilder: circles,
        groomer,
        onProgress: ({ adms, cost: value = adms }) => value !== undefined && report({ value }),
      });
      const { adms, admsLowerBound, cost } = plan.summary;
      report({ value: cost?.total ?? adms });
      report({ bound: cost?.lowerBound ?? admsLowerBound });
    } catch (error) {
      if (!(error instanceof NoPlanError)) throw error;
    }
  };
};

function findBoundRule(rules: readonly BoundRule[], name: string): BoundRule {
  const rule = rules.find((known) => known.name === name);
  if (rule) return rule;
  const names = rules.map((known) => known.name).join(", ");
  throw new RingError("invalid-option", `There is no bound "${name}"; choose from ${names}.`);
}
