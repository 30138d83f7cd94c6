import type { Circuit, Plan } from "../plan.ts";
import { parseProblem } from "./parse-problem.ts";
import { CIRCUIT, PLAN_SCHEMA } from "./plan-schema.ts";
import { Validator } from "./validator.ts";

/**
 * Checks that a value has the shape of a plan, and returns a copy. Whether it obeys the rules is for `checkPlan`.
 * @throws RingError `invalid-plan` with every error, or what `parseProblem` throws.
 */
export function parsePlan(value: unknown): Plan {
  return readPlan(value, ({ demand, wavelength, slots, direction, id }) => {
    const copy: Circuit = { demand, wavelength, slots: slots.length === 1 ? [slots[0]] : Array.from(slots), direction };
    if (id !== undefined) copy.id = id;
    return copy;
  });
}

/** `parsePlan` for a caller that only reads the result at once: it may share circuits with `value`, in any key order. */
export function parsePlanSharingCircuits(value: unknown): Plan {
  return readPlan(value, (circuit) => circuit);
}

function readPlan(value: unknown, take: (circuit: Circuit) => Circuit): Plan {
  const read = (item: unknown) => (isDirectCircuit(item) ? take(item) : undefined);
  const validator = new Validator("plan", { items: CIRCUIT, read });
  const plan = validator.read<Plan>(PLAN_SCHEMA, value);
  validator.finish("invalid-plan", "The plan is not in the plan format:");
  return { ...plan, problem: parseProblem(plan.problem) };
}

/** Whether a value fits `CIRCUIT` and has no `via`. Reading by the schema takes ten times as long. */
function isDirectCircuit(value: unknown): value is Circuit {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return false;
  for (const key in value) {
    if (key !== "demand" && key !== "wavelength" && key !== "slots" && key !== "direction" && key !== "id")
      return false;
  }
  const { demand, wavelength, slots, direction, id, via } = value as Record<keyof Circuit, unknown>;
  if (typeof demand !== "number" || typeof wavelength !== "number" || !Array.isArray(slots)) return false;
  for (let k = 0; k < slots.length; k++) if (typeof slots[k] !== "number") return false;
  const idFits = id === undefined || (typeof id === "string" && id !== "");
  return idFits && via === undefined && (direction === "cw" || direction === "ccw");
}
