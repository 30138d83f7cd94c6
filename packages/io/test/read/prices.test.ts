import { checkPlan, toInService } from "@ring/model";
import { describe, expect, it } from "vitest";
import { configureProblem, readPlan, readProblem, writePlan } from "../../src/index.ts";

const TWO = "OC-48=400,OC-192=1000";
const list = (...rates) =>
  `from,to,rate\n${rates.map((rate, k) => `Alder,${k % 2 ? "Cedar" : "Birch"},${rate}`).join("\n")}`;
const read = (text, options) => readProblem(text, { ring: "upsr", ...options });
const sizes = ({ lines }) => lines?.map(({ name, slots, admPrice }) => `${name} ${slots} ${admPrice}`).join(", ");
const errorOf = (attempt) =>
  Promise.resolve()
    .then(attempt)
    .then(
      () => "no error",
      ({ message, faults = [] }) => [message, ...faults.map((fault) => `${fault.place}: ${fault.message}`)].join("\n"),
    );

describe("several lines", () => {
  it.each([
    [["DS3"], { line: "oc192 = 1000, OC-48=400" }, "OC-192", "STS-1", "OC-192 192 1000, OC-48 48 400"],
    [["OC-3"], { line: TWO, ring: "blsr2" }, "OC-192", "STS-3c", "OC-48 8 400, OC-192 32 1000"],
    [["OC-48"], { line: TWO, ring: "blsr2" }, "OC-192", "STS-12c", "OC-48 2 400, OC-192 8 1000"],
    [["STM-4"], { line: "STM-1=1,STM-16=5" }, "STM-16", "VC-4", "STM-1 1 1, STM-16 16 5"],
    [["E1"], { line: "STM-1=1,STM-4=2.5" }, "STM-4", "VC-12", "STM-1 63 1, STM-4 252 2.5"],
    [["DS1"], { line: "OC-48=1,OC-768=9" }, "OC-768", "STS-1", "OC-48 48 1, OC-768 768 9"],
    [["ODU2"], { line: "OTU1=1,OTU4=9" }, "OTU4", "ODU1", "OTU1 1 1, OTU4 40 9"],
    [["10GbE", "GbE"], { line: "OTU2=1,OTU4=9" }, "OTU4", "ODU0", "OTU2 8 1, OTU4 80 9"],
    [["DS3"], { line: "OC-48=400", slots: 12 }, "OC-48", "STS-1", "OC-48 12 400"],
  ])("sizes each line for %j with %j", async (rates, options, line, tributary, lines) => {
    const { problem } = await read(list(...rates), options);
    expect([problem.line, problem.tributary, sizes(problem)]).toEqual([line, tributary, lines]);
  });

  it("splits Ethernet only if no line holds it", async () => {
    const counts = async (line) => (await read(list("GbE", "DS3"), { line })).problem.demands[0].count;
    expect([await counts("OC-12=1,OC-48=3"), await counts("OC-3=1,OC-12=3")]).toEqual([1, 21]);
  });

  it.each([
    [{ line: "OC-48=x" }, /found "OC-48=x"; give the price/],
    [{ line: "OC-48=-1" }, /found "OC-48=-1"/],
    [{ line: "OC-48=1,000" }, /a comma separates lines/],
    [{ line: "OC-48=4,OC-192" }, /OC-192 has no price/],
    [{ line: "OC-48=4,oc48=5" }, /OC-48 is listed twice/],
    [{ line: "OC-48=4,OTU2=5" }, /OC-48 and OTU2 have different slots/],
    [{ line: "OC-47=4" }, /found "OC-47"; give one of/],
    [{ line: TWO, admPrice: 5 }, /--adm-price 5 conflicts/],
    [{ line: TWO, slots: 48 }, /--slots 48 gives one size/],
    [{ line: TWO, wavelengthPrice: -1 }, /--wavelength-price: found -1/],
    [{ line: TWO, hubs: ["Elm"] }, /"Elm" is not a node; name one of "Alder"/],
    [{ line: TWO, hubs: ["Alder", "ALDER"] }, /"Alder" is listed twice/],
    [{ line: "OC-3=1,OC-48=2", tributary: "STS-12c" }, /OC-3 line cannot hold one STS-12c/],
    [{ line: "OC-3=1,OC-12=2" }, /OC-48 takes .* use a faster --line/, "OC-48"],
    [{ line: "OTU3=1,OTU4=2" }, /ODU2e takes 8 slots of an OTU4 and 9 of an OTU3/, "ODU2e"],
    [{ line: "OTU3=1,OTU4=2" }, /ODU3 takes 31 slots of an OTU4 and 32 of an OTU3/, "ODU3"],
  ])("refuses %j", async (options, message, rate = "OC-3") => {
    expect(await errorOf(() => read(list(rate), options))).toMatch(message);
  });

  it.each([
    [{ line: "OC-3=1,OC-48=2" }, /"OC-3" can carry none of the circuits/],
    [{ line: "OC-48=9,OC-192=9" }, /"OC-48" is never worth buying/],
    [{ line: TWO, switchingPrice: 2 }, /switching price of 2 has no effect/],
    [{ line: TWO, switchingPrice: 2, hubs: [" birch"] }, /^$/],
  ])("warns as it should of %j", async (options, warning) => {
    expect((await read(list("OC-12"), options)).warnings.join("\n")).toMatch(warning);
  });
});

