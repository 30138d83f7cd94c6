import { checkPlan, frequenciesOf, listEquipment, toInService, workOrder } from "@ring/model";
import { describe, expect, it } from "vitest";
import { configureProblem, readPlan, readProblem, writePlan } from "../../src/index.ts";

const list = (...rows) => ["from,to,rate,qty", ...rows].join("\n");
const STM16 = { ring: "sncp", line: "STM-16" };
const OC48 = { ring: "upsr", line: "OC-48" };
const OTU4 = { ring: "upsr", line: "OTU4", tributary: "ODU0" };
const demandOf = async (row, options) => (await readProblem(list(`A,B,${row}`), options)).problem.demands[0];

describe("virtually concatenated circuits", () => {
  const traffic = "id,from,to,rate\ng1,A,B,GbE\ng2,A,B,GbE";

  it("are whole, and keep their ids", async () => {
    const { problem } = await readProblem(traffic, STM16);
    expect(problem.demands).toEqual([
      { from: "A", to: "B", count: 2, width: 7, block: 1, rate: "GbE", ids: ["g1", "g2"] },
    ]);
  });

  it("are split on request, from a list or from a saved problem", async () => {
    const { problem } = await readProblem(traffic, { ...STM16, splitMembers: true });
    expect(problem.demands[0]).toMatchObject({ count: 14, ids: expect.arrayContaining(["g1/1", "g2/7"]) });
    const whole = (await readProblem(traffic, STM16)).problem;
    expect(configureProblem(whole, { splitMembers: true })).toEqual(problem);
    expect(configureProblem(problem, { splitMembers: false })).toEqual(whole);
    expect((await readProblem(list("A,B,VC-4,1"), { ...STM16, splitMembers: true })).warnings.join()).toMatch(
      /no effect/,
    );
  });

  it("are split, with a warning, where no wavelength holds one", async () => {
    const { problem, warnings } = await readProblem(traffic, { ...STM16, line: "STM-4" });
    expect(problem.demands[0].count).toBe(14);
    expect(warnings.join()).toMatch(/7 VC-4 slots.*one wavelength/);
  });

  it("stay split where a plan in service has them so, and only there", async () => {
    const { plan } = await readPlan("id,from,to,rate,wavelength,slot\ng1,A,B,GbE,1,1 to 7", {
      ...STM16,
      splitMembers: true,
    });
    const { problem, warnings } = await readProblem(traffic, { inService: plan });
    expect(problem.demands).toMatchObject([{ count: 7 }, { count: 1, width: 7, ids: ["g2"] }]);
    expect(toInService(problem, plan)).toMatchObject({ placements: { length: 7 }, displaced: [0, 0] });
    expect(warnings.join()).toMatch(/separate members/);
  });
});

describe("rates", () => {
  it.each([
    ["25GbE,1", OTU4, "25GbE", 1, 20],
    ["25 GbE,2", { ...OTU4, line: "OTU3" }, "25GbE", 2, 21],
    ["2 x GbE,3", OTU4, "GbE", 6, undefined],
    ["10G,2", OTU4, "10GbE", 2, 8],
    ["40G,1", OTU4, "40GbE", 1, 31],
    ["100G,1", OTU4, "100GbE", 1, 80],
    ["40G,1", { ring: "upsr", line: "OC-768", tributary: "STS-1" }, "OC-768", 1, 768],
    ["2M,70", STM16, "E1", 70, undefined],
    ["1.544 Mbps,30", OC48, "DS1", 30, undefined],
    ["34 Mbps,4", STM16, "E3", 4, undefined],
    ["45M,1", OC48, "DS3", 1, undefined],
    ["155M,2", STM16, "STM-1", 2, undefined],
  ])("%s", async (row, options, rate, count, width) => {
    const demand = await demandOf(row, options);
    expect([demand.rate, demand.count, demand.width]).toEqual([rate, count, width]);
  });

  it("put 70 of 2M in two VC-4", async () => {
    expect(await demandOf("2M,70", { ...STM16, tributary: "VC-4" })).toMatchObject({ count: 2, services: 70 });
  });

  it.each([
    ["400GbE,1", /400GbE takes 319 ODU0 slots, and a wavelength has 80/],
    ["5GbE,1", /write 5 x GbE/],
    ["ODUflex,1", /name the client/],
  ])("refuse %s on an OTU4", async (row, message) => {
    await expect(demandOf(row, OTU4)).rejects.toThrow(message);
  });

  it("leave a speed as traffic in a column of bandwidths, or where its signal cannot ride", async () => {
    expect(await demandOf("2M,70", { ...STM16, columns: { bandwidth: "rate", count: "qty" } })).toMatchObject({
      count: 1,
    });
    const { problem, warnings } = await readProblem(list("A,B,10G,1"), STM16);
    expect([problem.demands[0].count, warnings.join()]).toEqual([67, expect.stringMatching(/read as traffic/)]);
  });
});

