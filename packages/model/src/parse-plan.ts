import { FieldReader } from "./field-reader.ts";
import { parseProblem } from "./parse-problem.ts";
import type { Circuit, KeptSummary, Plan, Summary } from "./plan.ts";

const INVALID = "The plan is not in the plan format:";
const COUNTS = ["adms", "wavelengths", "admsLowerBound", "wavelengthsLowerBound"] as const;
const KEPT_COUNTS = ["circuits", "moved", "maxMoves", "installedAdms", "newAdms", "newAdmsLowerBound"] as const;

/**
 * Checks that a value has the shape of a plan, and returns a copy. Whether it obeys the rules is for `checkPlan`.
 * @throws RingError `invalid-plan` with every fault, or what `parseProblem` throws.
 */
export function parsePlan(value: unknown): Plan {
  const read = new FieldReader();
  const given = read.object("plan", value, ["format", "version", "problem", "circuits", "summary"]);
  const format = read.choice("format", given.format, ["ring-plan"]);
  const version = read.choice("version", given.version, [1]);
  read.finish("invalid-plan", INVALID);
  const circuits = read.list("circuits", given.circuits).map((item, k) => readCircuit(read, `circuits[${k}]`, item));
  const summary = readSummary(read, given.summary);
  read.finish("invalid-plan", INVALID);
  return { format, version, problem: parseProblem(given.problem), circuits, summary };
}

function readCircuit(read: FieldReader, place: string, value: unknown): Circuit {
  const given = read.object(place, value, ["demand", "wavelength", "slots", "direction", "id"]);
  const circuit: Circuit = {
    demand: read.number(`${place}.demand`, given.demand),
    wavelength: read.number(`${place}.wavelength`, given.wavelength),
    slots: read.list(`${place}.slots`, given.slots).map((slot) => read.number(`${place}.slots`, slot)),
    direction: read.choice(`${place}.direction`, given.direction, ["cw", "ccw"]),
  };
  if (given.id !== undefined) circuit.id = read.text(`${place}.id`, given.id);
  return circuit;
}

function readSummary(read: FieldReader, value: unknown): Summary {
  const given = read.object("summary", value, [...COUNTS, "optimal", "kept"]);
  const summary: Summary = readFigures(read, "summary", given, COUNTS);
  if (given.kept !== undefined) {
    const kept = read.object("summary.kept", given.kept, [...KEPT_COUNTS, "optimal"]);
    summary.kept = readFigures(read, "summary.kept", kept, KEPT_COUNTS) satisfies KeptSummary;
  }
  return summary;
}

function readFigures<Key extends string>(
  read: FieldReader,
  place: string,
  given: Record<string, unknown>,
  keys: readonly Key[],
): Record<Key, number> & { optimal: boolean } {
  const counts = Object.fromEntries(keys.map((key) => [key, read.whole(`${place}.${key}`, given[key], 0)]));
  return { ...(counts as Record<Key, number>), optimal: read.choice(`${place}.optimal`, given.optimal, [true, false]) };
}
