import { type Problem, parseProblem, type Rate } from "@ring/model";
import type { ReadOptions } from "../options.ts";
import { type Remarks, refuse } from "../remarks.ts";
import type { Entry, Traffic } from "../traffic.ts";
import { toDemands } from "./demands.ts";
import { ringOrder } from "./ring-order.ts";
import { type Load, settleRing } from "./ring-settings.ts";

/** The rates and bandwidths that some entries ask for. */
export function loadOf(entries: readonly Pick<Entry, "rate" | "unit" | "value">[]): Load {
  const rates = new Map<string, Rate>();
  for (const { rate, value } of entries) if (rate && value > 0) rates.set(rate.name, rate);
  return { rates: [...rates.values()], divisible: entries.some(({ unit }) => unit) };
}

/** Gives a file's traffic the meaning that the options say. */
export function buildProblem(traffic: Traffic, options: ReadOptions, remarks: Remarks): Problem {
  const file = traffic.settings ?? {};
  let ring: ReturnType<typeof settleRing>;
  try {
    ring = settleRing(file, options, loadOf(traffic.entries), remarks);
  } catch (error) {
    // Bad rows come first: they may be why the options do not fit.
    remarks.stopIfFaulty();
    throw error;
  }
  const demands = toDemands(traffic, ring, options, remarks);
  const nodes = file.nodes && !options.order ? file.nodes : ringOrder(traffic, options.order, remarks);
  if (nodes.length < 2) refuse("The file has no demands: it names fewer than two nodes.");
  return parseProblem({ ...ring.settings, nodes, demands });
}
