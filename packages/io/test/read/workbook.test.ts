import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { brief, rawWorkbook, read, refusal, rowXml, workbook } from "./files.ts";

const HEADER = rowXml(["from", "to", "count"]);
const sheet = (...rows) => `<sheetData>${HEADER}${rows.join("")}</sheetData>`;
const list = (count) => [
  ["from", "to", "count"],
  ["P", "Q", count],
];

test("several sheets of traffic need --sheet, by name or number", async () => {
  const bytes = await workbook({ Now: list(1), Later: list(2) });
  expect((await refusal(read(bytes))).message).toMatch(/"Now", "Later".*--sheet/);
  expect(brief((await read(bytes, { sheet: "later" })).problem)).toBe("P Q: P>Q 2");
  expect(brief((await read(bytes, { sheet: "1" })).problem)).toBe("P Q: P>Q 1");
  expect((await refusal(read(bytes, { sheet: "Never" }))).code).toBe("invalid-option");
});

test("a number cell's decimal mark is never in doubt", async () => {
  expect(brief((await read(await workbook({ S: list(1.234) }), { perCircuit: 1 })).problem)).toBe("P Q: P>Q 2");
});

test("formulas give their saved values, and a merged name fills its rows", async () => {
  const rows = sheet(
    rowXml(["P", "Q", "<c><f>0.1*30</f><v>3.0000000000000004</v></c>"]),
    rowXml(["<c/>", "R", 2], 'hidden="1"'),
  );
  const reading = await read(rawWorkbook(`${rows}<mergeCells><mergeCell ref="A2:A3"/></mergeCells>`));
  expect(brief(reading.problem)).toBe("P Q R: P>Q 3, P>R 2");
  expect(reading.warnings).toEqual([expect.stringContaining("Hidden rows were read too: row 3")]);
});

test("dates, errors and formulas with no value are faults at their cells", async () => {
  const cells = ['<c s="1"><v>45000</v></c>', '<c t="e"><v>#DIV/0!</v></c>', "<c><f>A1</f></c>"];
  const styles = '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>';
  const { faults } = await refusal(
    read(rawWorkbook(sheet(...cells.map((cell) => rowXml(["P", "Q", cell]))), { "xl/styles.xml": styles })),
  );
  expect(faults).toMatchObject([2, 3, 4].map((row) => ({ sheet: "S", row, column: 3 })));
  expect(faults[0].message).toContain("the date 2023-03-15");
});

test("other archives are named", async () => {
  expect((await refusal(read(zipSync({ "content.xml": strToU8("<a/>") })))).message).toContain("OpenDocument");
  expect((await refusal(read(zipSync({ "a.csv": strToU8("a") })))).message).toContain("Unpack");
  expect((await refusal(read(rawWorkbook(sheet()).subarray(0, 300)))).message).toContain("damaged");
});
