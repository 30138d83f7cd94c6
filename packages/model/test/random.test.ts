import { expect, test } from "vitest";
import { Random } from "../src/index.ts";

const draw = (random) => Array.from({ length: 4 }, () => random.next()).join();

test("a seed and a stream fix the numbers, and any other pair changes them", () => {
  expect(draw(new Random(5, 1))).toBe(draw(new Random(5, 1)));
  const others = [new Random(5, 1), new Random(5), new Random(1, 5), new Random(5 + 2 ** 32, 1)];
  expect(new Set(others.map(draw)).size).toBe(4);
});

test("a shuffle makes every order equally often, and leaves the tail alone", () => {
  const random = new Random(1);
  const counts = new Map();
  for (let round = 0; round < 6000; round++) {
    const order = random.shuffle([..."abcz"], 3).join("");
    counts.set(order, (counts.get(order) ?? 0) + 1);
  }
  expect([...counts.keys()].sort()).toEqual(["abcz", "acbz", "bacz", "bcaz", "cabz", "cbaz"]);
  for (const count of counts.values()) expect(Math.abs(count - 1000)).toBeLessThan(120);
});
