import { describe, expect, test } from "vitest";
import { BOUND_RULES, bestBound, countingBounds } from "../src/index.ts";
import { allToAll, boundNamed, ringOf } from "./rings.ts";

// That the rules are true is tested against brute force, in @ring/groom. These cases show what each one adds.
const value = (ring, name, counts, inService) => boundNamed(countingBounds(ring, inService), name, counts);
const blsr = { ring: "bidirectional" };

describe("node", () => {
  test("counts each side where routes are fixed, and both together where they are not", () => {
    expect(value(ringOf(5, [["AB", 8]], blsr), "node")).toBe(4);
    expect(value(ringOf(5, [["AB", 8]], { ...blsr, routing: "any" }), "node")).toBe(2);
    expect(value(ringOf(4, [["AC", 8]], blsr), "node")).toBe(2);
  });

  test("knows that wide circuits waste slots", () => {
    expect(value(ringOf(2, [["AB", 4, 3]]), "node")).toBe(8);
  });

  test("knows that a limit on ADMs limits a node's neighbours", () => {
    expect(value(ringOf(4, [["AB"], ["AC"], ["AD"]], { limits: { admsPerWavelength: 2 } }), "node")).toBe(6);
  });
});

test("density uses a limit on wavelengths", () => {
  expect(bestBound(countingBounds(allToAll(13, 7)), "adms")).toBe(52);
  expect(value(allToAll(13, 7, { limits: { wavelengths: 12 } }), "density")).toBe(54);
});

test("pairs is not misled by a few heavy demands", () => {
  const ring = allToAll(12, 6);
  for (const group of ring.groups.slice(0, 2)) group.count = 6;
  expect(value(ring, "pairs")).toBeGreaterThan(value(ring, "density") + 10);
});

test("degree sees that nodes with an odd number of neighbours do not split into triangles", () => {
  expect([value(allToAll(10, 3), "density"), value(allToAll(10, 3), "degree")]).toEqual([45, 48]);
});

test("connectivity adds an ADM for each further wavelength of each part", () => {
  expect(value(ringOf(7, [["AB", 2], ["BC", 2], ["CD", 2], ["FG"]]), "connectivity")).toBe(5 + 2);
});

test("span load counts each fibre apart", () => {
  const demands = [
    ["AC", 4],
    ["CA", 4],
    ["BC", 1],
  ];
  expect(value(ringOf(6, demands, blsr), "span-load", "wavelengths")).toBe(3);
  expect(value(ringOf(6, demands, { ...blsr, duplex: false }), "span-load", "wavelengths")).toBe(2);
});

test("the cut holds whichever way circuits go", () => {
  expect(
    value(
      ringOf(
        6,
        [
          ["AD", 6],
          ["BE", 6],
          ["CF", 6],
        ],
        { ...blsr, routing: "any" },
      ),
      "cut",
      "wavelengths",
    ),
  ).toBe(3);
});

test("growth counts slots that pinned circuits take as they pass, until they may move", () => {
  const ring = ringOf(4, [
    ["AB", 3],
    ["CD", 2],
  ]);
  const at = (group, slot) => ({ group, route: 0, wavelength: 0, slots: [slot] });
  const adms = [0, 1, 2, 3].map((node) => ({ wavelength: 0, fibre: 0, node }));
  const inService = { adms, placements: [at(0, 0), at(0, 1), at(1, 2), at(1, 3)], displaced: [0, 0], maxMoves: 0 };
  expect(value(ring, "growth", "newAdms", inService)).toBe(2);
  expect(value(ring, "growth", "newAdms", { ...inService, maxMoves: 1 })).toBe(0);
});

test("growth pins no circuit of a pair that has more in service than it still wants", () => {
  const ring = ringOf(4, [
    ["AB", 2],
    ["CD", 2],
  ]);
  const placements = [0, 1, 2, 3].map((slot) => ({ group: 0, route: 0, wavelength: 0, slots: [slot] }));
  const adms = [0, 1, 2, 3].map((node) => ({ wavelength: 0, fibre: 0, node }));
  expect(value(ring, "growth", "newAdms", { adms, placements, displaced: [0, 0], maxMoves: 0 })).toBe(0);
});

test("a ring with no traffic needs nothing", () => {
  expect(new Set(countingBounds(ringOf(3, [])).map((bound) => bound.value))).toEqual(new Set([0]));
});

test("every bound says what it assumes and why it holds", () => {
  for (const { assumes, reason } of countingBounds(allToAll(80, 16, { ...blsr, routing: "any" }))) {
    expect(`${assumes}: ${reason}`).toMatch(/^\w.+: \w.+$/);
    expect(reason).not.toMatch(/NaN|undefined|Infinity/);
  }
});

test("groups that differ only in their starts count as one pair", () => {
  const demands = [0, 1, 2].map((start) => ({ from: "A", to: "B", count: 1, starts: [start] }));
  expect(bestBound(countingBounds(ringOf(2, [], { demands })), "adms")).toBe(2);
});

test("a rule is skipped on a ring with a feature that it does not support", () => {
  const ring = ringOf(2, [], { demands: [{ from: "A", to: "B", count: 1, width: 2, block: 1 }] });
  const rule = { name: "own", bound: () => [{ name: "own", counts: "adms", value: 2, assumes: "", reason: "" }] };
  expect(countingBounds(ring, undefined, [rule])).toEqual([]);
  expect(countingBounds(ring, undefined, [{ ...rule, supports: ["block"] }])).toHaveLength(1);
});

test("a rule from outside is run, and refused if its value is no count", () => {
  const rule = (value) => ({
    name: "own",
    bound: () => [{ name: "own", counts: "adms", value, assumes: "", reason: "" }],
  });
  expect(bestBound(countingBounds(allToAll(4, 6), undefined, [...BOUND_RULES, rule(5)]), "adms")).toBe(5);
  expect(() => countingBounds(allToAll(4, 6), undefined, [rule(4.5)])).toThrow(/"own" is 4.5/);
});
