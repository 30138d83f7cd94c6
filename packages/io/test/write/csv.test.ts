import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import { writeCsv, writePlan, writeProblem } from "../../src/index.ts";
import { AWKWARD_NAMES, decode, firstFit, fixturePlan } from "./plans.ts";

describe("writeCsv", () => {
  it("marks text that a spreadsheet would run, and leaves numbers alone", () => {
    expect(writeCsv([["=A1", "+1", "-1", "@x", "'y", -1, null, undefined, true]])).toBe(
      "'=A1,'+1,'-1,'@x,''y,-1,,,true\n",
    );
  });

  it("keeps each text in one cell, for another parser", () => {
    const texts = [...AWKWARD_NAMES, " padded ", "\t=1", "\r=1"];
    const [row] = Papa.parse(writeCsv([texts]), { delimiter: ",", newline: "\n" }).data;
    for (const cell of row) expect(cell).not.toMatch(/^[=+\-@\t\r]/);
    expect(row.map((cell) => cell.replace(/^'/, ""))).toEqual(texts);
  });
});

describe("the circuit list", () => {
  it("counts from 1, with ids, rates and frequencies, under the ring's settings", async () => {
    expect(decode(await writePlan(fixturePlan(), "csv")).split("\n")).toEqual([
      "# ring,bidirectional",
      "# duplex,true",
      "# routing,any",
      "# slots,6",
      "# contiguous,false",
      "# nodes,Alder,Birch,Cedar,Żywiec",
      "# preset,blsr2",
      "# line,OC-12",
      "# tributary,STS-1",
      "# max-wavelengths,4",
      "# max-adms-per-wavelength,3",
      "id,from,to,rate,width,wavelength,frequency_thz,slots,direction",
      "AB-1,Alder,Birch,DS3,1,1,193.1,2,cw",
      ",Alder,Birch,DS3,1,1,193.1,4,cw",
      "CA-1,Cedar,Alder,STS-3c,3,1,193.1,1 3 5,ccw",
      ",Birch,Żywiec,,1,3,193.3,6,ccw",
      "",
    ]);
  });

  it("writes adjacent slots so that no spreadsheet takes them for a date", async () => {
    const demands = [{ from: "A", to: "B", count: 2, width: 3 }];
    const plan = firstFit({ ring: "unidirectional", slots: 6, nodes: ["A", "B"], demands });
    expect(decode(await writePlan(plan, "csv"))).toContain(",4 to 6,cw\n");
  });

  it("starts with a byte-order mark only when Excel needs one", () => {
    const start = (name) =>
      writeProblem({ ring: "bidirectional", slots: 1, nodes: ["A", name], demands: [] }, "csv")[0];
    expect([start("B"), start("Ż")]).toEqual([0x23, 0xef]);
  });
});