describe("kinds of ring", () => {
  it("warn of a two-fibre BLSR that is too slow", async () => {
    for (const [line, row] of [
      ["OC-3", "A,B,DS3,1"],
      ["STM-1", "A,B,E1,1"],
    ]) {
      expect((await readProblem(list(row), { ring: "blsr2", line })).warnings.join()).toContain(
        `${line} does not halve`,
      );
    }
    expect((await readProblem(list("A,B,DS3,1"), { ring: "blsr2", line: "OC-12" })).warnings).toEqual([]);
  });

  it("take SDH's names, and ask which BLSR is meant", async () => {
    const slots = async (ring) => (await readProblem(list("A,B,VC-4,1"), { ...STM16, ring })).problem.slots;
    expect([await slots("ms-spring"), await slots("MS-SPRing/4")]).toEqual([8, 16]);
    await expect(slots("blsr")).rejects.toThrow(/choose blsr2 for two fibres.*blsr4/);
  });
});

describe("wide circuits in service", () => {
  const live = (...rows) => ["from,to,rate,wavelength,slot", ...rows].join("\n");
  const options = { ...OC48, tributary: "STS-1" };

  it("may start where equipment lets them, and stay there", async () => {
    const text = live("A,B,STS-6c,1,4", "A,C,STS-24c,2,13", "B,C,STS-9c,3,13");
    const { plan } = await readPlan(text, options);
    expect(checkPlan(plan).violations).toEqual([]);
    expect(plan.problem.demands[1]).toMatchObject({ width: 24, block: 3, starts: [0, 12, 24] });
    expect((await readPlan(await writePlan(plan, "csv"))).plan).toEqual(plan);
    const { problem } = await readProblem(list("A,B,STS-6c,2", "A,C,STS-24c,1", "B,C,STS-9c,1"), { inService: plan });
    expect(toInService(problem, plan)).toMatchObject({ placements: { length: 3 }, displaced: [0, 0, 0] });
  });

  it("may end on the last slot of the line", async () => {
    expect(checkPlan((await readPlan(live("A,B,STS-9c,1,40"), options)).plan).violations).toEqual([]);
  });

  it.each(["A,B,STS-12c,1,4", "A,B,STS-3c,1,2", "A,B,STS-6c,1,2"])("may not start as in %s", async (row) => {
    expect(checkPlan((await readPlan(live(row), options)).plan).violations).toMatchObject([{ rule: "alignment" }]);
  });
});

