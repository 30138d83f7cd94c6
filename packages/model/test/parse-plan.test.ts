import { expect, test } from "vitest";
import { checkPlan, parsePlan, parseProblem } from "../src/index.ts";

const plan = {
  format: "ring-plan",
  version: 1,
  problem: parseProblem({
    ring: "bidirectional",
    slots: 4,
    nodes: ["A", "B"],
    demands: [{ from: "A", to: "B", count: 1, ids: ["x"] }],
  }),
  circuits: [{ demand: 0, wavelength: 0, slots: [0], direction: "ccw", id: "x" }],
  summary: {
    adms: 2,
    wavelengths: 1,
    admsLowerBound: 2,
    wavelengthsLowerBound: 1,
    optimal: true,
    kept: { circuits: 1, moved: 0, maxMoves: 0, installedAdms: 2, newAdms: 0, newAdmsLowerBound: 0, optimal: true },
  },
};
const withCircuit = (change) => ({ circuits: [{ ...plan.circuits[0], ...change }] });

test("reads back a saved plan", () => {
  expect(parsePlan(JSON.parse(JSON.stringify(plan)))).toEqual(plan);
});

test("leaves broken rules to the checker", () => {
  const broken = parsePlan({ ...plan, ...withCircuit({ wavelength: -1, slots: [9] }) });
  expect(checkPlan(broken).violations.map(({ rule }) => rule)).toEqual(["wavelength", "slots"]);
});

test.each([
  [{ format: "ring-problem" }, "format"],
  [{ version: 2 }, "version"],
  [{ notes: "" }, "plan"],
  [{ circuits: undefined }, "circuits"],
  [{ circuits: [7] }, "circuits[0]"],
  [withCircuit({ demand: "0" }), "circuits[0].demand"],
  [withCircuit({ slots: 0 }), "circuits[0].slots"],
  [withCircuit({ direction: "east" }), "circuits[0].direction"],
  [withCircuit({ colour: "red" }), "circuits[0]"],
  [{ summary: undefined }, "summary"],
  [{ summary: { ...plan.summary, adms: -2 } }, "summary.adms"],
  [{ summary: { ...plan.summary, kept: { ...plan.summary.kept, optimal: 1 } } }, "summary.kept.optimal"],
])("reports %j as one fault at %s", (change, place) => {
  expect(() => parsePlan({ ...plan, ...change })).toThrow(
    expect.objectContaining({ code: "invalid-plan", faults: [expect.objectContaining({ place })] }),
  );
});

test("checks the problem inside", () => {
  expect(() => parsePlan({ ...plan, problem: { ...plan.problem, slots: 0 } })).toThrow(
    expect.objectContaining({ code: "invalid-problem" }),
  );
});
