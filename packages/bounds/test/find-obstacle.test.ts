import { expect, test } from "vitest";
import { findObstacle } from "../src/index.ts";
import { ringOf } from "./rings.ts";

const obstacle = (ring, inService) => findObstacle(ring, ring.nodes, inService);
const limits = { wavelengths: 1 };
const blsr = { ring: "bidirectional", limits };

test.each([
  ["the demand from A to B alone needs 2 wavelengths; the limit is 1", ringOf(3, [["AB", 5]], { limits })],
  [
    "the traffic on the span from B to C needs 2 wavelengths",
    ringOf(
      6,
      [
        ["AC", 3],
        ["BD", 3],
      ],
      blsr,
    ),
  ],
  [
    "the traffic on every span needs 2 wavelengths",
    ringOf(
      4,
      [
        ["AB", 3],
        ["CD", 3],
      ],
      { limits },
    ),
  ],
  [
    "or the span from",
    ringOf(
      4,
      [
        ["AC", 5],
        ["BD", 5],
      ],
      blsr,
    ),
  ],
  ["node A needs 3 ADMs", ringOf(4, [["AB"], ["AC"], ["AD"]], { limits: { wavelengths: 2, admsPerWavelength: 2 } })],
  ["the traffic as a whole needs 2", ringOf(4, [["AB"], ["CD"]], { limits: { ...limits, admsPerWavelength: 2 } })],
])("names the cause: %s", (words, ring) => {
  expect(obstacle(ring)).toContain(words);
});

test("finds none where the traffic just fits", () => {
  expect(
    obstacle(
      ringOf(
        6,
        [
          ["AC", 2],
          ["BD", 2],
        ],
        blsr,
      ),
    ),
  ).toBeUndefined();
});

test("counts the live circuits that must move", () => {
  const inService = { adms: [], placements: [], displaced: [2], maxMoves: 1 };
  expect(obstacle(ringOf(2, [["AB", 2]]), inService)).toContain("2 of the live circuits cannot stay");
  expect(obstacle(ringOf(2, [["AB", 1]]), inService)).toBeUndefined();
});
