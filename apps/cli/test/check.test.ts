import { expect, test } from "vitest";
import { LIVE_CIRCUITS, row, TWO_PAIRS } from "./rings.ts";
import { workFolder } from "./run-ring.ts";

const RING_FLAGS = "--ring upsr --slots 4";

test("a broken plan is status 1, and every fault is listed", () => {
  const { ring, write } = workFolder({ "p.json": TWO_PAIRS });
  const plan = JSON.parse(ring("plan p.json --json").stdout);
  plan.circuits[1].slots = plan.circuits[0].slots;
  plan.circuits[7].slots = [9];
  write("bad.json", plan);
  const { status, stdout } = ring("check bad.json");
  expect(status).toBe(1);
  expect(stdout).toMatch(/^collision +circuit 2 .* collides with circuit 1 /m);
  expect(stdout).toMatch(/^slots +circuit 8 .* uses slot 10/m);
  const json = ring("check bad.json --json");
  expect(json.status).toBe(1);
  expect(JSON.parse(json.stdout).violations.map(({ rule }) => rule)).toEqual(["slots", "collision"]);
});

test("a bound that the file states is not passed off as checked", () => {
  const { ring, write } = workFolder();
  const plan = JSON.parse(ring("plan examples/regional.json --method paper --json").stdout);
  write("plan.json", { ...plan, summary: { ...plan.summary, admsLowerBound: plan.summary.adms, optimal: true } });
  expect(ring("check plan.json").stdout.replaceAll("\n", " ")).toContain("which this check does not prove");
});

test("a spreadsheet of circuits is checked, and its equipment and headroom shown", () => {
  const { status, stdout } = workFolder({ "live.csv": LIVE_CIRCUITS }).ring(`check live.csv ${RING_FLAGS} --show all`);
  expect(status).toBe(0);
  expect(stdout).toContain("Valid: 3 circuits, 4 ADMs on 2 wavelengths.");
  expect(stdout).toMatch(row("Birch", 2, "193.2", 1, 1, 0));
  expect(stdout).toMatch(row("Ash – Birch", 3, 5, "38%", "█+░+"));
  expect(stdout).toMatch(row("Birch – Cedar", 3));
  expect(stdout).toMatch(row(2, "k2", "Ash", "Birch", 1, "193.1", 4));
});

test("a problem is not a plan", () => {
  expect(workFolder({ "p.json": TWO_PAIRS }).ring("check p.json")).toMatchObject({ status: 2, stdout: "" });
});

test.each(["json", "csv", "xlsx"])("a plan exported as .%s checks with no flags", (format) => {
  const { ring } = workFolder();
  const { summary } = JSON.parse(ring(`plan examples/metro.json --iterations 0 --out first.json --json`).stdout);
  expect(ring(`export first.json --out plan.${format}`).status).toBe(0);
  expect(JSON.parse(ring(`check plan.${format} --json`).stdout)).toMatchObject({ valid: true, adms: summary.adms });
});

test("export takes a title and a wavelength counted from 1", () => {
  const { ring, read } = workFolder({ "live.csv": LIVE_CIRCUITS });
  ring(`export live.csv ${RING_FLAGS} --out report.html --title R&D`);
  expect(read("report.html")).toContain("R&amp;D");
  ring(`export live.csv ${RING_FLAGS} --out slots.svg --wavelength 2`);
  expect(read("slots.svg")).toContain("k3");
  expect(read("slots.svg")).not.toContain("k1");
});

test("export refuses a broken plan, and leaves the old file", () => {
  const { ring, read } = workFolder({ "live.csv": `${LIVE_CIRCUITS}k4,Ash,Cedar,1,3\n`, "old.html": "old" });
  expect(ring(`export live.csv ${RING_FLAGS} --out old.html`).status).toBe(1);
  expect(read("old.html")).toBe("old");
});
