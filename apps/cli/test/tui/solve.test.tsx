import { planRing } from "@ring/groom";
import { expect, test } from "vitest";
import { allToAll, SMALL, SOLVED, solved, start } from "./drive.tsx";

const HARD = allToAll(17, 11);

test.each(["x", "ctrl-c"])("shows a solve live, and %s stops it with the best plan", async (key) => {
  const app = start({ file: "ring.json", files: { "ring.json": HARD }, plan: { time: 600 } });
  await app.see(/ADMs \d+ {2}bound \d+ {2}gap [\d.]+%/);
  expect(app.text()).toMatch(/ADMs [▁-█].*\n.*Solving .* of 600 s +bound [▁-█]/);
  expect(app.text()).toMatch(/ADMs by seconds.*●.*○.* 60\.0 /s);
  const live = Number(/ADMs (\d+)/.exec(app.text())[1]);
  app.press(key);
  await app.see("Stopped after");
  expect(Number(/ADMs (\d+)/.exec(app.text())[1])).toBeLessThanOrEqual(live);
  expect(app.text()).toContain("λ1");
});

test("runs longer from the plan on screen, and sets the runs side by side", async () => {
  const app = await solved(HARD, { plan: { time: 300, iterations: 5 } });
  const first = Number(/ADMs (\d+)/.exec(app.text())[1]);
  app.press("r", "9");
  await app.see(/ s +longer/);
  expect(app.calls[1].options).toMatchObject({ time: 600, iterations: 10, start: { summary: { adms: first } } });
  expect(app.text()).toMatch(new RegExp(`Previous run +\\d+ +${first} `));
  const { paper } = await planRing(HARD, { method: "paper" });
  expect(app.text()).toMatch(new RegExp(`The paper's method +${paper.wavelengths} +${paper.adms} `));
  app.press("down", "enter");
  await app.see(/● 1 +\d+/);
});

test("passes on every option that it was given", async () => {
  const reports = [];
  const plan = { objective: "wavelengths", iterations: 7, seed: 9, threads: 2, time: 500 };
  const app = await solved(SMALL, {
    read: { slots: 8 },
    plan: { ...plan, onProgress: (report) => reports.push(report) },
  });
  expect(app.calls[0]).toMatchObject({ problem: { slots: 8 }, options: plan });
  expect(reports).not.toEqual([]);
});

test("plans around the circuits in service, and marks the new ADMs", async () => {
  const { plan: keep } = await planRing(SMALL, { iterations: 10 });
  const grown = { ...SMALL, demands: [...SMALL.demands, { from: "Cedar", to: "Damson", count: 1 }] };
  const app = await solved(grown, { plan: { iterations: 20, keep, maxMoves: 1 } });
  expect(app.calls[0].options).toMatchObject({ keep, maxMoves: 1 });
  expect(app.text()).toContain("New ADMs 1");
  app.press("3");
  await app.see(/λ1 +● +● +● +◆/);
});

test("puts the plan on screen in service", async () => {
  const app = await solved(SMALL);
  app.press("c");
  await app.focus("In service");
  app.press("right", "enter");
  await app.see("New ADMs 0");
});

test("changes the ring, its rates and the effort in the form", async () => {
  const app = await solved(SMALL);
  app.press("c", "right");
  await app.see("‹ UPSR ›");
  await app.focus("Line rate");
  app.press("right", "right");
  await app.focus("Objective");
  app.press("right");
  await app.focus("Time");
  app.press("soon", "enter");
  await app.see('Time: found "soon"');
  app.press("90", "enter");
  await app.see("OC-12 UPSR");
  expect(app.calls[1]).toMatchObject({
    problem: { ring: "unidirectional", slots: 12, tributary: "STS-1" },
    options: { objective: "wavelengths", time: 90, iterations: 50 },
  });
});

test("sizes named rates again for another line, and leaves an untouched ring as it is", async () => {
  const demands = [{ from: "Alder", to: "Cedar", count: 2, width: 3, rate: "STS-3c" }];
  const app = await solved({ ...SMALL, slots: 10, line: "OC-12", tributary: "STS-1", demands });
  app.press("c", "enter");
  await app.until(() => expect(app.calls).toHaveLength(2));
  expect(app.calls[1].problem).toBe(app.calls[0].problem);
  app.press("c");
  await app.focus("Line rate");
  app.press("s", "s");
  await app.focus("Tributary");
  while (!app.text().includes("‹ VC-4 ›")) {
    const before = app.text();
    app.press("v");
    await app.until(() => expect(app.text()).not.toBe(before));
  }
  app.press("enter");
  await app.see("STM-4 bidirectional ring, 4 VC-4 slots");
  expect(app.calls[2].problem.demands).toEqual([{ from: "Alder", to: "Cedar", count: 2, rate: "STS-3c" }]);
});

test("reads both directions of a matrix when circuits become one-way", async () => {
  const app = start({
    file: "m.csv",
    read: { ring: "upsr", slots: 16 },
    files: { "m.csv": ",A,B,C\nA,0,3,0\nB,1,0,0\nC,0,0,0\n" },
  });
  await app.see(SOLVED);
  app.press("c", "down", "right", "enter");
  await app.see("One-way");
  expect(app.calls.map(({ problem }) => problem.demands.map(({ count }) => count))).toEqual([[3], [3, 1]]);
});

test("says in place why no plan fits, and recovers when the limit is lifted", async () => {
  const app = start({ file: "ring.json", files: { "ring.json": allToAll(6, 2) }, read: { maxWavelengths: 1 } });
  await app.see("No plan exists (proved)");
  app.press("c");
  await app.focus("Max wavelengths");
  app.press("ctrl-u", "enter");
  await app.see(SOLVED);
  expect(app.calls[1].problem.limits).toBeUndefined();
});

test("traces the trade-off with prices, and adopts a point", async () => {
  const app = await solved(allToAll(5, 4));
  app.press("8", "p", "10", "down", "1", "enter");
  await app.see("cheapest");
  const [, wavelengths, adms, cost] = /(\d+) +(\d+) +\d+ +(\d+) +cheapest/.exec(app.text()).map(Number);
  expect(cost).toBe(10 * adms + wavelengths);
  app.press("end", "enter");
  await app.see("From the trade-off curve");
});
