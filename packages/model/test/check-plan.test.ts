import { expect, test } from "vitest";
import { checkPlan, parseProblem, Random, SIZE_LIMITS } from "../src/index.ts";
import { admsOf, fibreOf, pick, planOf, randomRing, randomWishes, walk } from "./random-plan.ts";

const validPlan = () => ({
  problem: parseProblem({
    ring: "bidirectional",
    slots: 6,
    nodes: [..."ABCDE"],
    demands: [
      { from: "A", to: "C", count: 2, ids: ["x", "y"] },
      { from: "B", to: "E", count: 1, width: 3 },
    ],
    limits: { wavelengths: 2, admsPerWavelength: 4 },
  }),
  circuits: [
    { demand: 0, wavelength: 0, slots: [0], direction: "cw", id: "x" },
    { demand: 0, wavelength: 0, slots: [1], direction: "cw", id: "y" },
    { demand: 1, wavelength: 0, slots: [3, 4, 5], direction: "ccw" },
  ],
});
const summary = { adms: 4, wavelengths: 1, admsLowerBound: 4, wavelengthsLowerBound: 1, optimal: true };
const kept = { circuits: 2, moved: 1, maxMoves: 1, installedAdms: 2, newAdms: 2, newAdmsLowerBound: 2, optimal: true };
const circuit = (index, change) => (plan) => Object.assign(plan.circuits[index], change);
const problem = (change) => (plan) => Object.assign(plan.problem, change);
const claim = (change) => (plan) => Object.assign(plan, { summary: { ...summary, ...change } });

test("accepts a valid plan, and counts it", () => {
  expect(checkPlan({ ...validPlan(), summary: { ...summary, kept } })).toEqual({
    valid: true,
    adms: 4,
    wavelengths: 1,
    violations: [],
  });
});

test.each([
  ["demand", "circuit 4 belongs to no demand", (plan) => plan.circuits.push({ ...plan.circuits[2], demand: 2 })],
  ["count", "demand 2 (B to E) has 0 circuits, and needs 1", (plan) => plan.circuits.pop()],
  ["count", "has 2 circuits, and needs 1", (plan) => plan.circuits.push({ ...plan.circuits[2], wavelength: 1 })],
  ["id", 'circuit "z" (A to C) has an id', circuit(1, { id: "z" })],
  ["id", "another circuit has taken", circuit(1, { id: "x" })],
  ["wavelength", "wavelength 3, outside 1 to 2", circuit(0, { wavelength: 2 })],
  ["wavelength", "wavelength 0, outside", circuit(0, { wavelength: -1 })],
  ["wavelength", "wavelength 1.5, outside", circuit(0, { wavelength: 0.5 })],
  [
    "wavelength",
    `outside 1 to ${SIZE_LIMITS.wavelengths}`,
    (plan) => problem({ limits: undefined })(plan) && circuit(0, { wavelength: SIZE_LIMITS.wavelengths })(plan),
  ],
  ["slots", "has 2 slots, and needs 1", circuit(0, { slots: [0, 2] })],
  ["slots", "has 2 slots, and needs 3", circuit(2, { slots: [3, 4] })],
  ["slots", "has 0 slots, and needs 1", circuit(0, { slots: [] })],
  ["slots", "slot 7, outside 1 to 6", circuit(0, { slots: [6] })],
  ["slots", "a slot twice", (plan) => problem({ contiguous: false })(plan) && circuit(2, { slots: [3, 3, 5] })(plan)],
  ["alignment", "3 adjacent slots", circuit(2, { slots: [2, 3, 4] })],
  ["alignment", "3 adjacent slots", circuit(2, { wavelength: 1, slots: [0, 1, 3] })],
  ["alignment", "3 adjacent slots", circuit(2, { slots: [5, 4, 3] })],
  ["direction", '"up", which a bidirectional ring does not allow', circuit(2, { direction: "up" })],
  ["direction", "a unidirectional ring does not allow", problem({ ring: "unidirectional" })],
  ["routing", "the long way, 3 spans", circuit(0, { direction: "ccw" })],
  ["collision", 'with circuit "x" (A to C) on wavelength 1, slot 1, span A to B', circuit(1, { slots: [0] })],
  ["adm-limit", "wavelength 1 has 4 ADMs; the limit is 3", problem({ limits: { admsPerWavelength: 3 } })],
  ["summary", "says 5 ADMs", claim({ adms: 5 })],
  ["summary", "says 3 ADMs", claim({ adms: 3 })],
  ["summary", "says 0 wavelengths", claim({ wavelengths: 0 })],
  ["summary", "has no lines or prices", claim({ kept: { ...kept, cost: { total: 2, lowerBound: 2, optimal: true } } })],
  ["summary", "says 2 wavelengths", claim({ wavelengths: 2 })],
  ["summary", "lower bound of 5 ADMs", claim({ admsLowerBound: 5, optimal: false })],
  ["summary", "lower bound of 2 wavelengths", claim({ wavelengthsLowerBound: 2 })],
  ["summary", "says optimal", claim({ admsLowerBound: 3 })],
  ["summary", "2 circuits moved", claim({ kept: { ...kept, moved: 2 } })],
  ["summary", "bound on new ADMs", claim({ kept: { ...kept, newAdmsLowerBound: 3, optimal: false } })],
  ["summary", "open gap", claim({ kept: { ...kept, newAdmsLowerBound: 1 } })],
])("names the rule %s alone: %s", (rule, text, spoil) => {
  const plan = validPlan();
  spoil(plan);
  expect(checkPlan(plan)).toMatchObject({
    valid: false,
    violations: [{ rule, message: expect.stringContaining(text) }],
  });
});

test("a circuit of two slots cannot take one slot twice", () => {
  const plan = validPlan();
  Object.assign(plan.problem.demands[1], { width: 2, block: 1 });
  circuit(2, { slots: [3, 3] })(plan);
  expect(checkPlan(plan).violations).toMatchObject([{ rule: "slots", message: expect.stringContaining("twice") }]);
});

test("lists every broken rule at once, each with its circuit", () => {
  const plan = validPlan();
  circuit(0, { wavelength: 5 })(plan);
  circuit(2, { slots: [1, 2, 3] })(plan);
  expect(checkPlan(plan).violations.map(({ rule, circuit }) => `${rule} ${circuit}`)).toEqual([
    "wavelength 0",
    "alignment 2",
    "collision 2",
  ]);
});

test("finds the same collisions and ADMs as a walk along each circuit, on all four kinds", () => {
  const verdicts = { true: 0, false: 0 };
  for (let seed = 0; seed < 2000; seed++) {
    const random = new Random(seed);
    const ring = { ...randomRing(random), routing: "any" };
    const list = randomWishes(random, ring, 4).map(({ from, to }) => ({
      from,
      to,
      wavelength: random.below(2),
      slots: [random.below(ring.slots)],
      direction: ring.ring === "bidirectional" ? pick(random, ["cw", "ccw"]) : "cw",
    }));
    const cells = list.flatMap((c) =>
      walk(ring, c).map((span) => `${c.wavelength} ${fibreOf(ring, c)} ${c.slots} ${span}`),
    );
    const valid = new Set(cells).size === cells.length;
    expect(checkPlan(planOf(ring, list))).toMatchObject({ valid, adms: admsOf(ring, list).size });
    verdicts[valid]++;
  }
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(500);
});
