import { XMLValidator } from "fast-xml-parser";
import { describe, expect, it } from "vitest";
import { ringLayout, ringSvg, THEMES, wavelengthStyle } from "../../src/draw/index.ts";
import { AWKWARD_NAMES, firstFit, fixturePlan, KINDS, numbered, randomPlan, stackedPlan } from "../write/plans.ts";
import { circleOf, clippedTexts, collidingTexts, texts, withRole } from "./geometry.ts";

describe("ringLayout", () => {
  it("draws just the ADMs that the circuits need, for every kind", () => {
    for (let seed = 0; seed < 80; seed++) {
      const plan = randomPlan(seed, AWKWARD_NAMES);
      const { nodes, demands, duplex } = plan.problem;
      const needed = plan.circuits.flatMap(({ demand, wavelength, direction }) =>
        [demands[demand].from, demands[demand].to].map(
          (name) => `${wavelength} ${+(!duplex && direction === "ccw")} ${nodes.indexOf(name)}`,
        ),
      );
      const picture = ringLayout(plan);
      const drawn = withRole(picture, "adm").map(({ wavelength, fibre, node }) => `${wavelength} ${fibre} ${node}`);
      expect(drawn.sort()).toEqual([...new Set(needed)].sort());
      expect(clippedTexts(picture)).toEqual([]);
    }
  });

  it("runs clockwise from the top, with the first wavelength outermost", () => {
    const adms = withRole(ringLayout(stackedPlan(4, 2)), "adm").map(circleOf);
    const [top, right, bottom, left, inner] = adms;
    expect([top.x, right.y]).toEqual([expect.closeTo(bottom.x, 1), expect.closeTo(left.y, 1)]);
    expect([top.y < inner.y, inner.y < right.y, left.x < right.x]).toEqual([true, true, true]);
  });

  it("stays readable, without colour, at 16 nodes and 20 wavelengths", () => {
    const picture = ringLayout(stackedPlan(16, 20));
    const adms = withRole(picture, "adm");
    const circles = adms.map(circleOf);
    const touching = circles.filter((a, k) =>
      circles.slice(0, k).some((b) => Math.hypot(a.x - b.x, a.y - b.y) < a.radius + b.radius),
    );
    const numbers = withRole(picture, "label").filter(({ node, wavelength }) => node >= 0 && wavelength >= 0);
    expect([adms.length, touching.length, picture.notes]).toEqual([320, 0, []]);
    expect(numbers.map(({ text }) => text)).toEqual(adms.map(({ wavelength }) => `${wavelength + 1}`));
    expect(Math.min(...numbers.map(({ style }) => style.fontSize))).toBeGreaterThan(9);
    expect(picture.width).toBeLessThan(1000);
  });

  it("keeps long and wide names apart, inside the picture and distinct", () => {
    for (const stem of ["Northern Regional Exchange Building ", "東京データセンター第一ビル西館別棟"]) {
      for (let size = 2; size <= 26; size++) {
        const nodes = numbered(size).map((name) => stem + name);
        const picture = ringLayout(firstFit({ ...KINDS[2], slots: 1, nodes, demands: [] }));
        expect([size, clippedTexts(picture), collidingTexts(picture)]).toEqual([size, [], []]);
        expect(new Set(texts(picture).filter((text) => text.includes("…"))).size).toBe(size);
      }
    }
  });

  it("shows load by thickness, and an unused span by dots", () => {
    const tracks = withRole(ringLayout(fixturePlan()), "track").filter(({ wavelength }) => wavelength === 0);
    const [fuller, emptier, unused] = tracks.map(({ style }) => style);
    expect(fuller.strokeWidth).toBeGreaterThan(emptier.strokeWidth);
    expect([fuller.strokeDasharray, unused.strokeDasharray]).toEqual([undefined, "1 4"]);
  });

  it("says what it leaves out of a huge ring", () => {
    const picture = ringLayout(stackedPlan(100, 120));
    expect(withRole(picture, "adm")).toHaveLength(100 * 80);
    expect(picture.title).toBe("12,000 ADMs on 120 wavelengths");
    expect(texts(picture)).toContain("The tracks show the first 80 of 120 wavelengths; the totals count them all.");
    expect(ringLayout(stackedPlan(1024, 1)).notes.join(" ")).toMatch(/One node in \d+ is named/);
  });

  it("draws the chosen wavelengths or fibre alone", () => {
    const seen = (picture, key) => [...new Set(withRole(picture, "track").map((shape) => shape[key]))];
    expect(seen(ringLayout(stackedPlan(4, 120), { wavelengths: [100, 7] }), "wavelength")).toEqual([7, 100]);
    const plan = firstFit({ ...KINDS[3], slots: 1, nodes: numbered(3), demands: [{ from: "N2", to: "N1", count: 1 }] });
    expect([seen(ringLayout(plan), "fibre"), seen(ringLayout(plan, { fibre: 1 }), "fibre")]).toEqual([[0, 1], [1]]);
    expect(() => ringLayout(fixturePlan(), { fibre: 1 })).toThrow(expect.objectContaining({ code: "invalid-option" }));
  });

  it("takes its neutral colours from the theme, and can leave out the key", () => {
    const picture = ringLayout(fixturePlan(), { theme: THEMES.dark, legend: false });
    expect(withRole(picture, "legend")).toEqual([]);
    const colours = new Set(picture.shapes.flatMap(({ style }) => [style.fill, style.stroke]));
    expect(
      ["ink", "muted", "rule"].map((key) => [colours.has(THEMES.dark[key]), colours.has(THEMES.light[key])]),
    ).toEqual(Array(3).fill([true, false]));
  });
});

describe("ringSvg", () => {
  it("is well-formed, with names as text", () => {
    const svg = ringSvg(firstFit({ ...KINDS[0], slots: 1, nodes: [...AWKWARD_NAMES, "\ud800\uffff"], demands: [] }), {
      title: "a<b",
    });
    expect(XMLValidator.validate(svg)).toBe(true);
    expect(svg).not.toMatch(/<script|<img|[^\P{Cc}\n]|[\p{Cs}\uffff]/u);
    expect(svg).toContain("<title>a&lt;b</title>");
    expect(svg).toContain("&lt;script&gt;alert(1)&lt;/script&gt;");
  });
});

describe("wavelengthStyle", () => {
  const luminance = (colour) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, k) => {
      const level = Number.parseInt(colour.slice(1 + 2 * k, 3 + 2 * k), 16) / 255;
      return sum + weight * (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4);
    }, 0.05);

  it("carries white text, shows on a dark page, and does not repeat within 40", () => {
    const styles = Array.from({ length: 40 }, (_, wavelength) => wavelengthStyle(wavelength));
    for (const { color } of styles) {
      expect(luminance("#ffffff") / luminance(color)).toBeGreaterThan(4.5);
      expect(luminance(color) / luminance(THEMES.dark.paper)).toBeGreaterThan(3);
    }
    expect(new Set(styles.map(({ color, marker }) => color + marker)).size).toBe(40);
  });
});