describe("options over a priced problem", async () => {
  const { problem } = await read(list("OC-3", "OC-12"), { line: TWO, wavelengthPrice: 7, hubs: ["birch"] });

  it.each([
    [{}, "OC-48 16 400, OC-192 64 1000"],
    [{ tributary: "STS-1" }, "OC-48 48 400, OC-192 192 1000"],
    [{ ring: "blsr2" }, "OC-48 8 400, OC-192 32 1000"],
    [{ line: "OC-48" }, "OC-48 16 400"],
    [{ line: "OC-12=1,OC-48=3" }, "OC-12 4 1, OC-48 16 3"],
    [{ line: "OC-48", admPrice: 3 }, undefined],
  ])("resizes or replaces the lines for %j, and keeps the rest", (options, lines) => {
    const changed = configureProblem(problem, options);
    expect([sizes(changed), changed.prices.wavelength, changed.hubs]).toEqual([lines, 7, ["Birch"]]);
  });

  it("says why it cannot", async () => {
    const named = { ...problem, lines: problem.lines.map((line, k) => ({ ...line, name: `card ${k}` })) };
    expect(await errorOf(() => configureProblem(problem, { line: "OC-768" }))).toMatch(/--line OC-768=PRICE/);
    expect(await errorOf(() => configureProblem(named, { tributary: "STS-1" }))).toMatch(/cannot size them/);
    expect((await read(JSON.stringify(named), { ring: "blsr2" })).warnings.join()).toMatch(/keep their working slots/);
  });
});

const RING = "# ring,upsr\n# nodes,Alder,Birch,Cedar,Dove\n";
const PRICED = `${RING}# priced-line,OC-48,400\n# priced-line,OC-192,1000\n# switching-price,2\n`;
const HEADER = "from,to,rate,wavelength,slots,line,hub,onward wavelength,onward slots,onward line\n";
const ROWS = "Alder,Cedar,OC-3,1,2,oc48,dove,3,17,OC-192\nAlder,Birch,OC-3,1,3,,,,,\n";

describe("a typed list of circuits in service", () => {
  it.each([HEADER, "From,To,Rate,Wavelength,Slot,Line rate,Via,Wavelength (onward),Slot 2,Line (2nd leg)\n"])(
    "gives lines, legs and a true cost under %j",
    async (header) => {
      const { plan, warnings } = await readPlan(PRICED + header + ROWS);
      expect([plan.lines, plan.problem.hubs, warnings]).toEqual([["OC-48", null, "OC-192"], ["Dove"], []]);
      expect(plan.circuits[0].via).toEqual([{ at: "Dove", wavelength: 2, slots: [16], direction: "cw" }]);
      expect(plan.summary.cost).toEqual({ total: 3 * 400 + 2 * 1000 + 2, lowerBound: 0, optimal: false });
      expect(checkPlan(plan).violations).toEqual([]);
    },
  );

  it("gives each circuit once, end to end, as traffic", async () => {
    const { problem } = await read(HEADER + ROWS, { line: TWO });
    expect(problem.demands.map(({ from, to, count }) => `${from} ${to} ${count}`)).toEqual([
      "Alder Cedar 1",
      "Alder Birch 1",
    ]);
    expect(problem.hubs).toEqual(["dove"]);
  });

  it("states what it assumes about lines", async () => {
    const bare = await readPlan(`${PRICED}from,to,rate,wavelength,slots\nAlder,Birch,OC-3,1,16\nAlder,Birch,OC-3,2,17`);
    expect(bare.plan.lines).toEqual(["OC-48", "OC-192"]);
    expect(bare.warnings.join()).toMatch(/smallest that has its slots was taken: wavelength 1 runs "OC-48", 2 runs/);
    expect((await readPlan(RING + HEADER + ROWS, { line: "OC-192" })).warnings.join()).toMatch(
      /names the lines "oc48"/,
    );
  });

  it.each([
    [PRICED + HEADER + ROWS.replace("3,,", "3,OC-192,"), /row 8, column F: found "OC-192" for wavelength 1/],
    [PRICED + HEADER + ROWS.replace("oc48", "OC-12"), /found "OC-12"; give "OC-48" or "OC-192"/],
    [PRICED + HEADER + ROWS.replace("dove", ""), /found no hub, but "3"/],
    [PRICED + HEADER + ROWS.replace("dove", "Elm"), /found "Elm" for the hub/],
    [PRICED + HEADER + ROWS.replace(",17,", ",,"), /row 7, column I: found nothing/],
    [PRICED + HEADER + ROWS.replace(",17,", ",17 to 18,"), /found 2 slots from the hub, and 1 to it/],
    [PRICED + HEADER.replace("hub", "office") + ROWS, /no "hub" column/],
    [PRICED + HEADER.replace("onward slots", "remark") + ROWS, /no "onward_slots" column/],
    [`${PRICED}# hubs,Dove,dove\n${HEADER}${ROWS}`, /"Dove" is listed twice; name each hub once/],
    [PRICED + HEADER + ROWS.replace(",17,", ",18 to 17,"), /row 7, column I: found "18 to 17"/],
    [PRICED.replace("400", "cheap") + HEADER + ROWS, /found "cheap"; give the price of one ADM/],
    [`${PRICED}# adm-price,3\n${HEADER}${ROWS}`, /has its own price/],
    [`${PRICED}# slots,48\n${HEADER}${ROWS}`, /found "48" for slots/],
  ])("refuses a list with an error: %#", async (text, message) => {
    expect(await errorOf(() => readPlan(text))).toMatch(message);
  });
});

