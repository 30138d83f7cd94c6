import { parseProblem, toArcRing } from "@ring/model";
import { expect, it } from "vitest";
import { CIRCLE_BUILDERS, endNodes, nonUniformCircles } from "../src/index.ts";
import { takeFullCircles } from "../src/non-uniform/complementary-strides.ts";
import { strideTables } from "../src/non-uniform/stride-table.ts";
import { KINDS, ringOf, spansOf } from "./rings.ts";

const admsOf = (circles) => circles.reduce((sum, circle) => sum + endNodes(circle).length, 0);

function oneWayRing(size, pairs) {
  const nodes = Array.from({ length: size }, (_, node) => `${node}`);
  const demands = pairs.map(([from, to]) => ({ from: `${from}`, to: `${to}`, count: 1 }));
  return toArcRing(parseProblem({ ring: "unidirectional", duplex: false, slots: 1, nodes, demands }));
}

/** Algorithm VI for the fewest ADMs as the paper gives it: each connection tries every circle in turn. */
function scanningTwin(size, table) {
  const circles = [];
  const fits = (circle, connection) => {
    const spans = spansOf([...circle, connection], size);
    return new Set(spans).size === spans.length;
  };
  const join = (connection) =>
    circles
      .find(
        (circle) =>
          circle.some(({ start, end }) => end === connection.start || start === connection.end) &&
          fits(circle, connection),
      )
      ?.push(connection);
  const gapMakers = [];
  for (let stride = size - 1; stride > 0; stride--) {
    for (let start = 0; start < size; start++) {
      const connection = { start, end: (start + stride) % size };
      for (let left = table[stride * size + start]; left > 0; left--) {
        if (join(connection)) continue;
        if (circles.some((circle) => fits(circle, connection))) gapMakers.push(connection);
        else circles.push([connection]);
      }
    }
  }
  for (const connection of gapMakers) if (!join(connection)) circles.push([connection]);
  return circles;
}

it.each(KINDS)("builds the same circles as a scan of all circles would ($ring, duplex: $duplex)", (kind) => {
  for (let seed = 0; seed < 40; seed++) {
    const ring = ringOf(kind, { pattern: "random", nodes: 3 + (seed % 10), count: 1 + (seed % 4), seed });
    const expected = strideTables(ring).flatMap((table, fibre) => [
      ...takeFullCircles(ring, fibre, table),
      ...scanningTwin(ring.size, table).map((connections) => ({ fibre, connections })),
    ]);
    expect(nonUniformCircles(ring, "adms")).toEqual(expected);
  }
});

it("pairs complementary strides before anything else", () => {
  const circles = nonUniformCircles(
    oneWayRing(6, [
      [0, 4],
      [4, 5],
      [5, 4],
      [4, 0],
    ]),
  );
  expect(circles.map(endNodes)).toEqual([
    [0, 4],
    [4, 5],
  ]);
});

it("holds a gap maker back until another connection gives it a neighbour", () => {
  const [circle, ...others] = nonUniformCircles(
    oneWayRing(10, [
      [0, 4],
      [5, 7],
      [4, 5],
    ]),
    "adms",
  );
  expect(circle.connections.map(({ start }) => start)).toEqual([0, 4, 5]);
  expect(others).toEqual([]);
});

it("lets a gap maker split a gap only to save wavelengths", () => {
  const apart = oneWayRing(12, [
    [0, 6],
    [7, 10],
  ]);
  expect(["wavelengths", "adms"].map((objective) => nonUniformCircles(apart, objective).length)).toEqual([1, 2]);
  expect(() => nonUniformCircles(apart, "cost")).toThrow(/no objective "cost"/);
});

it.each(KINDS)("is as good as the uniform algorithms on their traffic ($ring, duplex: $duplex)", (kind) => {
  const uniform = CIRCLE_BUILDERS.find(({ name }) => name === "uniform");
  for (let nodes = 2; nodes <= 13; nodes++) {
    const ring = ringOf(kind, { pattern: "uniform", nodes, count: 1 + (nodes % 3) });
    const [general, special] = [nonUniformCircles(ring), uniform.build(ring, "wavelengths")];
    expect([general.length, admsOf(general)]).toEqual([special.length, admsOf(special)]);
  }
});
