import { describe, expect, it } from "vitest";
import { paperSweep } from "../../src/index.ts";

const charts = paperSweep();
const values = (id, name) =>
  charts
    .find((chart) => chart.id === id)
    .series.find((series) => series.name === name)
    .points.map(([, value]) => value);
const at20 = (id, name) => values(id, name).at(-1);
const sizes = Array.from({ length: 17 }, (_, k) => k + 4);

describe("the paper's exact claims", () => {
  it("uniform traffic meets the wavelength bound on both kinds of ring", () => {
    for (const id of ["5a", "5b"]) expect(values(id, "h=1")).toEqual(values(id, "h=1 bound"));
  });

  it("without grooming the ADMs meet their bound, but for one that changes fibre when N = 4k + 2", () => {
    expect(values("6a", "m=1")).toEqual(sizes.map((n) => n * (n - 1)));
    expect(values("6a", "m=1")).toEqual(values("6a", "m=1 bound"));
    expect(values("6b", "m=1")).toEqual(
      values("6b", "m=1 bound").map((bound, k) => bound + Number(sizes[k] % 4 === 2)),
    );
    expect(values("6c", "m=1 both")).toEqual(sizes.map((n) => n * (n - 1)));
  });

  it("saves 90% and 81% on 20 nodes without grooming", () => {
    expect([at20("8a", "m=1"), at20("8b", "m=1")]).toEqual([90, 81]);
  });

  it("needs three times the ADMs for three times the traffic, without grooming", () => {
    expect(values("7a", "h=3 m=1")).toEqual(values("6a", "m=1").map((adms) => 3 * adms));
  });

  it("never goes below a bound", () => {
    const pairs = charts.flatMap(({ series }) =>
      series.flatMap((line, k) => (line.dashed ? [[series[k - 1], line]] : [])),
    );
    expect(pairs.length).toBe(18);
    for (const [found, bound] of pairs)
      expect(found.points.filter(([, value], k) => value < bound.points[k][1])).toEqual([]);
  });
});

describe("the paper's rough claims, on 20 nodes", () => {
  const fall = (id, from, to) => 100 * (1 - at20(id, to) / at20(id, from));

  it.each([
    ["saving, uniform, unidirectional", at20("8a", "m=16"), 60],
    ["saving, uniform, bidirectional", at20("8b", "m=16"), 30],
    ["saving, random, unidirectional", at20("9a", "m=16"), 67],
    ["saving, random, bidirectional", at20("9b", "m=16"), 40],
    ["fall to m=4, h=1, unidirectional", fall("6a", "m=1", "m=4"), 50],
    ["fall to m=4, h=1, bidirectional", fall("6b", "m=1", "m=4"), 50],
    ["fall to m=4, h=3, unidirectional", fall("7a", "h=3 m=1", "h=3 m=4"), 60],
    ["fall to m=4, h=3, bidirectional", fall("7b", "h=3 m=1", "h=3 m=4"), 60],
  ])("%s is within 5 points", (_, ours, theirs) => {
    expect(Math.abs(ours - theirs)).toBeLessThanOrEqual(5);
  });

  it("Algorithm VI's first objective comes near the wavelength bound, and both need nearly the same ADMs", () => {
    expect(at20("10a", "m=1 min W") / at20("10a", "m=1 bound")).toBeLessThan(1.02);
    expect(at20("10a", "m=1 min D")).toBeGreaterThan(at20("10a", "m=1 min W"));
    for (const m of [1, 4, 16]) expect(at20("10b", `m=${m} min D`) / at20("10b", `m=${m} min W`)).toBeCloseTo(1, 1);
  });
});

describe("options", () => {
  const small = { figures: ["9A", 6], maxNodes: 9, samples: 1 };

  it("choose the charts and the sizes", () => {
    const chosen = paperSweep(small);
    expect(chosen.map(({ id }) => id)).toEqual(["6a", "6b", "6c", "9a"]);
    expect(chosen[0].series[0].points.map(([nodes]) => nodes)).toEqual([4, 5, 6, 7, 8, 9]);
  });

  it.each([{ seed: 2 }, { samples: 2 }, { groomer: "method-a" }])("change the result: %o", (change) => {
    expect(paperSweep({ ...small, ...change })).not.toEqual(paperSweep(small));
  });

  it("are refused together", () => {
    expect(() => paperSweep({ figures: [4], samples: 0, nodes: 5 })).toThrow(
      /nodes: there is no.*samples: found 0.*"4"/s,
    );
  });
});
