import { expect, test } from "vitest";
import {
  adaptToInService,
  checkPlan,
  findHeadroom,
  parseProblem,
  runStarts,
  toArcRing,
  toInService,
  workOrder,
} from "../src/index.ts";

const ring = (demands, more = {}) =>
  parseProblem({
    ring: "unidirectional",
    slots: 12,
    nodes: ["A", "B"],
    demands: demands.map((demand) => ({ from: "A", to: "B", count: 1, ...demand })),
    ...more,
  });
const placed = (problem, ...slotLists) => ({
  problem,
  circuits: slotLists.map((slots, demand) => ({ demand, wavelength: 0, slots, direction: "cw" })),
});

test.each([
  [{ width: 4, block: 2 }, [0, 1, 6, 7], true],
  [{ width: 4, block: 2 }, [6, 7, 0, 1], true],
  [{ width: 4, block: 2 }, [1, 2, 6, 7], false],
  [{ width: 4, block: 2 }, [0, 1, 5, 6], false],
  [{ width: 4, block: 2 }, [0, 1, 6, 8], false],
  [{ width: 3, block: 1 }, [1, 5, 11], true],
  [{ width: 6, block: 3, starts: [0, 3] }, [3, 4, 5, 6, 7, 8], true],
  [{ width: 6, block: 3, starts: [0, 3] }, [6, 7, 8, 9, 10, 11], false],
  [{ width: 6, block: 3, starts: [0, 3] }, [0, 1, 2, 6, 7, 8], false],
])("the checker judges %j on slots %j", (demand, slots, valid) => {
  for (const contiguous of [true, false]) {
    expect(checkPlan(placed(ring([demand], { contiguous }), slots)).violations.map(({ rule }) => rule)).toEqual(
      valid ? [] : ["alignment"],
    );
  }
});

test.each([
  [{ width: 4, block: 3 }, /block: found 3; give a divisor/],
  [{ width: 6, starts: [3] }, /starts\[0\]: found 3; give a multiple of the block, 6/],
  [{ width: 6, block: 3, starts: [9] }, /do not fit/],
  [{ width: 6, block: 3, starts: [3, 0] }, /ascending/],
  [{ count: 3, services: 2 }, /each holds at least one/],
])("%j is refused", (demand, message) => {
  expect(() => ring([demand])).toThrow(message);
});

test("a run may end on the last slot of a line, and no later", () => {
  expect(runStarts({ width: 6, block: 6, starts: [0, 3, 6, 9] }, 12)).toEqual([0, 3, 6]);
  expect(runStarts({ width: 6, block: 3 }, 11)).toEqual([0, 3, 6]);
});

test("a live circuit must move if its last slot is beyond the new line", () => {
  const live = placed(ring([{ width: 2, block: 1 }]), [0, 11]);
  const displaced = (slots) => toInService({ ...live.problem, slots }, live).displaced;
  expect([displaced(12), displaced(11)]).toEqual([[0], [1]]);
});

test("demands are merged only when their rules are the same", () => {
  const { groups } = toArcRing(
    ring([{ width: 3 }, { width: 3, block: 1 }, { width: 3, block: 3 }, { width: 3, starts: [3] }]),
  );
  expect(groups.map(({ count, block, starts }) => [count, block, starts])).toEqual([
    [2, undefined, undefined],
    [1, 1, undefined],
    [1, undefined, [3]],
  ]);
});

test("circuits in service keep their group when it gains the starts of another", () => {
  const problem = ring([{ width: 3, block: 1, starts: [1] }, { width: 3 }]);
  const live = placed(problem, [1, 2, 3], [6, 7, 8]);
  const { placements } = toInService(adaptToInService(problem, live), live);
  expect(placements.map(({ group }) => group)).toEqual([0, 1]);
});

test("circuits in service go to the group with their own rule", () => {
  const problem = ring([{ width: 3 }, { width: 3, block: 1 }]);
  const { placements, displaced } = toInService(problem, placed(problem, [0, 1, 2], [3, 5, 7]));
  expect([placements.map(({ group }) => group), displaced]).toEqual([
    [0, 1],
    [0, 0],
  ]);
});

test("headroom follows the block and the starts", () => {
  const plan = placed(ring([{ width: 3, block: 1 }]), [0, 1, 10]);
  const room = (width, shape) => findHeadroom(plan, width, shape)[0]?.circuits ?? 0;
  expect([room(6), room(6, { block: 3 }), room(4, { block: 2 }), room(3, { block: 1 })]).toEqual([0, 1, 2, 3]);
  expect(room(4, { block: 1, starts: [2, 3, 6] })).toBe(2);
});

test("a circuit is parked on slots that its block allows", () => {
  const problem = ring([
    { width: 4, block: 2, ids: ["x"] },
    { width: 4, block: 2, ids: ["y"] },
  ]);
  const named = (plan) => ({ problem, circuits: plan.circuits.map((circuit, k) => ({ ...circuit, id: "xy"[k] })) });
  const [first, second] = [
    [0, 1, 4, 5],
    [6, 7, 10, 11],
  ];
  const { steps } = workOrder(named(placed(problem, first, second)), named(placed(problem, second, first)));
  expect(steps[0]).toMatchObject({ action: "park", target: { slots: [2, 3, 8, 9] } });
});

test("a problem in low-order slots is packed again to keep a plan that was saved packed", () => {
  const labels = { line: "STM-4", slots: 4, tributary: "VC-4" };
  const live = placed(ring([{ rate: "E1", ids: ["a+b"] }], labels), [2]);
  live.circuits[0].id = "a+b";
  const fine = ring(
    [
      { count: 3, rate: "E1", ids: ["a/1", "a/2", "b"] },
      { width: 63, rate: "VC-4" },
    ],
    { ...labels, slots: 252, tributary: "VC-12" },
  );
  const adapted = adaptToInService(fine, live);
  expect(adapted).toMatchObject({ ...labels, demands: [{ count: 1, services: 3, ids: ["a+b"] }, { count: 1 }] });
  expect(toInService(adapted, live).placements).toMatchObject([{ slots: [2] }]);
  expect(adaptToInService(adapted, live)).toEqual(adapted);
});

test("a packed circuit stays when a service is added to it", () => {
  const labels = { line: "STM-4", slots: 4, tributary: "VC-4" };
  const [before, after] = ["a+b", "a+b+c"].map((id) => {
    const { problem, circuits } = placed(ring([{ rate: "E1", ids: [id] }], labels), [2]);
    return { problem, circuits: [{ ...circuits[0], id }] };
  });
  expect(toInService(after.problem, before).placements).toMatchObject([{ slots: [2] }]);
  expect(workOrder(before, after)).toMatchObject({ circuits: { unchanged: 1 }, steps: [] });
});
