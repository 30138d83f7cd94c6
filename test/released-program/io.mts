import { deepEqual, equal, match, ok } from "node:assert/strict";
import * as io from "@ring/io";
import * as draw from "@ring/io/draw";
import * as read from "@ring/io/read";
import { input, plan, problem } from "./ring.mjs";

const text = (bytes: Uint8Array) => new TextDecoder().decode(bytes);

const columns: Partial<Record<io.ColumnRole, string>> = { from: "Near", to: "B", count: "3" };
const options: io.ReadOptions & read.ReadOptions = {
  name: "list.csv",
  ring: "blsr2" satisfies io.RingName & read.RingName,
  slots: 6,
  line: "OC-12",
  tributary: "STS-1",
  oneWay: false,
  routing: "any",
  perCircuit: 2,
  reverse: "max",
  order: ["C", "B", "A"],
  maxWavelengths: 3,
  maxAdmsPerWavelength: 2,
  layout: "list",
  columns,
  decimal: "comma",
  fallback: { ring: "upsr", slots: 12 },
};
const reading: io.Reading & read.Reading = await read.readProblem("Near;Far;N\nA;B;4,5\nB;A;1\nB;C;2\n", options);
deepEqual([reading.problem.nodes, reading.problem.demands.map(({ count }) => count)], [options.order, [3, 1]]);
deepEqual([reading.problem.limits, reading.problem.routing], [{ wavelengths: 3, admsPerWavelength: 2 }, "any"]);
const words: string[] = [reading.format, reading.layout, ...reading.notes, ...reading.warnings];
ok(words.every((each) => each.length > 0));
equal(read.configureProblem(input, { slots: 5 }).slots, 5);
equal(io.configureProblem(input, { ring: "blsr4" }).ring, "bidirectional");
ok(io.COLUMN_ROLES.includes("slot" satisfies read.ColumnRole) && read.COLUMN_ROLES[0] === "from");
equal(io.MAX_INPUT_BYTES, read.MAX_INPUT_BYTES);

const written: io.WriteOptions = { title: "Metro", bounds: [] };
const planOptions: io.ReadPlanOptions & read.ReadPlanOptions = { problem };
for (const format of ["json", "csv", "xlsx"] satisfies io.ExportFormat[]) {
  deepEqual((await io.readPlan(await io.writePlan(plan, format))).plan.circuits, plan.circuits);
}
const inService = "from,to,wavelength,slot\nA,B,1,1\n";
equal((await read.readPlan(inService, planOptions)).plan.problem.slots, 3);
match(text(await io.writePlan(plan, io.formatOfPath("plan.html"), written)), /<html.*Metro/s);
match(text(await io.writePlan(plan, "svg", { wavelength: 0 })), /<svg/);
deepEqual((await io.readProblem(io.writeProblem(problem, "csv"))).problem.nodes, problem.nodes);
deepEqual(JSON.parse(text(io.writeProblem(problem, "json"))), problem);
deepEqual(io.EXPORT_FORMATS.slice(0, 5), ["json", "csv", "xlsx", "svg", "html"]);
const row: io.CsvCell[] = ["a,b", 1, true, null, undefined];
match(io.writeCsv([row]), /"a,b",1,true,,/);
ok(!io.plainText("a\x1b[2J").includes("\x1b"));

const theme: draw.Theme = { paper: "#fff", ink: "#123456", muted: "#666", rule: "#ccc", wash: "#eee" };
const look: draw.DrawOptions = { theme, title: "Metro", legend: false };
const ringOptions: draw.RingOptions = { ...look, wavelengths: [0], fibre: 0 };
const picture: draw.Picture = draw.ringLayout(plan, ringOptions);
const adms: draw.Shape[] = picture.shapes.filter(({ role }) => role === "adm");
const style: draw.ShapeStyle = adms[0].style;
const colours: draw.WavelengthStyle = draw.wavelengthStyle(0);
deepEqual([adms.length, picture.title, style.fill], [4, "Metro", colours.color]);
// Only two kinds of shape exist, so a renderer of the caller's own needs no third case.
ok(picture.shapes.every((shape) => (shape.kind === "path" ? shape.d : shape.text).length > 0));
match(draw.ringSvg(plan, ringOptions), /#123456/);
ok(draw.slotMapLayout(plan, 0, look).shapes.some(({ circuit }) => circuit === 2));
ok(draw.slotMapSvg(plan, 0, { theme: draw.THEMES.dark }).includes(draw.THEMES.dark.ink));
const series: draw.Series = { name: "ADMs", points: [[1, 8] as const, [2, 6] as const], dashed: true, step: true };
const chart: draw.Chart = { title: "Curve", xLabel: "x", yLabel: "y", series: [series], logX: true };
const size: draw.ChartOptions = { width: 500, height: 300 };
equal(draw.chartLayout(chart, size).width, 500);
match(draw.chartSvg(chart, size), /Curve/);
