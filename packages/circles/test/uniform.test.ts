import { expect, it } from "vitest";
import { endNodes, evenRingCircles, oddRingCircles, unidirectionalCircles } from "../src/index.ts";
import { faultsOf, ringOf, spansOf } from "./rings.ts";

const SIZES = Array.from({ length: 24 }, (_, k) => k + 2);
const allFull = (circles, size) => circles.every(({ connections }) => spansOf(connections, size).length === size);
const admsOf = (circles) => circles.reduce((sum, circle) => sum + endNodes(circle).length, 0);

it.each([1, 2, 3])("Algorithm I makes h·N(N−1)/2 full circles of two ADMs, for h = %i", (count) => {
  for (const nodes of SIZES) {
    const circles = unidirectionalCircles(nodes, count);
    const ring = ringOf({ ring: "unidirectional", duplex: false }, { pattern: "uniform", nodes, count });
    expect(faultsOf(circles, ring)).toEqual([]);
    expect([circles.length, admsOf(circles)]).toEqual([1, 2].map((k) => (k * count * nodes * (nodes - 1)) / 2));
  }
});

it.each([1, 2, 3])("Algorithms IV and V make the fewest circles, all full, for h = %i", (count) => {
  for (const nodes of SIZES) {
    const build = nodes % 2 === 0 ? evenRingCircles : oddRingCircles;
    const both = [...build(nodes, count), ...build(nodes, count, 1)];
    const ring = ringOf({ ring: "bidirectional", duplex: false }, { pattern: "uniform", nodes, count });
    expect(faultsOf(both, ring)).toEqual([]);
    expect(allFull(both, nodes)).toBe(true);
    expect(build(nodes, count).length).toBe(Math.ceil((count * (nodes * nodes - (nodes % 2))) / 8));
    expect(admsOf(both)).toBe(count * nodes * (nodes - 1));
  }
});

it("gives the clockwise fibre one ADM over half when N = 4k + 2", () => {
  expect([6, 8, 10].map((nodes) => admsOf(evenRingCircles(nodes)))).toEqual([16, 28, 46]);
});

it("refuses sizes that an algorithm is not for", () => {
  expect(() => evenRingCircles(5)).toThrow(/found 5; this algorithm is for an even/);
  expect(() => oddRingCircles(4)).toThrow(/found 4; this algorithm is for an odd/);
  expect(() => oddRingCircles(5, 1, 2)).toThrow(/fibre: found 2/);
  expect(() => unidirectionalCircles(1)).toThrow(/size: found 1/);
  expect(() => unidirectionalCircles(4, -1)).toThrow(/count: found -1/);
  expect(() => unidirectionalCircles(1000, 9)).toThrow(expect.objectContaining({ code: "too-large" }));
});
