import { existsSync } from "node:fs";
import { checkPlan, parsePlan } from "@ring/model";
import { expect, test } from "vitest";
import { allToAll, SMALL, solved, start } from "./drive.tsx";

test("saves in every format", async () => {
  const app = await solved(SMALL);
  const files = {
    "ring-plan.json": '"ring-plan"',
    "ring-plan.csv": "ab-1,Alder,Birch",
    "ring-plan.xlsx": /^PK/,
    "ring-plan.html": "<html",
    "ring-plan.svg": "<svg",
    "ring-wavelength-1.svg": "Wavelength 1",
    "ring-problem.json": '"ring-problem"',
    "ring-problem.csv": "Birch,Cedar",
  };
  for (const [index, [name, content]] of Object.entries(files).entries()) {
    app.press("w", ...Array(index).fill("down"), "enter");
    await app.see(`Saved ${name}`);
    expect(app.read(name)).toMatch(content);
  }
  expect(checkPlan(parsePlan(JSON.parse(app.read("ring-plan.json"))))).toMatchObject({ valid: true, adms: 3 });
  expect(app.text()).not.toContain("unsaved");
});

test("takes the format from a typed name, and asks before it overwrites", async () => {
  const app = await solved(SMALL, { files: { "old.svg": "precious" } });
  app.press("w", "old.svg", "enter");
  await app.see("old.svg is there already");
  app.press("n");
  await app.lose("there already");
  expect(app.read("old.svg")).toBe("precious");
  app.press("enter");
  await app.see("there already");
  app.press("y");
  await app.see("Saved old.svg");
  expect(app.read("old.svg")).toContain("<svg");
  expect(app.text()).toContain("unsaved");
});

test.each([
  ["ring.json", "would overwrite an input"],
  ["live.json", "would overwrite an input"],
  ["missing/plan.json", "folder does not exist"],
  ["plan.pdf", "Cannot tell which format"],
])("refuses to save to %s, in place", async (name, reason) => {
  const app = await solved(SMALL, { files: { "live.json": SMALL }, inputs: ["live.json"] });
  app.press("w", name, "enter");
  await app.see(reason);
  for (const input of ["ring.json", "live.json"]) expect(JSON.parse(app.read(input))).toEqual(SMALL);
});

test("offers only the problem when the plan is out of date", async () => {
  const app = await solved(SMALL);
  app.press("2", "+", "w");
  await app.see("only the problem can be saved");
  app.press("enter");
  await app.see("Saved ring-problem.json");
  expect(JSON.parse(app.read("ring-problem.json")).demands[0].count).toBe(3);
});

test("asks before quitting with unsaved work, and can save a running solve first", async () => {
  const app = start({ file: "ring.json", files: { "ring.json": allToAll(17, 11) }, plan: { time: 600 } });
  await app.see(/ADMs \d/);
  app.press("q");
  await app.see("The plan is not saved");
  app.press("w");
  await app.see("ring-plan.json");
  app.press("enter");
  await app.until(() => expect(app.hasQuit()).toBe(true));
  expect(checkPlan(parsePlan(JSON.parse(app.read("ring-plan.json")))).valid).toBe(true);
});

test("quits without saving on a second Ctrl-C", async () => {
  const app = await solved(SMALL);
  app.press("ctrl-c");
  await app.see("Unsaved work");
  expect(app.hasQuit()).toBe(false);
  app.press("ctrl-c");
  await app.until(() => expect(app.hasQuit()).toBe(true));
  expect(existsSync("ring-plan.json")).toBe(false);
});