describe("traffic around a plan in service", async () => {
  const { plan: priced } = await readPlan(PRICED + HEADER + ROWS);
  const { plan: plain } = await readPlan(`${RING}# line,OC-48\nfrom,to,rate,wavelength,slots\nAlder,Birch,OC-3,1,2`);
  const grow = async (inService, options, text = list("OC-12")) =>
    (await readProblem(text, { inService, ...options })).problem;

  it("inherits the lines, prices and hubs that the options do not give", async () => {
    const saved = JSON.stringify({ ...priced.problem, lines: undefined, prices: undefined, hubs: undefined });
    for (const text of [list("OC-12"), saved]) {
      const { lines, prices, hubs } = await grow(priced, { wavelengthPrice: 5 }, text);
      expect([lines, prices, hubs]).toEqual([priced.problem.lines, { wavelength: 5, switching: 2 }, ["Dove"]]);
    }
    expect((await grow(priced, { hubs: ["cedar"] })).hubs).toEqual(["Cedar"]);
    expect((await grow(priced, { hubs: [] })).hubs).toEqual([]);
  });

  it("keeps the slots and the installed rates when lines are added", async () => {
    const line = "OC-768=3000,OC-192=900,OC-48=300";
    const [fromPriced, fromPlain] = [await grow(priced, { line }), await grow(plain, { line })];
    expect(await grow(plain, { line }, `${RING}# line,OC-48\n${list("OC-12")}`)).toEqual(fromPlain);
    expect(sizes(fromPlain)).toBe("OC-768 256 3000, OC-192 64 900, OC-48 16 300");
    expect([toInService(fromPriced, priced).lines, toInService(fromPlain, plain).lines]).toEqual([
      { 0: 2, 2: 1 },
      { 0: 2 },
    ]);
  });

  it("prices a line that is named alone, or asks for its price", async () => {
    expect((await grow(priced, { line: "OC-192" })).lines).toEqual(priced.problem.lines);
    expect(await errorOf(() => grow(priced, { line: "OC-768" }))).toMatch(/--line OC-48=400,OC-192=1000,OC-768=PRICE/);
  });

  it("keeps a problem's idle hubs beside those that a list switches at", async () => {
    const { plan } = await readPlan(HEADER + ROWS, { problem: { ...priced.problem, hubs: ["Birch"] } });
    expect(plan.problem.hubs).toEqual(["Birch", "Dove"]);
  });

  it("drops the bounds of a saved plan when only its hubs change", async () => {
    const bounded = { ...plain, summary: { ...plain.summary, admsLowerBound: 2, optimal: true } };
    const { plan } = await readPlan(JSON.stringify(bounded), { hubs: ["Dove"] });
    expect(plan.summary).toMatchObject({ admsLowerBound: 0, optimal: false });
  });

  it("counts a saved plan again under other prices, and drops its bounds", async () => {
    const bounded = { ...plain, summary: { ...plain.summary, admsLowerBound: 2, optimal: true } };
    const { plan } = await readPlan(await writePlan(bounded, "json"), { line: TWO, hubs: ["Dove"] });
    expect([plan.lines, plan.summary.cost.total, plan.summary.admsLowerBound]).toEqual([["OC-48"], 800, 0]);
    expect(checkPlan(plan).violations).toEqual([]);
  });
});
