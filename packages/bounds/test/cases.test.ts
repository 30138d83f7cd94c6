import { expect, test } from "vitest";
import { boundCases } from "../src/lp/patterns/cases.ts";
import { patternBound } from "../src/lp.ts";
import { ringOf } from "./rings.ts";

/** The bound on the whole, where each case proves a list of bounds and then ends. */
function boundOfWhole(cases) {
  const context = {
    lowerBound: 10,
    upperBound: 30,
    raise({ value }) {
      context.lowerBound = Math.max(context.lowerBound, Math.min(value, context.upperBound));
    },
  };
  Array.from(
    boundCases(context, cases, function* (own, values) {
      for (const value of values) {
        own.raise({ value });
        yield 1;
      }
    }),
  );
  return context.lowerBound;
}

test.each([
  ["both prove something", [12, 20], [15, 17], 17],
  ["one has no plan", [Infinity], [12, 14], 14],
  ["one ends with nothing proved", [], [25], 10],
  ["one has no plan and the other proves nothing", [Infinity], [], 10],
  ["neither has a plan", [Infinity], [Infinity], 30],
])("the whole gets the lower bound of two cases where %s", (_, first, second, expected) => {
  expect(boundOfWhole([first, second])).toBe(expected);
  expect(boundOfWhole([second, first])).toBe(expected);
});

test("the split keeps the plans with a wavelength that has every busy node", async () => {
  // All circuits but one fit on a wavelength of seven ADMs, and that one takes two more.
  const busy = [..."ABCEFGH"];
  const demands = busy.flatMap((a) => busy.filter((b) => a < b).map((b) => [a + b, a + b === "AB" ? 2 : 1]));
  // D is idle, so a wavelength has every node without it.
  const { value } = await patternBound(ringOf(8, demands, { slots: 21 }), { steps: 100 });
  expect(value).toBe(9);
});
