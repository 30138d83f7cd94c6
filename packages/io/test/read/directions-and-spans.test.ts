import { checkPlan, parseProblem } from "@ring/model";
import { describe, expect, test } from "vitest";
import { readPlan, readProblem, writePlan, writeProblem } from "../../src/index.ts";

const RING = { ring: "bidirectional", slots: 4, order: [..."PQRS"] };
const read = (text, options = {}) => readProblem(text, { ...RING, ...options });
const sides = ({ problem }) =>
  problem.demands.map(({ from, to, count, direction }) => `${from}${to} ${count} ${direction}`);

describe("a traffic list's column of directions", () => {
  test.each([
    ["Direction", "cw", "ccw"],
    ["Dir", "Clockwise", "anti-clockwise"],
    ["Fixed direction", "East", "Westbound"],
    ["Route", "CW", "Counter clockwise"],
    ["Required direction", "E", "W"],
  ])("is read under %s, as %s and %s", async (heading, cw, ccw) => {
    const reading = await read(`From,To,Count,${heading}\nP,Q,1,${cw}\nP,Q,2,${ccw}\nP,Q,3,\nP,R,1,any\n`);
    expect(sides(reading)).toEqual(["PQ 1 cw", "PQ 2 ccw", "PQ 3 undefined", "PR 1 undefined"]);
    expect(reading.notes.some((note) => note.startsWith("East is taken as clockwise"))).toBe(/^E/.test(cw));
  });

  test.each([
    ["Direction", "duplex", "A-Z"],
    ["Direction", "East", "North"],
    ["Direction", "East", "West"],
    ["Side", "East", "West"],
    ["Fixed route", "yes", "no"],
    ["Required direction", "duplex", "simplex"],
  ])("is not %s with %s and %s", async (heading, one, other) => {
    expect(sides(await read(`From,To,Count,${heading}\nP,Q,1,${one}\nP,Q,2,${other}\n`))).toEqual(["PQ 3 undefined"]);
  });

  test("under another heading is left out with a warning, until --columns names it", async () => {
    const text = "From,To,Count,Protect side\nP,Q,1,ccw\n";
    expect((await read(text)).warnings.join()).toContain("--columns direction=D");
    expect(sides(await read(text, { columns: { direction: "D" } }))).toEqual(["PQ 1 ccw"]);
  });

  test("dictates under a plain heading with a warning, until --columns confirms it", async () => {
    const text = "From,To,Direction\nP,Q,ccw\nR,S,\n";
    expect((await read(text)).warnings).toEqual([expect.stringMatching(/taken to dictate.*--ignore-columns C/)]);
    expect((await read(text, { columns: { direction: "C" } })).warnings).toEqual([]);
    expect(sides(await read(text, { ignoreColumns: ["C"] }))).toEqual(["PQ 1 undefined", "RS 1 undefined"]);
  });

  test.each([
    ["Direction\nP,Q,cw\nP,R,ccw\nP,S,both", {}, ["cw", "ccw", undefined], "neither cw nor ccw in row 4"],
    ["Direction\nP,Q,cw\nP,R,ccw", { ring: "upsr" }, [undefined, undefined], "left out, since all working"],
    ["Direction,Dir\nP,Q,cw,ccw", {}, [undefined], "--columns direction=D"],
    ["Direction\nP,Q,West", {}, [undefined], "--columns direction=C"],
  ])("never stops a list under a plain heading: %j", async (text, options, directions, warning) => {
    const { problem, warnings } = await read(`From,To,${text}\n`, options);
    expect(problem.demands.map(({ direction }) => direction)).toEqual(directions);
    expect(warnings.join()).toContain(warning);
  });

  test("joins a reversed row only to one on the same side of the ring", async () => {
    const text = "From,To,Count,Direction\nP,Q,1,cw\nQ,P,2,ccw\nQ,P,4,cw\n";
    expect(sides(await read(text, { reverse: "max" }))).toEqual(["PQ 2 cw", "QP 4 cw"]);
    expect(sides(await read(text, { oneWay: true }))).toEqual(["PQ 1 cw", "QP 2 ccw", "QP 4 cw"]);
  });

  test("keeps packed circuits on opposite sides in separate containers", async () => {
    const options = { slots: undefined, line: "STM-4", tributary: "VC-4" };
    const reading = await read("From,To,Rate,Direction\nP,Q,E1,cw\nP,Q,E1,ccw\nP,Q,E1,cw\n", options);
    expect(sides(reading)).toEqual(["PQ 1 cw", "PQ 1 ccw"]);
  });

  test("gives errors by row, and warns if nothing says what is clockwise", async () => {
    const text = "From,To,Required direction\nP,Q,cw\nP,R,ccw\n";
    await expect(read(`${text}Q,R,clockwize\n`)).rejects.toThrow(/row 4.*"clockwize"; give cw or ccw/i);
    await expect(read(text, { ring: "upsr" })).rejects.toThrow(/row 3, column C.*unidirectional ring runs clockwise/i);
    expect((await read(text, { order: undefined })).warnings.join()).toContain("give --order");
  });

  test("beside wavelengths says where circuits run, and dictates nothing", async () => {
    const text = "From,To,Wavelength,Slot,Direction\nP,Q,1,1,West\n";
    expect((await readPlan(text, RING)).plan.circuits[0].direction).toBe("ccw");
    const grown = await read(`${text}P,R,,,cw\n`);
    expect(sides(grown)).toEqual(["PQ 1 undefined", "PR 1 undefined"]);
    expect(grown.warnings.join()).toContain("dictates nothing for row 3");
  });
});

