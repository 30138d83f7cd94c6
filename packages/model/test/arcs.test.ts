import { expect, test } from "vitest";
import { arcBetween, parseProblem, toArcRing } from "../src/index.ts";
import { fibreOf, KINDS, walk } from "./random-plan.ts";

const nodes = [..."ABCDEF"];
const problemOf = (settings, demands = []) =>
  parseProblem({ ring: "bidirectional", slots: 4, nodes, demands, ...settings });

test.each(KINDS)("an arc covers the spans that a walk does: %j", (kind) => {
  const problem = problemOf(kind);
  for (const direction of kind.ring === "bidirectional" ? ["cw", "ccw"] : ["cw"]) {
    for (const [a, from] of nodes.entries()) {
      for (const [b, to] of nodes.entries()) {
        if (a === b) continue;
        const { start, length, fibre } = arcBetween(problem, a, b, direction);
        const spans = Array.from({ length }, (_, hop) => (start + hop) % nodes.length);
        expect(spans.sort()).toEqual(walk(problem, { from, to, direction }).sort());
        expect(fibre).toBe(fibreOf(problem, { direction }));
      }
    }
  }
});

test("demands merge into groups by ends and width; one-way demands keep their direction", () => {
  const demands = [
    { from: "C", to: "A", count: 2 },
    { from: "A", to: "C", count: 3, rate: "DS3" },
    { from: "A", to: "C", count: 1, width: 2 },
    { from: "A", to: "B", count: 0 },
  ];
  const groups = (duplex) =>
    toArcRing(problemOf({ duplex }, demands)).groups.map(({ a, b, width, count }) => [a, b, width, count]);
  expect(groups(true)).toEqual([
    [0, 2, 1, 5],
    [0, 2, 2, 1],
  ]);
  expect(groups(false)).toEqual([
    [2, 0, 1, 2],
    [0, 2, 1, 3],
    [0, 2, 2, 1],
  ]);
});

test.each([
  [{}, "E", [2]],
  [{}, "D", [3, 3]],
  [{ routing: "any" }, "E", [2, 4]],
  [{ ring: "unidirectional", routing: "any" }, "E", [6]],
  [{ ring: "unidirectional", duplex: false }, "E", [4]],
])("with %j, the routes from A to %s have the lengths %j", (settings, to, lengths) => {
  const [{ routes }] = toArcRing(problemOf(settings, [{ from: "A", to, count: 1 }])).groups;
  expect(routes.map(({ length }) => length)).toEqual(lengths);
});

test("only one-way bidirectional traffic has two fibres, and absent limits are infinite", () => {
  expect(KINDS.map((kind) => toArcRing(problemOf(kind)).fibres)).toEqual([1, 1, 1, 2]);
  expect(toArcRing(problemOf({ limits: { wavelengths: 3 } }))).toMatchObject({ maxWavelengths: 3, maxAdms: Infinity });
});
