import stringWidth from "string-width";
import { expect, test } from "vitest";
import { allToAll, SMALL, solved } from "./drive.tsx";

const TITLES = [
  "Wavelengths",
  "Circuits of",
  "ADMs by wavelength",
  "THz ─",
  "─ Nodes",
  /─ \d+ circuits/,
  "Lower bounds",
  "─ Trade-off",
  "Side by side",
];

/** Visits every view, and checks that its frame fills the screen exactly. */
async function tour(app, columns, rows, check = () => {}) {
  app.resize(columns, rows);
  for (const [index, title] of TITLES.entries()) {
    app.press(`${index + 1}`);
    await app.see(title);
    const lines = app.text().split("\n");
    expect(lines).toHaveLength(rows);
    for (const line of lines) expect(stringWidth(line)).toBeLessThanOrEqual(columns);
    for (const line of lines.filter((line) => /^[╭│╰]/.test(line))) expect(stringWidth(line), line).toBe(columns);
    check();
  }
}

test("draws the ring, the ADM map, the slots, a node and the bounds of a plan", async () => {
  const app = await solved(SMALL);
  const marks = () => app.text().split("\n").slice(6, 21).join("").match(/[●○]/g).sort().join("");
  expect(marks()).toBe("○●●●");
  app.press("a");
  await app.see("λ1: 3 ADMs, 3 circuits");
  expect(marks()).toBe("○●●●");
  app.press("3", "right");
  await app.see("λ1 at Birch: adds 3, drops 3, passes 0");
  expect(app.text()).toMatch(/λ1 +● +● +● +· +3/);
  app.press("enter");
  await app.see("Span Birch – Cedar: 1 of 4 slots in use");
  expect(app.text()).toMatch(/┣ab-1━+┫/);
  app.press("5");
  await app.see("Birch: 1 ADM");
  expect(app.text()).toMatch(/193\.1 +3 +3 +0/);
  app.press("7");
  await app.see("ADMs: the plan has 3, which is optimal");
  expect(app.text()).toContain("Assumes:");
});

test("filters circuits as a word is typed, and finds one in its slots", async () => {
  const app = await solved(SMALL);
  app.press("6", "/", "q");
  await app.see("No circuit fits");
  app.press("backspace", "w1 ALDER");
  await app.see("2 of 3 circuits");
  app.press(" -2", "enter", "enter");
  await app.see(/Slot \d: Alder – Birch.*ab-2/);
});

test("lists every key in the help", async () => {
  const app = await solved(SMALL);
  app.press("2", "?");
  await app.see("Everywhere");
  expect(app.text()).toMatch(/d {2}delete node/);
});

test("scrolls 64 nodes and 80 wavelengths", async () => {
  const { nodes } = allToAll(64, 1);
  const demands = Array.from({ length: 80 }, (_, k) => ({ from: nodes[k % 64], to: nodes[(k + 9) % 64], count: 1 }));
  const app = await solved({ ring: "unidirectional", slots: 1, nodes, demands }, { plan: { method: "paper" } });
  app.press("3");
  await app.see("λ1 at N1:");
  app.press("end", "LLLLL");
  await app.see("λ80 at N64");
  expect(app.text()).toMatch(/←.*N63 +N64/);
  await tour(app, 80, 24);
  app.press("6", "/", "n1", "enter");
  await app.see("3 of 80 circuits");
});

test("keeps wide names aligned and control characters off the screen, at any size, with no colour", async () => {
  const nodes = ["東京データセンター", "大阪", "e\u0301🌊", "\u001b[31mred\u001b]0;x\u0007", "\u202eback"];
  const demands = nodes.map((from, k) => ({ from, to: nodes[(k + 2) % 5], count: 3, ids: [`回線${k}`] }));
  const app = await solved({ ring: "bidirectional", duplex: false, slots: 4, nodes, demands }, { colour: false });
  const plain = () => {
    const [, ...sequences] = app.raw().split("\u001b");
    for (const sequence of sequences) expect(sequence).toMatch(/^\[(0|1|2|7|22|27)m/);
    for (const unsafe of ["\u0007", "\u202e"]) expect(app.raw()).not.toContain(unsafe);
  };
  await tour(app, 61, 20, plain);
  await tour(app, 160, 50, plain);
  app.resize(40, 10);
  await app.see("Ring needs 60×20");
});

test("colours the screen unless told not to", async () => {
  expect((await solved(SMALL)).raw()).toContain("\u001b[36m");
});

test("shows a ring with no circuits", async () => {
  const app = await solved({ ...SMALL, demands: [] });
  for (const view of "1345") {
    app.press("7");
    await app.see("Lower bounds");
    app.press(view, "down", "enter");
    await app.see("The ring has no circuits");
  }
});
