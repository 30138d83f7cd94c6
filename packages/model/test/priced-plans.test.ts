import { expect, test } from "vitest";
import {
  billOfMaterials,
  checkPlan,
  findHeadroom,
  listLegs,
  parsePlan,
  parseProblem,
  Random,
  toInService,
  workOrder,
} from "../src/index.ts";
import { KINDS, pick, walk } from "./random-plan.ts";

const LINES = [
  { name: "small", slots: 1, admPrice: 4 },
  { name: "large", slots: 3, admPrice: 10 },
];
const RING = {
  ring: "unidirectional",
  slots: 3,
  nodes: [..."ABCD"],
  lines: LINES,
  prices: { wavelength: 2, switching: 0.1 },
  hubs: ["B"],
};
const leg = (wavelength, slot = 0) => ({ wavelength, slots: [slot], direction: "cw" });
const switched = () => ({
  problem: parseProblem({ ...RING, demands: [{ from: "A", to: "C", count: 1 }] }),
  lines: ["large", "small"],
  circuits: [{ demand: 0, ...leg(0, 2), via: [{ at: "B", ...leg(1) }] }],
});

test("a switched circuit needs an ADM at both ends of each leg, at its line's price", () => {
  expect(checkPlan(switched())).toEqual({ valid: true, adms: 4, wavelengths: 2, cost: 32.1, violations: [] });
});

test("switching is paid for by the slot", () => {
  const plan = { ...switched(), lines: ["large", "large"] };
  plan.problem.demands[0].width = 3;
  for (const each of [plan.circuits[0], ...plan.circuits[0].via]) each.slots = [0, 1, 2];
  expect(checkPlan(plan)).toMatchObject({ valid: true, cost: 44.3 });
});

test.each([
  ["switching", (plan) => Object.assign(plan.circuits[0].via[0], { at: "D" })],
  ["switching", (plan) => Object.assign(plan.circuits[0].via[0], { at: "nowhere" })],
  ["switching", (plan) => Object.assign(plan.problem.demands[0], { to: "B" })],
  ["switching", (plan) => Object.assign(plan.problem.demands[0], { from: "B" })],
  ["switching", (plan) => delete plan.problem.hubs],
  ["switching", (plan) => plan.circuits[0].via.push({ at: "B", ...leg(0, 0) })],
  ["slots", (plan) => Object.assign(plan.circuits[0].via[0], { slots: [1] })],
  ["collision", (plan) => Object.assign(plan.circuits[0].via[0], leg(0, 2))],
  ["line", (plan) => plan.lines.pop()],
  ["line", (plan) => plan.lines.splice(0, 1, "medium")],
  ["line", (plan) => delete plan.problem.lines],
])("the checker finds a broken %s rule", (rule, spoil) => {
  const plan = switched();
  spoil(plan);
  expect(checkPlan(plan).violations.map((violation) => violation.rule)).toContain(rule);
});

