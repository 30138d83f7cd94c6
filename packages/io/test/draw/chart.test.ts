import { XMLValidator } from "fast-xml-parser";
import { describe, expect, it } from "vitest";
import { chartLayout, chartSvg } from "../../src/draw/index.ts";
import { boxOf, circleOf, clippedTexts, collidingTexts, texts, withRole } from "./geometry.ts";

const chartOf = (xs, ys, series = {}, more = {}) => ({
  title: "Trade-off",
  xLabel: "Wavelengths",
  yLabel: "ADMs",
  series: [{ name: "Plan", points: xs.map((x, k) => [x, ys[k]]), ...series }],
  ...more,
});

describe("chartLayout", () => {
  it("puts a point at the ticks that name its values, whole where they are", () => {
    const picture = chartLayout(chartOf([12, 13, 14], [57, 52, 52]));
    const tick = (name) => picture.shapes.find(({ text }) => text === name);
    const point = circleOf(withRole(picture, "point")[1]);
    expect(point.x).toBeCloseTo(tick("13").x, 1);
    expect(Math.abs(point.y - tick("52").y)).toBeLessThan(5);
    expect(texts(picture).filter((text) => text.includes("."))).toEqual([]);
  });

  it("spaces doublings evenly on a logarithmic axis, and refuses 0", () => {
    const [a, b, c] = withRole(chartLayout(chartOf([1, 4, 16], [1, 2, 3], {}, { logX: true })), "point").map(circleOf);
    expect(b.x - a.x).toBeCloseTo(c.x - b.x, 1);
    expect(() => chartLayout(chartOf([0], [1], {}, { logX: true }))).toThrow(
      expect.objectContaining({ code: "invalid-option" }),
    );
  });

  it("holds a step's value until the next point, and breaks the line at a gap", () => {
    const lineOf = (chart) => withRole(chartLayout(chart), "series")[0].d;
    const corners = lineOf(chartOf([1, 2], [9, 5], { step: true })).split("L");
    const [first, corner, last] = corners.map((d) => boxOf({ d }));
    expect([corner.top, corner.left]).toEqual([first.top, last.left]);
    expect(lineOf(chartOf([1, 2, 3, 4, 5], [1, 2, NaN, 4, 5])).match(/M/g)).toHaveLength(2);
  });

  it.each([
    [[], []],
    [[3], [0]],
    [
      [1, 2],
      [7, 7],
    ],
    [
      [-5, 0.001],
      [-0.003, 0.002],
    ],
    [
      [1, 1e9],
      [1e12, 3e12],
    ],
  ])("fits x = %j, y = %j at any width", (xs, ys) => {
    for (const width of [320, 680]) {
      const picture = chartLayout(chartOf(xs, ys), { width });
      expect(JSON.stringify(picture)).not.toMatch(/NaN|null|Infinity/);
      expect([clippedTexts(picture), collidingTexts(picture)]).toEqual([[], []]);
      expect(withRole(picture, "point")).toHaveLength(xs.length);
    }
  });

  it("keeps names as text in SVG", () => {
    const svg = chartSvg(chartOf([1], [1], { name: "<a>" }, { title: "<b>", xLabel: "&", yLabel: "\u0000" }));
    expect(XMLValidator.validate(svg)).toBe(true);
    expect(svg).not.toMatch(/<[ab]>|\0/);
  });
});
