import { expect, test } from "vitest";
import { LIVE_CIRCUITS, problemOf, QUICK, row } from "./rings.ts";
import { workFolder } from "./run-ring.ts";

const NODES = ["Ash", "Birch", "Cedar", "Dogwood"];
const GROWN = problemOf(NODES, [
  ["Ash", "Birch", 2, { ids: ["k1", "k2"] }],
  ["Birch", "Cedar", 1, { ids: ["k3"] }],
  ["Cedar", "Dogwood", 1],
]);
const files = { "grown.json": GROWN, "live.csv": LIVE_CIRCUITS };

test("circuits in a spreadsheet keep their places", () => {
  const { stdout } = workFolder(files).ring(`plan grown.json --keep live.csv --json ${QUICK}`);
  const { circuits, summary } = JSON.parse(stdout);
  expect(circuits.slice(0, 3)).toMatchObject([
    { id: "k1", wavelength: 0, slots: [2] },
    { id: "k2", wavelength: 0, slots: [3] },
    { id: "k3", wavelength: 1, slots: [0] },
  ]);
  expect(summary.kept).toMatchObject({ circuits: 3, moved: 0, installedAdms: 4, newAdms: 1 });
});

test("the report marks new ADMs, and says which bound applies", () => {
  const { stdout } = workFolder(files).ring(`plan grown.json --keep live.csv ${QUICK}`);
  expect(stdout).toMatch(row("Dogwood", 1, "·", "\\+"));
  expect(stdout).toMatch(row("New ADMs", 1, 1, "0%", "this run: plans with no moves"));
  expect(stdout).toMatch(row("ADMs", 5, 4, "20.0%", "any plan, even a full rebuild"));
});

test("--max-moves lets a circuit move to save an ADM", () => {
  const live = "from,to,wavelength,slot\nAsh,Birch,1,1\nAsh,Birch,2,1\nBirch,Cedar,1,2\n";
  const problem = problemOf(
    NODES,
    [
      ["Ash", "Birch", 2],
      ["Birch", "Cedar", 2],
    ],
    { slots: 2 },
  );
  const { ring } = workFolder({ "p.json": problem, "live.csv": live });
  const kept = (flags) =>
    JSON.parse(ring(`plan p.json --keep live.csv ${flags} --iterations 100 --threads 1 --json`).stdout).summary.kept;
  expect(kept("")).toMatchObject({ newAdms: 1, moved: 0 });
  expect(kept("--max-moves 1")).toMatchObject({ newAdms: 0, moved: 1 });
});

test("a saved plan lends its ring and node order to a spreadsheet of new traffic", () => {
  const { ring } = workFolder({ ...files, "next.csv": "from,to,count\nCedar,Birch,1\nAsh,Birch,3\n" });
  ring(`plan grown.json --out live.json ${QUICK}`);
  const { stdout, stderr } = ring(`plan next.csv --keep live.json --json ${QUICK}`);
  expect(JSON.parse(stdout).problem).toMatchObject({ ring: "unidirectional", slots: 4, nodes: NODES });
  expect(stderr).toContain("plan in service");
});

test("planning a saved plan again says that its circuits are not kept", () => {
  const { ring } = workFolder(files);
  ring("plan grown.json --method paper --out live.json");
  expect(ring("plan live.json --method paper").stdout).toContain("placed afresh; --keep");
});

test("a plan in service that breaks a rule is bad input", () => {
  const { ring } = workFolder({ ...files, "live.csv": `${LIVE_CIRCUITS}k4,Ash,Cedar,1,3\n` });
  expect(ring("plan grown.json --keep live.csv")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/collides/),
  });
});
