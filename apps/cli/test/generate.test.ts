import { expect, test } from "vitest";
import { workFolder } from "./run-ring.ts";

test("prints a problem that repeats by its seed, and that ring plan reads from a pipe", () => {
  const { ring } = workFolder();
  const line = "generate gravity --nodes 6 --ring blsr2 --line OC-48 --tributary STS-1 --seed";
  const { stdout } = ring(`${line} 7`);
  expect(JSON.parse(stdout)).toMatchObject({ format: "ring-problem", ring: "bidirectional", slots: 24 });
  expect([7, 8].map((seed) => ring(`${line} ${seed}`).stdout === stdout)).toEqual([true, false]);
  expect(JSON.parse(ring("plan - --method paper --json", { input: stdout }).stdout).circuits).toHaveLength(45);
});

test("writes a file in place of printing, with one-way demands and limits", () => {
  const { ring } = workFolder();
  expect(ring("generate hub --nodes 4 --count 2 --slots 8 --one-way --max-wavelengths 3 -o hub.csv").stdout).toBe("");
  const problem = JSON.parse(ring("convert hub.csv --json").stdout);
  expect(problem).toMatchObject({ duplex: false, limits: { wavelengths: 3 } });
  expect(problem.demands.map(({ count }) => count)).toEqual(Array(6).fill(2));
});

test.each([
  ["star --nodes 5 --slots 4", "uniform, random, hub or gravity"],
  ["--slots 4", "--nodes"],
  ["--nodes 5", "--slots M or --line RATE"],
  ["hub --nodes 5 --slots 4 --seed 2", "--seed has no effect"],
  ["--nodes 1000 --count 9 --slots 4", "limit of 1,000,000 circuits"],
  ["--nodes 5 --slots 4 -o traffic.xlsx", ".json or .csv"],
])("refuses generate %s", (line, text) => {
  expect(workFolder().ring(`generate ${line}`)).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(text),
  });
});
