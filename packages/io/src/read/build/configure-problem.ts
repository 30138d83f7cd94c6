import {
  carryRate,
  type Demand,
  type Framing,
  findRate,
  type Problem,
  type ProblemInput,
  parseProblem,
  type Rate,
  TRIBUTARY_NAMES,
} from "@ring/model";
import { checkOptions } from "../check-options.ts";
import type { ReadOptions } from "../options.ts";
import { Remarks, refuseOption } from "../remarks.ts";
import { loadOf } from "./build-problem.ts";
import { roundUp } from "./circuit-ids.ts";
import { carriageOn } from "./measure.ts";
import { ringOrder } from "./ring-order.ts";
import { type RingSettings, settleRing } from "./ring-settings.ts";

/**
 * Lays the ring, rate, limit and order options over a problem. Demands keep their order; those that name a rate are
 * sized again when the line or tributary changes.
 * @throws RingError `invalid-option` for an option that only applies to reading a file, or that does not fit.
 */
export function configureProblem(problem: ProblemInput, options: ReadOptions): Problem {
  checkOptions(options);
  const idle = new Remarks();
  idle.unused(options, ["sheet", "layout", "columns", "decimal", "reverse"], "it applies to reading a file");
  if (idle.warnings.size > 0) refuseOption([...idle.warnings].join("\n"));
  return overrideProblem(parseProblem(problem), options, new Remarks());
}

/** As `configureProblem`, for checked arguments, telling what changed. */
export function overrideProblem(problem: Problem, options: ReadOptions, remarks: Remarks): Problem {
  if (options.perCircuit !== undefined) {
    refuseOption("--per-circuit applies to amounts of traffic, and these demands are circuits already; leave it out.");
  }
  remarks.unused(options, ["reverse"], "the demands of a saved problem or plan are kept as they are");
  if (options.oneWay && problem.duplex) remarks.note("With --one-way, each demand runs only from its first node.");
  const reframed = options.line ?? options.tributary;
  const before = reframed ? framingOf(problem) : undefined;
  const rated = before ? problem.demands.map(({ rate = "", count }) => ({ rate: findRate(rate), value: count })) : [];
  const file = { ...problem, tributary: problem.tributary ?? before?.tributary.name };
  const ring = settleRing(file, options, loadOf(rated), remarks);
  const demands = reframed
    ? problem.demands.map((demand, index) => resize(demand, index, before, ring, remarks))
    : problem.demands;
  remarks.stopIfFaulty();
  const nodes = options.order ? ringOrder(problem, options.order, remarks) : problem.nodes;
  return parseProblem({ ...ring.settings, nodes, demands });
}

/** What a problem's slots hold: as it says, or else as the widths of its named rates show. */
function framingOf({ line: lineName = "", tributary: named = "", demands }: Problem): Framing | undefined {
  const line = findRate(lineName);
  const widths = new Map(demands.map(({ rate = "", width = 1 }) => [rate, width]));
  const sized = [...widths].flatMap(([name, width]) => {
    const rate = findRate(name);
    return rate && !rate.member && (rate.sts1 ?? 1) >= 1 ? [{ rate, width }] : [];
  });
  const explains = (tributary: Rate) =>
    sized.length > 0 &&
    sized.every(({ rate, width }) => {
      const carriage = carryRate(rate, { tributary, line });
      return carriage?.width === width && carriage.share === 1;
    });
  const tributary = findRate(named) ?? TRIBUTARY_NAMES.flatMap((name) => findRate(name) ?? []).find(explains);
  return tributary && { tributary, line };
}

function resize(demand: Demand, index: number, before: Framing | undefined, ring: RingSettings, remarks: Remarks) {
  const rate = findRate(demand.rate ?? "");
  if (before && before.tributary.name !== ring.framing?.tributary.name && !rate) {
    remarks.warn(`Demands that name no rate keep their widths, now in ${ring.settings.tributary} slots.`);
  }
  const old = rate && before && carryRate(rate, before);
  if (!rate || !old || demand.count === 0) return demand;
  const now = carriageOn(ring, rate, remarks);
  if (typeof now === "string") {
    remarks.fault({ place: `demands[${index}]` }, now);
    return demand;
  }
  if (now.width === old.width && now.share === old.share) return demand;
  remarks.note(`Demands that name a rate were sized again, for ${ring.settings.tributary} slots.`);
  const width = now.width > 1 ? now.width : undefined;
  if (now.share === old.share) return { ...demand, width };
  if (demand.ids) remarks.warn(`The ids of ${rate.name} circuits were dropped, since their number changed.`);
  return { ...demand, width, count: roundUp((demand.count / old.share) * now.share), ids: undefined };
}
