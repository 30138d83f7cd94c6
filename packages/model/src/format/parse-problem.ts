import { countCircuits } from "../count-circuits.ts";
import { RingError, show } from "../errors.ts";
import { type Demand, type Problem, SIZE_LIMITS } from "../problem.ts";
import { slotRule } from "../slot-rule.ts";
import { DEMAND, PRESETS, PROBLEM_SCHEMA } from "./problem-schema.ts";
import { Validator } from "./validator.ts";

/**
 * Checks a problem from JSON or from a program, and returns a copy with the defaults filled in.
 * @throws RingError `invalid-problem` with every error, or `too-large`.
 */
export function parseProblem(value: unknown): Problem {
  const validator = new Validator("problem", { items: DEMAND, read: readPlainDemand });
  const problem = validator.read<Problem>(PROBLEM_SCHEMA, value);
  if (problem) checkRelations(problem, validator);
  validator.finish("invalid-problem", "The problem is not valid:");
  refuseIfTooLarge(problem);
  return problem;
}

/** A copy of a value that fits `DEMAND` with its required keys alone. Reading by the schema takes several times as long. */
function readPlainDemand(value: unknown): Demand | undefined {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return undefined;
  const prototype = Object.getPrototypeOf(value);
  if (prototype !== Object.prototype && prototype !== null) return undefined;
  for (const key in value) if (key !== "from" && key !== "to" && key !== "count") return undefined;
  const { from, to, count } = value as Record<keyof Demand, unknown>;
  const named = typeof from === "string" && from !== "" && typeof to === "string" && to !== "";
  return named && typeof count === "number" && Number.isInteger(count) && count >= 0 ? { from, to, count } : undefined;
}

/** Checks what a schema cannot: one value against another. A value that the schema refused is undefined here. */
function checkRelations(problem: Problem, validator: Validator): void {
  const { ring, preset, nodes, spanKm, demands = [] } = problem;
  if (ring && preset && !PRESETS[ring].includes(preset)) {
    validator.fault("preset", `found ${show(preset)}; give ${PRESETS[ring].map(show).join(" or ")}`);
  }
  if (spanKm && nodes && spanKm.length !== nodes.length) {
    const remedy = "give one for each, the last from the last node back to the first";
    validator.fault("spanKm", `found ${spanKm.length} lengths for ${nodes.length} spans; ${remedy}`);
  }
  const names = new Set(nodes);
  problem.hubs?.forEach((hub, index) => {
    if (hub && nodes && !names.has(hub))
      validator.fault(`hubs[${index}]`, `${show(hub)} is not a node; name one of nodes`);
  });
  checkLines(problem, validator);
  demands.forEach((demand, index) => {
    if (demand)
      checkDemand(problem, names, demand, (key, message) => validator.fault(`demands[${index}]${key}`, message));
  });
}

function checkLines({ lines, prices, slots }: Problem, validator: Validator): void {
  if (!lines) return;
  if (prices?.adm !== undefined) validator.fault("prices.adm", "each of lines has its own admPrice; remove this one");
  const names = lines.map((line) => line?.name);
  names.forEach((name, index) => {
    if (name && names.indexOf(name) < index)
      validator.fault(`lines[${index}].name`, `${show(name)} is listed twice; name each line once`);
  });
  const largest = lines.reduce((most, line) => Math.max(most, line?.slots), 0);
  if (slots && largest && largest !== slots)
    validator.fault("slots", `found ${slots}; give ${largest}, the slots of the largest line`);
}

function checkDemand(
  problem: Problem,
  names: Set<string>,
  demand: Demand,
  fault: (key: string, message: string) => void,
): void {
  const { from, to, count, width = 1, block = 1, starts = [], services, ids = [] } = demand;
  const { slots } = problem;
  if (from && names.size > 0 && !names.has(from)) fault(".from", `${show(from)} is not a node; add it to nodes`);
  if (to && names.size > 0 && !names.has(to)) fault(".to", `${show(to)} is not a node; add it to nodes`);
  if (from && from === to) fault("", `both ends are ${show(from)}; a circuit joins two different nodes`);
  if (demand.direction === "ccw" && problem.ring === "unidirectional") {
    const remedy = "remove the direction, or use a bidirectional ring";
    fault(".direction", `found "ccw", but all working traffic on a unidirectional ring runs clockwise; ${remedy}`);
  }
  if (width > slots) fault(".width", `${width} is more than a wavelength's ${slots} slots; use a faster line`);
  if (width % block > 0) fault(".block", `found ${block}; give a divisor of the width, ${width}`);
  starts.forEach((start, k) => {
    const step = slotRule(problem, { width, block: demand.block }).block;
    const reject = (remedy: string) => fault(`.starts[${k}]`, `found ${start}; ${remedy}`);
    if (start % step > 0) reject(`give a multiple of the block, ${step}, or a smaller block`);
    else if (start + width > slots) reject(`${width} slots from there do not fit in a wavelength's ${slots}`);
    else if (start <= starts[k - 1]) reject("list each start once, in ascending order");
  });
  if (services !== undefined && (services < count || (services > 0 && count === 0))) {
    fault(".services", `found ${services} for ${count} circuits; each holds at least one`);
  }
  if (ids.length > count) fault(".ids", `found ${ids.length} ids for ${count} circuits; give at most one each`);
}

function refuseIfTooLarge({ nodes, slots, demands, lines = [] }: Problem): void {
  const circuits = countCircuits({ groups: demands });
  const circuitSlots = demands.reduce((sum, { count, width = 1 }) => sum + count * width, 0);
  const coarser = "check the counts, or use a larger tributary";
  const sizes: [found: number, limit: number, what: string, remedy: string][] = [
    [nodes.length, SIZE_LIMITS.nodes, "nodes", "plan it as several rings"],
    [slots, SIZE_LIMITS.slots, "slots on a wavelength", "use a larger tributary"],
    [lines.length, SIZE_LIMITS.lines, "lines", "list fewer"],
    [circuits, SIZE_LIMITS.circuits, "circuits", coarser],
    [circuitSlots, SIZE_LIMITS.circuitSlots, "slots of traffic", coarser],
    [circuitSlots * nodes.length, SIZE_LIMITS.slotSpans, "slots of traffic times nodes", coarser],
  ];
  for (const [found, limit, what, remedy] of sizes) {
    if (found <= limit) continue;
    const [has, most] = [found, limit].map((size) => size.toLocaleString("en-US"));
    throw new RingError("too-large", `The problem has ${has} ${what}, and the limit is ${most}; ${remedy}.`);
  }
}
