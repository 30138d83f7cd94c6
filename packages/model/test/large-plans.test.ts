import { expect, it } from "vitest";
import { listEquipmentWarnings } from "../src/equipment/list-equipment.ts";
import { parsePlanSharingCircuits } from "../src/format/parse-plan.ts";
import { PLAN_SCHEMA } from "../src/format/plan-schema.ts";
import { PROBLEM_SCHEMA } from "../src/format/problem-schema.ts";
import { Validator } from "../src/format/validator.ts";
import { checkPlan, listEquipment, parsePlan, parseProblem, Random } from "../src/index.ts";

const nodes = Array.from({ length: 70 }, (_, k) => `n${k}`);
const problemOf = (pairs) =>
  parseProblem({
    ring: "bidirectional",
    duplex: true,
    slots: 2,
    nodes,
    demands: pairs.map(([a, b]) => ({ from: nodes[a], to: nodes[b], count: 1 })),
  });
const circuit = (demand) => ({ demand, wavelength: 0, slots: [1], direction: "cw" });

/** A list of what was read, or the error's message. */
function outcome(read, list = "circuits") {
  try {
    return read()[list];
  } catch (error) {
    return error.message;
  }
}

it("finds a collision on any one span of a ring of more than 64 nodes", () => {
  const random = new Random(1);
  for (let trial = 0; trial < 10; trial++) {
    const [start, length] = [random.below(70), 1 + random.below(69)];
    for (let span = 0; span < 70; span++) {
      const problem = problemOf([
        [start, (start + length) % 70],
        [span, (span + 1) % 70],
      ]);
      const { violations } = checkPlan({ problem, circuits: [circuit(0), circuit(1)] });
      expect(violations.some(({ rule }) => rule === "collision")).toBe((span - start + 70) % 70 < length);
    }
  }
});

it("reads a circuit just as its schema does", () => {
  const summary = { adms: 2, wavelengths: 1, admsLowerBound: 2, wavelengthsLowerBound: 1, optimal: true };
  const values = [undefined, null, -1, 0.5, "", "cw", "x", [], [0, 1], ["0"], {}];
  const keys = [...Object.keys(PLAN_SCHEMA.properties.circuits.items.properties), "other"];
  for (const item of [...values, ...keys.flatMap((key) => values.map((value) => ({ ...circuit(0), [key]: value })))]) {
    const plan = { format: "ring-plan", version: 1, problem: problemOf([[0, 1]]), circuits: [item], summary };
    const expected = outcome(() => {
      const validator = new Validator("plan");
      const copy = validator.read(PLAN_SCHEMA, plan);
      validator.finish("invalid-plan", "The plan is not in the plan format:");
      return copy;
    });
    expect(outcome(() => parsePlan(plan))).toEqual(expected);
    expect(outcome(() => parsePlanSharingCircuits(plan))).toEqual(expected);
    if (Array.isArray(expected)) expect(parsePlan(plan).circuits[0].slots).not.toBe(item.slots);
  }
});

it("reads a demand just as its schema does", () => {
  const values = [undefined, null, -1, 0, 0.5, 2, "", "n2", [], {}];
  const plain = { from: "n0", to: "n1", count: 1 };
  const changed = ["from", "to", "count", "rate", "other"].flatMap((key) =>
    values.map((value) => ({ ...plain, [key]: value })),
  );
  for (const item of [...values, ...changed]) {
    const problem = { ...problemOf([]), demands: [item] };
    const validator = new Validator("problem");
    const copy = validator.read(PROBLEM_SCHEMA, problem);
    const fits = () => validator.finish("invalid-problem", "The problem is not valid:") ?? copy;
    expect(outcome(() => parseProblem(problem), "demands")).toEqual(outcome(fits, "demands"));
  }
});

it("lists the equipment's warnings without the equipment", () => {
  const pairs = Array.from({ length: 20 }, (_, k) => [k, k + 1]);
  const plan = { problem: problemOf(pairs), circuits: pairs.map((_, k) => circuit(k)) };
  expect(listEquipmentWarnings(plan)).toHaveLength(1);
  expect(listEquipmentWarnings(plan)).toEqual(listEquipment(plan).warnings);
});
