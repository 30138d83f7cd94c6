import { checkSummary } from "./check-summary.ts";
import { CollisionGrid } from "./collision-grid.ts";
import { eachLayer, type Layer } from "./equipment/layers.ts";
import { show } from "./errors.ts";
import type { Leg, PlacedCircuits } from "./legs.ts";
import type { Plan, Summary } from "./plan.ts";
import { isPriced, pricesOf, roundCost } from "./prices.ts";
import { type Line, type Problem, SIZE_LIMITS } from "./problem.ts";
import { isAligned, type SlotRule, slotRule } from "./slot-rule.ts";

/** Stable names for the rules that a plan must obey. */
export type Rule =
  | "demand"
  | "count"
  | "id"
  | "wavelength"
  | "slots"
  | "alignment"
  | "direction"
  | "routing"
  | "collision"
  | "line"
  | "switching"
  | "adm-limit"
  | "summary";

/** One broken rule. The message counts from 1, as equipment does. */
export interface Violation {
  rule: Rule;
  message: string;
  /** An index into the plan's `circuits`, where one circuit is at fault. */
  circuit?: number;
}

/** The checker's own counts, and every broken rule. */
export interface CheckResult {
  valid: boolean;
  adms: number;
  wavelengths: number;
  /** Where the problem has lines or prices. */
  cost?: number;
  violations: Violation[];
}

type Counted = Pick<Layer, "wavelength" | "line" | "nodes">;
type Report = (rule: Rule, message: string, circuit?: number) => void;

/** Checks circuits against their problem, and the summary, if there is one, against a recount. */
export function checkPlan(plan: Pick<Plan, "problem" | "lines" | "circuits"> & { summary?: Summary }): CheckResult {
  const { problem, summary } = plan;
  const reportTo =
    (list: Violation[]): Report =>
    (rule, message, circuit) => {
      if (circuit === undefined) list.push({ rule, message });
      else list.push({ rule, message: `${nameCircuit(plan, circuit)} ${message}`, circuit });
    };
  const [violations, collisions]: Violation[][] = [[], []];
  const [report, reportCollision] = [reportTo(violations), reportTo(collisions)];

  const rules = problem.demands.map((demand) => slotRule(problem, demand));
  const grid = new CollisionGrid(problem);
  const layers: Counted[] = [];
  for (const { wavelength, line, nodes, legs } of eachLayer(plan)) {
    checkLegs(problem, legs, rules, line, report);
    for (const { leg, other, slot, span } of grid.collisionsOf(legs)) {
      const ends = `${problem.nodes[span]} to ${problem.nodes[(span + 1) % problem.nodes.length]}`;
      const where = `wavelength ${wavelength + 1}, slot ${slot + 1}, span ${ends}`;
      reportCollision("collision", `collides with ${nameCircuit(plan, other.circuit)} on ${where}`, leg.circuit);
    }
    layers.push({ wavelength, line, nodes });
  }
  violations.sort((x, y) => (x.circuit ?? 0) - (y.circuit ?? 0));
  checkDemands(plan, report);
  checkSwitching(plan, report);
  checkLines(plan, layers, report);
  for (const collision of collisions) violations.push(collision);
  const limit = problem.limits?.admsPerWavelength ?? Infinity;
  for (const { wavelength, nodes } of layers) {
    if (nodes.length > limit)
      report("adm-limit", `wavelength ${wavelength + 1} has ${nodes.length} ADMs; the limit is ${limit}`);
  }
  const adms = layers.reduce((sum, { nodes }) => sum + nodes.length, 0);
  const wavelengths = new Set(layers.map(({ wavelength }) => wavelength)).size;
  const counts = { adms, wavelengths, ...(isPriced(problem) && { cost: costOf(plan, layers, wavelengths) }) };
  for (const text of summary ? checkSummary(summary, counts) : []) report("summary", `the summary ${text}`);
  return { valid: violations.length === 0, ...counts, violations };
}

function costOf({ problem, circuits }: PlacedCircuits, layers: Counted[], wavelengths: number): number {
  const prices = pricesOf(problem);
  const adms = layers.reduce((sum, { nodes, line }) => sum + nodes.length * line.admPrice, 0);
  const switched = circuits.reduce((sum, { slots, via }) => sum + (via?.length ?? 0) * slots.length, 0);
  return roundCost(adms + wavelengths * prices.wavelength + switched * prices.switching);
}

function checkSwitching({ problem, circuits }: PlacedCircuits, report: Report): void {
  circuits.forEach(({ demand, via }, index) => {
    if (!via) return;
    const { from, to } = problem.demands[demand] ?? {};
    if (via.length > 1) report("switching", `is switched ${via.length} times; the limit is once`, index);
    for (const { at } of via) {
      if (!problem.hubs?.includes(at)) report("switching", `is switched at ${show(at)}, which is not a hub`, index);
      else if (at === from || at === to) report("switching", `is switched at ${show(at)}, one of its own ends`, index);
    }
  });
}