describe("directions and lengths", () => {
  const problem = parseProblem({
    ...{ ring: "bidirectional", slots: 4, nodes: [..."PQRS"], spanKm: [12.5, 30, 0, 1234.567], spanKmEstimated: true },
    demands: [
      { from: "P", to: "Q", count: 1, direction: "cw", ids: ["main"] },
      { from: "P", to: "Q", count: 1, direction: "ccw" },
      { from: "P", to: "Q", count: 1 },
    ],
  });
  const circuits = ["cw", "ccw", "cw"].map((direction, demand) => ({
    demand,
    wavelength: 0,
    slots: [demand],
    direction,
  }));
  circuits[0].id = "main";
  const summary = { adms: 2, wavelengths: 1, admsLowerBound: 0, wavelengthsLowerBound: 0, optimal: false };
  const plan = { format: "ring-plan", version: 1, problem, circuits, summary };

  test.each(["json", "csv"])("come back from a problem in %s", async (format) => {
    expect((await readProblem(writeProblem(problem, format))).problem).toEqual(problem);
  });

  test.each(["json", "csv", "xlsx"])("come back from a plan in %s", async (format) => {
    const bytes = await writePlan(plan, format);
    const back = (await readPlan(bytes)).plan;
    expect([back.problem, back.circuits, checkPlan(back).valid]).toEqual([problem, circuits, true]);
    expect((await readProblem(bytes)).problem).toEqual(problem);
  });

  test.each([
    ["RSPQ", [0, 1234.567, 12.5, 30], []],
    ["QPSR", [12.5, 1234.567, 0, 30], ["ring-order"]],
    ["PRQS", undefined, ["ring-order", "spans"]],
  ])("follow --order %s", async (order, spanKm, warnings) => {
    for (const format of ["json", "csv"]) {
      const reading = await readProblem(writeProblem(problem, format), { order: [...order] });
      expect(reading.problem.spanKm).toEqual(spanKm);
      expect(reading.remarks.flatMap(({ level, code }) => (level === "warning" ? code : [])).sort()).toEqual(warnings);
    }
  });

  test.each(["json", "csv"])("a plan in %s warns if --order puts its circuits on the other side", async (format) => {
    const free = { ...problem, routing: "any", demands: problem.demands.map(({ direction, ...demand }) => demand) };
    const bytes = await writePlan({ ...plan, problem: free }, format);
    expect((await readPlan(bytes, { order: [..."RSPQ"] })).warnings).toEqual([]);
    expect((await readPlan(bytes, { order: [..."SRQP"] })).warnings.join()).toContain("may cross other spans");
  });

  test("--span-km warns if only the order of a list's rows says which span is which", async () => {
    const warnings = async (options) =>
      (await read("From,To\nP,R\nQ,S\n", { ring: "upsr", spanKm: [1, 2, 3, 4], ...options })).warnings.join();
    expect(await warnings({ order: undefined })).toContain("give --order");
    expect(await warnings()).toBe("");
  });

  test("--span-km replaces estimates, and is one length or one for each span of the final ring", async () => {
    const given = (await readProblem(writeProblem(problem, "json"), { spanKm: [7] })).problem;
    expect([given.spanKm, given.spanKmEstimated]).toEqual([[7, 7, 7, 7], undefined]);
    const options = { inService: plan, spanKm: [1, 2, 3, 4] };
    expect((await readProblem("From,To\nP,Q\n", options)).problem.spanKm).toEqual([1, 2, 3, 4]);
    await expect(read("From,To\nP,Q\n", { spanKm: [1, 2] })).rejects.toThrow(/2 lengths for 4 spans.*"S" to "P" last/);
    await expect(read("From,To\nP,Q\n", { spanKm: [1, 2, 3, 4, 5] })).rejects.toThrow("--span-km has 5 lengths");
  });
});

describe("a network file", () => {
  const network = (lengths, size = 3) =>
    JSON.stringify({
      nodes: ["P", "Q", "R"].map((id, k) => ({ id, pos: [k === 1 ? size : 0, k === 2 ? size : 0] })),
      links: ["PQ", "QR", "RP", "QP"].map(([source, target], k) => ({ source, target, km: lengths[k] })),
      demands: { P: { Q: 1 } },
    });

  test.each([
    ["links, the longer of two", network([400, 500, 600, 450]), [450, 500, 600], undefined, "file's links"],
    // A degree of a great circle is 111.19 km.
    ["coordinates", network([]), [333.6, 471.7, 333.6], true, "understate the fibre"],
    ["links that are great circles", network([334, 472, 334]), [334, 472, 334], true, "no longer than the great"],
    ["both", network([400, 0, 600]), [400, 471.7, 600], true, "but for 1 span"],
    ["neither, if they are pixels", network([400], 500), undefined, undefined, "have no lengths"],
  ])("gives lengths from %s", async (_, text, spanKm, estimated, note) => {
    const { problem, notes } = await read(text, { order: undefined });
    expect([problem.spanKm, problem.spanKmEstimated]).toEqual([spanKm, estimated]);
    expect(notes.join()).toContain(note);
  });
});
