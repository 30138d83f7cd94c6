import { expect, test } from "vitest";
import { workFolder } from "./run-ring.ts";

const sheet = (...rows) => ["id,from,to,wavelength,slot", ...rows, ""].join("\n");
const described = (nodes, text) => `# ring,unidirectional\n# slots,2\n# nodes,${nodes}\n${text}`;
const files = {
  "old.csv": sheet("x,A,B,1,1", "y,A,C,1,2", "gone,B,C,2,1"),
  "new.csv": sheet("x,A,B,1,2", "y,A,C,1,1", "=1+1,A,B,3,1"),
};

test("lists the work between two spreadsheets, and writes it as CSV", () => {
  const { ring, read } = workFolder(files);
  const { status, stdout } = ring("diff old.csv new.csv --ring upsr --slots 2 --out work.csv");
  expect(status).toBe(0);
  expect(stdout).toMatch(/2 to install, 2 to recover\n.*1 to remove, 2 to move, 1 to add, 0 unchanged/);
  expect(stdout).toMatch(/No interruption.*install these.*2 +park +x +A – B +λ1 slot 1 +λ3 slot 1.*recover these/s);
  expect(read("work.csv").trim().split("\n").slice(1)).toEqual([
    "1,install,A,,,,,,,,3,,",
    "2,install,B,,,,,,,,3,,",
    "3,remove,,gone,B,C,,2,1,cw,,,",
    "4,park,,x,A,B,,1,1,cw,3,1,cw",
    "5,move,,y,A,C,,1,2,cw,1,1,cw",
    "6,move,,x,A,B,,3,1,cw,1,2,cw",
    "7,add,,'=1+1,A,B,,,,,3,1,cw",
    "8,recover,B,,,,,2,,,,,",
    "9,recover,C,,,,,2,,,,,",
  ]);
});

test("says when a circuit must be interrupted", () => {
  const { ring } = workFolder({ "a.csv": sheet("x,A,B,1,1", "y,A,C,1,2"), "b.csv": sheet("x,A,B,1,2", "y,A,C,1,1") });
  expect(ring("diff a.csv b.csv --ring upsr --slots 2").stdout).toContain("1 circuit must be interrupted");
  expect(JSON.parse(ring("diff a.csv b.csv --ring upsr --slots 2 --json").stdout).interruptions).toBe(1);
});

test("a bare spreadsheet takes its ring from the other file, on either side", () => {
  const { ring } = workFolder({
    ...files,
    "grown.csv": described("A,X,B,C", sheet("x,A,B,1,1", "y,A,C,1,2", "z,A,X,2,1")),
  });
  expect(JSON.parse(ring("diff old.csv grown.csv --json").stdout).circuits).toMatchObject({ unchanged: 2, added: 1 });
  const back = ring("diff grown.csv - --json", { input: files["old.csv"] });
  expect(JSON.parse(back.stdout).circuits).toMatchObject({ unchanged: 2, removed: 1 });
});

test("names a node that joins the ring", () => {
  const { ring } = workFolder({
    "a.csv": described("A,B", sheet("x,A,B,1,1")),
    "b.csv": described("A,X,B", sheet("x,A,B,1,1")),
  });
  expect(ring("diff a.csv b.csv").stdout).toMatch(/X joins.*No circuit changes/s);
});

test.each([
  ["old.csv new.csv", "--ring"],
  ["old.csv broken.csv --ring upsr --slots 2", "The new plan breaks these rules"],
  ["old.csv examples/metro.json --ring upsr --slots 2", "does not say where each circuit runs"],
  ["old.csv new.csv --ring upsr --slots 2 -o new.csv", "overwrite an input"],
  ["old.csv new.csv -o work.pdf", "end the name in .csv"],
  ["- -", "only one plan"],
])("refuses diff %s", (line, text) => {
  const { ring } = workFolder({ ...files, "broken.csv": sheet("x,A,B,1,1", "y,A,C,1,1") });
  expect(ring(`diff ${line}`)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(text) });
});