function checkLines({ problem, lines }: PlacedCircuits, layers: Counted[], report: Report): void {
  if (!problem.lines) {
    if (lines) report("line", "the plan names the lines of its wavelengths, but the problem has no lines");
    return;
  }
  const names = problem.lines.map(({ name }) => name);
  for (const wavelength of new Set(layers.map((layer) => layer.wavelength))) {
    const name = lines?.[wavelength] ?? undefined;
    if (name !== undefined && names.includes(name)) continue;
    report(
      "line",
      `wavelength ${wavelength + 1} has ${show(name)} for its line, and needs ${names.map(show).join(" or ")}`,
    );
  }
}

function nameCircuit({ problem, circuits }: PlacedCircuits, index: number): string {
  const { demand, id } = circuits[index];
  const ends = problem.demands[demand];
  return `circuit ${id === undefined ? index + 1 : show(id)}${ends ? ` (${ends.from} to ${ends.to})` : ""}`;
}

const within = (value: number, end: number) => Number.isInteger(value) && value >= 0 && value < end;

function firstOutside(slots: readonly number[], end: number): number | undefined {
  for (let k = 0; k < slots.length; k++) if (!within(slots[k], end)) return slots[k];
  return undefined;
}

/** `rules` is by demand. */
function checkLegs(
  problem: Problem,
  legs: readonly Leg[],
  rules: readonly SlotRule[],
  line: Line,
  report: Report,
): void {
  for (let k = 0; k < legs.length; k++) checkLeg(problem, legs[k], rules[legs[k].demand], line, report);
}

function checkLeg(problem: Problem, leg: Leg, rule: SlotRule, line: Line, report: Report): void {
  const { circuit: index, wavelength, slots, direction, arc } = leg;
  const { width } = rule;
  const last = Math.min(problem.limits?.wavelengths ?? Infinity, SIZE_LIMITS.wavelengths);
  if (!within(wavelength, last))
    report("wavelength", `is on wavelength ${wavelength + 1}, outside 1 to ${last}`, index);
  if (slots.length !== width) report("slots", `has ${slots.length} slots, and needs ${width}`, index);
  const stray = firstOutside(slots, line.slots);
  if (stray !== undefined) report("slots", `uses slot ${stray + 1}, outside 1 to ${line.slots}`, index);
  if (slots.length > 1 && new Set(slots).size < slots.length) report("slots", "lists a slot twice", index);
  // The file format asks for ascending order only of a circuit that is one run.
  const ordered = rule.block === width || slots.length < 2 ? slots : slots.toSorted((x, y) => x - y);
  if (stray === undefined && !isAligned(rule, ordered)) report("alignment", describeRule(rule), index);
  const dictated = problem.demands[leg.demand].direction;
  if (direction !== "cw" && (direction !== "ccw" || problem.ring === "unidirectional")) {
    report("direction", `runs ${show(direction)}, which a ${problem.ring} ring does not allow`, index);
  } else if (dictated && direction !== dictated) {
    const stretch = `from ${problem.nodes[leg.from]} to ${problem.nodes[leg.to]}`;
    report("direction", `runs ${show(direction)} ${stretch}, but its demand's direction is ${show(dictated)}`, index);
  }
  const shortestOnly = !dictated && problem.ring === "bidirectional" && problem.routing === "shortest";
  if (shortestOnly && 2 * arc.length > problem.nodes.length) {
    report("routing", `takes the long way, ${arc.length} spans, but routing is "shortest"`, index);
  }
}

function describeRule({ width, block, starts }: SlotRule): string {
  const runs = block === width ? `${width} adjacent slots,` : `its slots in runs of ${block} adjacent ones, each`;
  const firsts = (starts ?? [0, block, 2 * block]).map((start) => start + 1);
  const more = !starts || firsts.length > 8 ? " and so on" : "";
  return `must take ${runs} from slot ${firsts.slice(0, 8).join(", ")}${more}`;
}

function checkDemands({ problem, circuits }: PlacedCircuits, report: Report): void {
  const carried = problem.demands.map(() => 0);
  const unused = problem.demands.map(({ ids }) => {
    if (!ids) return undefined;
    const counts = new Map<string, number>();
    for (const id of ids) counts.set(id, (counts.get(id) ?? 0) + 1);
    return counts;
  });
  circuits.forEach(({ demand, id }, index) => {
    const known = within(demand, carried.length);
    if (known) carried[demand]++;
    else report("demand", "belongs to no demand of the problem", index);
    if (!known || id === undefined) return;
    const left = unused[demand]?.get(id);
    if (left) unused[demand]?.set(id, left - 1);
    else report("id", "has an id that its demand does not list, or that another circuit has taken", index);
  });
  problem.demands.forEach(({ from, to, count }, demand) => {
    if (carried[demand] === count) return;
    report("count", `demand ${demand + 1} (${from} to ${to}) has ${carried[demand]} circuits, and needs ${count}`);
  });
}
