import { existsSync, readdirSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { workFolder } from "./run-ring.ts";

const SMALL = "sweep --max-nodes 6 --samples 1";

describe("ring sweep", () => {
  it("prints a table for each chart", () => {
    const { status, stdout } = workFolder().ring(`${SMALL} --figure 8,6a`);
    expect(status).toBe(0);
    expect(stdout.match(/^Figure \w+:/gm)).toEqual(["Figure 6a:", "Figure 8a:", "Figure 8b:"]);
    expect(stdout).toMatch(/^ +6 +30 +30 /m);
  });

  it("writes a CSV and an SVG file of every chart into a new folder, beside the JSON", () => {
    const { ring, path, read } = workFolder();
    const { charts } = JSON.parse(ring(`${SMALL} --out new/figures --json`).stdout);
    const names = charts.flatMap(({ id }) => [`figure-${id}.csv`, `figure-${id}.svg`]);
    expect(names).toHaveLength(26);
    expect(readdirSync(path("new/figures")).sort()).toEqual(names.sort());
    expect(read("new/figures/figure-8a.csv")).toMatch(/^nodes,m=1,m=2,m=4,m=8,m=16\n4,50,25,/);
    expect(read("new/figures/figure-8a.svg")).toContain("Figure 8a");
  });

  it("writes a single file, as its extension says", () => {
    const { ring, read } = workFolder();
    for (const name of ["a.csv", "a.json", "a.svg"]) expect(ring(`${SMALL} --figure 6a --out ${name}`).status).toBe(0);
    expect(read("a.csv")).toMatch(/^figure,measure,series,nodes,value\n6a,ADMs,m=1,4,12\n/);
    expect(JSON.parse(read("a.json")).charts[0].id).toBe("6a");
    expect(read("a.svg")).toContain("<svg");
  });

  it.each([
    ["--figure 11 --out new", /found "11"; give a figure from 5 to 10/],
    ["--figure 8 --out new.svg", /holds one chart/],
    ["--out new.pdf", /name a \.csv, \.json or \.svg file/],
    ["--out taken", /it is a file/],
  ])("refuses %s, and writes nothing", (flags, message) => {
    const { ring, path, read } = workFolder({ taken: "mine" });
    const { status, stderr } = ring(`${SMALL} ${flags}`);
    expect([status, read("taken")]).toEqual([2, "mine"]);
    expect(stderr).toMatch(message);
    expect(["new", "new.svg", "new.pdf"].some((name) => existsSync(path(name)))).toBe(false);
  });
});
