import { bestCircleSplit } from "@ring/bounds";
import { endNodes, nonUniformCircles, unidirectionalCircles } from "@ring/circles";
import { toArcRing } from "@ring/model";
import { describe, expect, it } from "vitest";
import { GROOMERS, methodA, methodB } from "../../src/index.ts";
import { denseProblem, KINDS } from "../seeded-problems.ts";

const cases = Array.from({ length: 48 }, (_, seed) => {
  const ring = toArcRing(denseProblem(KINDS[seed % 4], 2 + (seed % 9), [1, 2, 5, 16, 48][seed % 5], seed));
  return { ring, circles: seed === 7 ? [] : nonUniformCircles(ring).filter(({ fibre }) => fibre === 0) };
});

describe.each(GROOMERS)("the $name groomer", (groomer) => {
  it("puts every circle on one wavelength, and neither overfills one nor leaves one empty", () => {
    for (const { ring, circles } of cases) {
      const wavelengths = groomer.groom(circles, ring);
      expect(wavelengths.flat().sort((x, y) => x - y)).toEqual([...circles.keys()]);
      expect(wavelengths.filter(({ length }) => length < 1 || length > ring.slots)).toEqual([]);
    }
  });

  it("leaves the circles as they were, and grooms them the same way each time", () => {
    for (const { ring, circles } of cases.slice(0, 12)) {
      const before = structuredClone(circles);
      expect(groomer.groom(circles, ring)).toEqual(groomer.groom(circles, ring));
      expect(circles).toEqual(before);
    }
  });
});

describe("Algorithm III", () => {
  it.each([methodA, methodB])("starts with a largest circle, then always adds the fewest ADMs ($name)", (groomer) => {
    for (const { ring, circles } of cases) {
      const waiting = new Map(circles.map((circle, index) => [index, endNodes(circle)]));
      const wavelengths = groomer.groom(circles, ring);
      expect(wavelengths.length).toBe(Math.ceil(circles.length / ring.slots));
      for (const indexes of wavelengths) {
        const adms = new Set();
        const cost = (ends) => (adms.size === 0 ? -ends.length : ends.filter((node) => !adms.has(node)).length);
        for (const index of indexes) {
          expect(cost(waiting.get(index))).toBe(Math.min(...[...waiting.values()].map(cost)));
          for (const node of waiting.get(index)) adms.add(node);
          waiting.delete(index);
        }
      }
    }
  });

  it("splits the circles as Algorithm II says with Method A, and evenly with Method B", () => {
    const circles = unidirectionalCircles(9);
    const ring = { size: 9, slots: 16, bidirectional: false };
    const split = (groomer) => groomer.groom(circles, ring).map(({ length }) => length);
    expect(split(methodA)).toEqual(bestCircleSplit({ ...ring, circles: 36 }).circlesPerWavelength);
    expect(split(methodA)).not.toEqual(split(methodB));
    expect(split(methodB)).toEqual([12, 12, 12]);
  });

  it.each([methodA, methodB])("refuses a ring that the circles cannot be on ($name)", (groomer) => {
    const groom = (ring) => () => groomer.groom(unidirectionalCircles(4), { bidirectional: false, ...ring });
    expect(groom({ size: 4, slots: 0 })).toThrow(expect.objectContaining({ code: "invalid-option" }));
    expect(groom({ size: 3, slots: 2 })).toThrow(/node 3/);
  });
});