test.each([
  [undefined, /gives no cost/],
  [{ total: 32, lowerBound: 0, optimal: false }, /cost is 32, but the circuits cost 32.1/],
  [{ total: 32.2, lowerBound: 0, optimal: false }, /cost is 32.2, but/],
  [{ total: 32.1, lowerBound: 33, optimal: false }, /above the plan's/],
  [{ total: 32.1, lowerBound: 32, optimal: true }, /open gap/],
])("the checker refuses the cost %j", (cost, message) => {
  const summary = { adms: 4, wavelengths: 2, admsLowerBound: 2, wavelengthsLowerBound: 1, optimal: false, cost };
  const plan = parsePlan({ format: "ring-plan", version: 1, ...switched(), summary });
  expect(checkPlan(plan).violations).toEqual([{ rule: "summary", message: expect.stringMatching(message) }]);
});

test.each([
  [{ total: 33, lowerBound: 0, optimal: false }, /what is new costs more than the whole/],
  [{ total: 20, lowerBound: 21, optimal: false }, /21 on the new cost, above the plan's 20/],
  [{ total: 20, lowerBound: 19, optimal: true }, /new cost optimal with an open gap/],
])("the checker refuses the new cost %j", (cost, message) => {
  const kept = { moved: 0, maxMoves: 0, newAdms: 2, newAdmsLowerBound: 0, cost };
  const whole = { total: 32.1, lowerBound: 0, optimal: false };
  const summary = { adms: 4, wavelengths: 2, admsLowerBound: 2, wavelengthsLowerBound: 1, cost: whole, kept };
  expect(checkPlan({ ...switched(), summary }).violations).toEqual([
    { rule: "summary", message: expect.stringMatching(message) },
  ]);
});

test.each([
  [{}, 0],
  [{ hubs: ["D"] }, 1],
  [{ limits: { wavelengths: 1 } }, 1],
])("a switched circuit in service stays only if its hub and both of its legs are allowed: %j", (change, displaced) => {
  const live = switched();
  expect(toInService(parseProblem({ ...live.problem, ...change }), live).displaced).toEqual([displaced]);
});

test.each([
  [{ hubs: ["Z"] }, /hubs\[0\]: "Z" is not a node/],
  [{ hubs: ["B", "B"] }, /hubs\[1\].*twice/],
  [{ slots: 4 }, /give 3, the slots of the largest line/],
  [{ lines: [LINES[1], LINES[1]] }, /lines\[1\].name.*twice/],
  [{ lines: [] }, /lines: found 0/],
  [{ prices: { adm: 1 } }, /prices.adm: each of lines/],
  [{ prices: { switching: -1 } }, /prices.switching: found -1/],
  [{ prices: { wavelength: Number.NaN } }, /prices.wavelength: found NaN/],
])("a problem with %j is refused", (change, message) => {
  expect(() => parseProblem({ ...RING, demands: [], ...change })).toThrow(message);
});

test("the bill of materials buys only what the plan in service lacks", () => {
  const live = { ...switched(), circuits: [{ demand: 0, ...leg(0) }] };
  const bill = billOfMaterials(switched(), live);
  expect(bill).toMatchObject({ cost: 32.1, newCost: 20.1 });
  expect(bill.sites[1].items).toEqual([
    { kind: "adm", line: "large", quantity: 1, toBuy: 1, unitPrice: 10 },
    { kind: "adm", line: "small", quantity: 1, toBuy: 1, unitPrice: 4 },
    { kind: "switching", quantity: 1, toBuy: 1, unitPrice: 0.1 },
  ]);
  expect(billOfMaterials(switched(), switched()).newCost).toBe(0);
});

test("headroom counts what a hub could still switch", () => {
  const plan = { ...switched(), lines: ["large", "large"] };
  expect(findHeadroom(plan)).toEqual([
    { from: "A", to: "B", circuits: 2 },
    { from: "A", to: "C", circuits: 0, switched: { at: "B", circuits: 2 } },
    { from: "B", to: "C", circuits: 2 },
  ]);
});

/** Places named circuits by trial and error, some through a hub, on wavelengths with random lines. */
function randomSwitchedPlan(random, ring, wishes) {
  const lines = [0, 1, 2].map(() => (random.next() < 0.85 ? "large" : "small"));
  const place = () => ({
    ...leg(random.below(3), random.below(3)),
    direction: ring.ring === "bidirectional" ? pick(random, ["cw", "ccw"]) : "cw",
  });
  const planOf = (list) => ({
    problem: { ...ring, demands: list.map(({ from, to, id }) => ({ from, to, count: 1, ids: [id] })) },
    lines,
    circuits: list.map(({ from: _, to: __, ...circuit }, demand) => ({ demand, ...circuit })),
  });
  const list = [];
  for (const { from, to, id } of wishes) {
    const ends = ring.duplex && random.next() < 0.3 ? { from: to, to: from } : { from, to };
    const tries = Array.from({ length: 6 }, () => ({
      ...ends,
      id,
      ...place(),
      ...(random.next() < 0.6 && { via: [{ at: pick(random, ring.hubs), ...place() }] }),
    }));
    list.push(...tries.filter((circuit) => checkPlan(planOf([...list, circuit])).valid).slice(0, 1));
  }
  return planOf(list);
}

test("a work order between switched plans never lands on a slot in use, and ends at the new plan", () => {
  const seen = new Set();
  for (let seed = 0; seed < 150; seed++) {
    const random = new Random(seed);
    const ring = parseProblem({
      ...RING,
      ...pick(random, KINDS),
      routing: pick(random, ["shortest", "any"]),
      nodes: [..."ABCDE"],
      hubs: ["B", "D"],
      demands: [],
    });
    const wishes = Array.from({ length: 7 }, (_, k) => {
      const [from, to] = random.shuffle([...ring.nodes]);
      return { from, to, id: `c${k}` };
    });
    const [before, after] = [0, 1].map(() => randomSwitchedPlan(random, ring, wishes));
    const cellsOf = ({ from, to, wavelength, slots, direction }) =>
      walk(ring, { from, to, direction }).map((span) => `${wavelength} ${!ring.duplex && direction} ${slots} ${span}`);
    const cellsOfPlace = ({ from, to }, { via = [], ...first }) =>
      [first, ...via].flatMap((part, k) => cellsOf({ ...part, from: via[k - 1]?.at ?? from, to: via[k]?.at ?? to }));
    const cellsOfPlan = (plan) =>
      new Set(
        listLegs(plan).flatMap((part) => cellsOf({ ...part, from: ring.nodes[part.from], to: ring.nodes[part.to] })),
      );

    const order = workOrder(before, after);
    const lit = cellsOfPlan(before);
    const replaced = (order.lineChanges ?? []).map(({ wavelength }) => `${wavelength} `);
    const stillOld = new Set([...lit].filter((cell) => replaced.some((prefix) => cell.startsWith(prefix))));
    for (const step of order.steps) {
      for (const cell of step.target ? cellsOfPlace(step, step.target) : []) {
        expect([lit.has(cell), stillOld.size], `seed ${seed}`).toEqual([false, 0]);
        lit.add(cell);
      }
      for (const cell of step.source ? cellsOfPlace(step, step.source) : []) {
        expect(lit.delete(cell), `seed ${seed}`).toBe(true);
        stillOld.delete(cell);
      }
      seen.add(step.legOf ? "leg" : step.target?.via ? "switched" : step.action).add(replaced.length > 0);
    }
    expect(lit).toEqual(cellsOfPlan(after));
    expect(billOfMaterials(after).cost).toBe(checkPlan(after).cost);
    expect(workOrder(after, after).steps).toEqual([]);
  }
  expect([...seen]).toEqual(expect.arrayContaining(["leg", "switched", "interrupt", "park", true, false]));
});

test.each([
  [[LINES[1], LINES[0]], undefined],
  [[LINES[0], { ...LINES[1], name: "renamed" }], /runs large, which is not among/],
  [[LINES[1]], /runs small, which is not among/],
  [[LINES[0], { ...LINES[1], slots: 2 }, { ...LINES[1], name: "new" }], /runs large with 3 slots/],
])("a wavelength in service keeps its line among %j", (lines, refusal) => {
  const live = switched();
  const keep = () => toInService(parseProblem({ ...live.problem, lines }), live);
  if (refusal) expect(keep).toThrow(refusal);
  else expect(keep().lines).toEqual({ 0: 0, 1: 1 });
});

test("installed ADMs get no larger line for nothing", () => {
  const small = { ring: "unidirectional", slots: 1, nodes: [..."AB"], demands: [{ from: "A", to: "B", count: 1 }] };
  const live = { problem: parseProblem(small), circuits: [{ demand: 0, ...leg(0) }] };
  const keep = (slots) => () => toInService(parseProblem({ ...small, slots, prices: { adm: 5 } }), live);
  expect(keep(1)().placements).toHaveLength(1);
  expect(keep(4)).toThrow(/ADMs keep their rate/);
});
