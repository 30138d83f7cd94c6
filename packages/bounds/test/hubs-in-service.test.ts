import { expect, test } from "vitest";
import { installedValue, wholePrices } from "../src/counting/whole-prices.ts";
import { bestBound, countingBounds, findObstacle } from "../src/index.ts";
import { boundNamed, ringOf } from "./rings.ts";

/** ADMs from a text of node names for each wavelength. */
const admsAt = (...wavelengths) =>
  wavelengths.flatMap((names, wavelength) =>
    [...names].map((name) => ({ wavelength, fibre: 0, node: "ABCDE".indexOf(name) })),
  );
const inService = (ring, adms, placements = [], maxMoves = 0) => ({
  adms,
  placements,
  displaced: ring.groups.map(() => 0),
  maxMoves,
});
const at = (group, slot) => ({ group, route: 0, wavelength: 0, slots: [slot] });
/** A circuit of the first group through node E, with both legs on the first wavelength. */
const switched = { ...at(0, 0), via: { hub: 4, route: 0, wavelength: 0, slots: [1] } };

test("two nodes that share no wavelength need no new ADM if a hub joins them", () => {
  const needed = (hubs) => {
    const ring = ringOf(3, [["AB"]], { hubs });
    return bestBound(countingBounds(ring, inService(ring, admsAt("AC", "BC"))), "newAdms");
  };
  expect([needed(undefined), needed(["C"])]).toEqual([1, 0]);
});

test("moving one switched circuit frees the slots of both of its legs", () => {
  const ring = ringOf(5, [["AB"], ["CD", 2]], { slots: 2, hubs: ["E"] });
  const needed = (moves) =>
    boundNamed(countingBounds(ring, inService(ring, admsAt("ABCDE", "AB"), [switched], moves)), "growth", "newAdms");
  expect(needed(0)).toBeGreaterThan(0);
  expect(needed(1)).toBe(0);
});

test("moving one switched circuit can take three ADMs off a wavelength", () => {
  const ring = ringOf(5, [["AB"], ["CD"]], { hubs: ["E"], limits: { admsPerWavelength: 2 } });
  const obstacle = (moves) =>
    findObstacle(ring, ring.nodes, inService(ring, admsAt("ABCDE"), [switched, at(1, 2)], moves));
  expect([obstacle(0), obstacle(1)]).toEqual([expect.stringContaining("has 5 ADMs in service"), undefined]);
});

test("ADMs and switching that are installed at a hub have their worth, though no circuit ends there", () => {
  const prices = { adm: 10, wavelength: 3, switching: 1 };
  const ring = ringOf(4, [["AB"]], { hubs: ["C"], prices });
  const live = { ...inService(ring, admsAt("AC", "BCD")), switchedSlots: [0, 0, 2, 0] };
  expect(installedValue(ring, live, wholePrices(ring))).toBe(4 * 10 + 2 * 3 + 2 * 1);
});

test("a hub gives no second direction to circuits whose direction is dictated", () => {
  const wavelengths = (direction) => {
    const demands = [{ from: "A", to: "B", count: 8, direction }];
    return bestBound(countingBounds(ringOf(5, [], { ring: "bidirectional", hubs: ["D"], demands })), "wavelengths");
  };
  expect([wavelengths(undefined), wavelengths("cw")]).toEqual([1, 2]);
});
