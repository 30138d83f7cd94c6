import { expect, test, vi } from "vitest";
import { readProblem } from "../../src/read/index.ts";

const unloadable = vi.hoisted(() => () => {
  throw new Error("loaded");
});
vi.mock("papaparse", unloadable);
vi.mock("saxes", unloadable);
vi.mock("fflate", unloadable);

test("a problem file loads no library, where a table does", async () => {
  const problem = { ring: "unidirectional", slots: 4, nodes: ["P", "Q"], demands: [] };
  expect((await readProblem(JSON.stringify(problem))).problem).toMatchObject(problem);
  await expect(readProblem("from,to\nP,Q", { ring: "upsr", slots: 4 })).rejects.toThrow(/mock/);
});