describe("channels", () => {
  const read = (headings, first, second, options = {}) =>
    readPlan(`from,to,rate,${headings},slot\nA,B,DS3,${first},1\nA,C,DS3,${second},2`, { ...OC48, ...options });
  const frequencies = ({ problem, circuits }) => circuits.map(({ wavelength }) => frequenciesOf(problem)(wavelength));

  it("takes an H channel to lie 50 GHz above the C channel of its number", async () => {
    expect(frequencies((await read("channel", "C21", "H21")).plan)).toEqual([192.1, 192.15]);
  });

  it.each([
    ["channel,frequency", "21,192.1", "35,193.5"],
    ["channel", "21", "35"],
    ["ITU channel", "21", "35"],
    ["wavelength", "C21", "C35"],
    ["frequency", "192.1", "193.5 THz"],
    ["Frequency (GHz)", "192100", "193500"],
    ["Wavelength (nm)", "1560.61", "1549.32"],
    ["wavelength", "1560.6", "1549.3"],
    ["wavelength,frequency", "1,192.1", "4,193.5"],
    ["channel,THz,nm", "21,192.1,1560.61", "35,193.5,1549.32"],
  ])("are kept from %s, through every file", async (...cells) => {
    const { plan } = await read(...cells);
    expect(frequencies(plan)).toEqual([192.1, 193.5]);
    for (const format of ["json", "csv", "xlsx"])
      expect((await readPlan(await writePlan(plan, format))).plan).toEqual(plan);
  });

  it("say how a bare channel number was read, whenever it could be either", async () => {
    const [itu, counted] = [await read("channel", "21", "16"), await read("channel", "21", "2")];
    expect([frequencies(itu.plan), itu.warnings.join()]).toEqual([
      [192.1, 191.6],
      expect.stringMatching(/as ITU channels/),
    ]);
    expect(counted.warnings.join()).toMatch(/wavelength numbers from 1.*--columns channel=D/);
  });

  it("count from 1 where nothing says that they are the ITU's", async () => {
    for (const { plan } of [
      await read("wavelength", "21", "35"),
      await read("channel", "21", "35", { columns: { wavelength: "channel" } }),
    ]) {
      expect([plan.circuits[0].wavelength, plan.problem.channels]).toEqual([20, undefined]);
    }
  });

  it.each([
    ["channel,frequency", "21,192.1", "35,193.6", /row 3.*193\.6 THz, but "35" in the same row is 193\.5 THz/],
    ["channel,frequency", "21,192.1", "6,193.6", /row 3.*190\.6 THz/],
    ["frequency,nm", "192.1,1560.61", "193.5,1550.12", /row 3.*193\.4 THz/],
    ["wavelength,frequency", "1,192.1", "1,193.5", /row 3.*row 2.*192\.1 THz for wavelength 1/],
    ["wavelength,frequency", "1,192.1", "2,192.1", /row 3.*for wavelength 2/],
  ])("that disagree in %s are an error", async (headings, first, second, message) => {
    await expect(read(headings, first, second)).rejects.toThrow(message);
  });

  it("give further wavelengths the free channels of the ring's grid", async () => {
    const { plan } = await read("channel", "C21", "C22");
    const { problem } = await readProblem(list("A,B,DS3,1"), { inService: plan });
    expect([0, 1, 2].map(frequenciesOf(problem))).toEqual([192.1, 192.2, 192.3]);
    const lower = await readProblem(list("A,B,DS3,1"), {
      inService: plan,
      firstChannel: "1561.42 nm",
      channelSpacing: 50,
    });
    expect([0, 1, 2, 3, 4].map(frequenciesOf(lower.problem))).toEqual([192.1, 192.2, 192, 192.05, 192.15]);
  });

  it("are matched by frequency in a work order", async () => {
    const [before, after] = [await read("channel", "C21", "C35"), await read("channel", "C36", "C35")];
    const order = workOrder(before.plan, after.plan);
    expect(order.circuits).toMatchObject({ unchanged: 1, moved: 1 });
    const [{ source, target }] = order.steps;
    expect([source.wavelength, target.wavelength].map(frequenciesOf(order))).toEqual([192.1, 193.6]);
  });

  it("give a warning outside the C band, whose remedy works", async () => {
    const warnings = async (last, options) =>
      listEquipment((await read("wavelength", "1", last, options)).plan).warnings;
    expect(await warnings("31")).toEqual([]);
    expect((await warnings("32")).join()).toMatch(
      /Wavelength 32 is outside the C band.*196\.2 THz.*191\.7 THz as the first/,
    );
    expect(await warnings("32", { firstChannel: 17 })).toEqual([]);
    await expect(warnings("1", { firstChannel: "192.13" })).rejects.toThrow(/--first-channel/);
  });
});
