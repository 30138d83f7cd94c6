import { rateName } from "@ring/io/internal/wording";
import type { Problem } from "@ring/model";
import { section } from "../terminal/layout.ts";
import type { Line } from "../terminal/print.ts";
import { filledColumns } from "../terminal/table.ts";

/** Every demand of a problem. */
export function describeDemands(problem: Problem): Line[] {
  if (problem.demands.length === 0) return [];
  const wide = problem.demands.some(({ width = 1 }) => width > 1);
  const rows = problem.demands.map((demand) => {
    const { from, to, count, width = 1, ids = [] } = demand;
    return [from, to, count, rateName(problem, demand) ?? "", wide ? width : "", ids.join(", ")];
  });
  return section("Demands", filledColumns(["From", "To", "Circuits", "Rate", "Slots each", "Ids"], rows));
}
