import { expect, test } from "vitest";
import { generateTraffic, parseProblem } from "../src/index.ts";

const counts = (options) => generateTraffic(options).demands.map(({ count }) => count);
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

test.each(["uniform", "random", "hub", "gravity"])("%s traffic makes a valid problem, and repeats", (pattern) => {
  for (const options of [{ nodes: 2 }, { nodes: 9, duplex: false, seed: 4 }, { nodes: 5, count: 0 }]) {
    const traffic = generateTraffic({ pattern, ...options });
    expect(parseProblem({ ring: "bidirectional", slots: 4, ...traffic }).nodes).toHaveLength(options.nodes);
    expect(generateTraffic({ pattern, ...options })).toEqual(traffic);
  }
});

test("uniform traffic covers each pair once, or each way once", () => {
  expect(counts({ pattern: "uniform", nodes: 5, count: 2 })).toEqual(Array(10).fill(2));
  expect(counts({ pattern: "uniform", nodes: 5, duplex: false })).toEqual(Array(20).fill(1));
});

test("random traffic draws evenly from 0 to the count, by its seed", () => {
  const drawn = counts({ pattern: "random", nodes: 60, count: 3 });
  expect(new Set(drawn)).toEqual(new Set([1, 2, 3]));
  expect(sum(drawn) / 1770).toBeCloseTo(1.5, 0.7);
  expect(counts({ pattern: "random", nodes: 60, count: 3, seed: 2 })).not.toEqual(drawn);
});

test("hub traffic all meets the first node", () => {
  const { demands } = generateTraffic({ pattern: "hub", nodes: 3, count: 2, duplex: false });
  expect(demands.map(({ from, to, count }) => `${from} ${to} ${count}`)).toEqual([
    "N1 N2 2",
    "N1 N3 2",
    "N2 N1 2",
    "N3 N1 2",
  ]);
});

test("gravity traffic is uneven, with exactly the mean asked for", () => {
  const drawn = counts({ pattern: "gravity", nodes: 20, count: 6 });
  expect(sum(drawn)).toBe(190 * 6);
  expect(Math.max(...drawn)).toBeGreaterThan(4 * Math.min(...drawn));
});

test("bad options are all named, and huge traffic is refused", () => {
  expect(() => generateTraffic({ pattern: "star", nodes: 1, count: -1, cont: 2 })).toThrow(
    /"cont".*pattern:.*nodes:.*count:/s,
  );
  for (const options of [{ nodes: 1e9 }, { nodes: 1000, count: 3 }, { nodes: 2, count: 1e15 }]) {
    expect(() => generateTraffic({ pattern: "uniform", ...options })).toThrow(
      expect.objectContaining({ code: "too-large" }),
    );
  }
});
