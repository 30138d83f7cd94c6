import { describe, expect, it } from "vitest";
import { CIRCLE_BUILDERS } from "../src/index.ts";
import { faultsOf, KINDS, ringOf } from "./rings.ts";

const rings = KINDS.flatMap((kind) =>
  [2, 3, 4, 5, 6, 8, 9, 10, 13, 34].flatMap((nodes) =>
    ["uniform", "random", "hub", "gravity"].flatMap((pattern) =>
      [0, 1, 2, 3].map((count) =>
        ringOf({ ...kind, routing: count % 2 ? "any" : "shortest" }, { pattern, nodes, count, seed: nodes + count }),
      ),
    ),
  ),
);

describe.each(CIRCLE_BUILDERS)("the $name builder", (builder) => {
  const usable = rings.filter((ring) => builder.applies(ring));

  it.each(["adms", "wavelengths"])("packs every circuit once and without overlap, for fewer %s", (objective) => {
    expect(usable.length).toBeGreaterThan(0);
    for (const ring of usable) expect(faultsOf(builder.build(ring, objective), ring)).toEqual([]);
  });

  it("leaves the ring as it was, and builds the same circles each time", () => {
    for (const ring of usable.filter(({ size }) => size === 6 || size === 9)) {
      const before = structuredClone(ring);
      expect(builder.build(ring, "adms")).toEqual(builder.build(ring, "adms"));
      expect(ring).toEqual(before);
    }
  });
});

it("has a builder for every ring, and no name twice", () => {
  expect(rings.every((ring) => CIRCLE_BUILDERS.some((builder) => builder.applies(ring)))).toBe(true);
  expect(new Set(CIRCLE_BUILDERS.map(({ name }) => name)).size).toBe(CIRCLE_BUILDERS.length);
});
