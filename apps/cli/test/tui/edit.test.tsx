import { expect, test } from "vitest";
import { SMALL, SOLVED, solved } from "./drive.tsx";

async function problemAfter(app, ...keys) {
  const solves = app.calls.length;
  app.press(...keys);
  await app.see("has changed since this plan");
  app.press("s");
  await app.see(SOLVED);
  return app.calls[solves].problem;
}

test("edits a demand in place, on both sides of a duplex matrix", async () => {
  const app = await solved(SMALL);
  const problem = await problemAfter(app, "2", "enter", "12", "enter", "right", "+", "+", "-");
  expect(problem.demands).toEqual([
    { from: "Alder", to: "Birch", count: 12, ids: ["ab-1", "ab-2"] },
    SMALL.demands[1],
    { from: "Alder", to: "Cedar", count: 1 },
  ]);
  expect(app.text()).toMatch(/Birch +12 +╲ +1/);
});

test("refuses a bad count and a circuit from a node to itself", async () => {
  const app = await solved(SMALL);
  app.press("2", "enter", "1.5", "enter");
  await app.see("Give a whole number");
  app.press("esc");
  await app.see("enter edit");
  app.press("left", "+");
  await app.see("joins two different nodes");
  expect(app.text()).toMatch(SOLVED);
});

test("undoes edits, back to the plan that it had", async () => {
  const app = await solved(SMALL);
  app.press("2", "backspace");
  await app.see(/Alder +╲ +· +·/);
  app.press("u");
  await app.see(/Alder +╲ +2/);
  expect(app.text()).toMatch(SOLVED);
});

test("adds, renames, moves and deletes nodes", async () => {
  const app = await solved(SMALL);
  const added = await problemAfter(app, "2", "n", "Elm", "enter", "up", "m", "Ash", "down", "3", "enter");
  expect(added.nodes).toEqual(["Elm", "Birch", "Ash", "Cedar", "Damson"]);
  expect(added.demands[0].from).toBe("Ash");
  const deleted = await problemAfter(app, "d", "y");
  expect(deleted).toMatchObject({ nodes: ["Elm", "Birch", "Cedar", "Damson"], demands: [SMALL.demands[1]] });
});

test("adds a rate by name, with its width", async () => {
  const app = await solved({ ...SMALL, slots: 12, line: "OC-12", tributary: "STS-1" });
  const problem = await problemAfter(app, "2", "a", "sts3c", "enter", "+");
  expect(problem.demands.at(-1)).toEqual({ from: "Alder", to: "Birch", count: 1, width: 3, rate: "STS-3c" });
  app.press("]");
  await app.see("[STS-1]");
});

test("takes pasted text as text, never as commands", async () => {
  const app = await solved(SMALL);
  const paste = (text) => `\u001b[200~${text}\u001b[201~`;
  app.press(paste("qy"), "2", "n", paste("Elm\rq"));
  await app.see(/Name +Elmq/);
  expect(app.hasQuit()).toBe(false);
});
