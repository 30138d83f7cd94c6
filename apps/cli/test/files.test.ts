import { spawnSync } from "node:child_process";
import {
  chmodSync,
  closeSync,
  linkSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { expect, test } from "vitest";
import { LIVE_CIRCUITS, TWO_PAIRS } from "./rings.ts";
import { RING, workFolder } from "./run-ring.ts";

test.each([
  ["p.json", () => {}],
  ["examples/../p.json", () => {}],
  ["soft.json", (path) => symlinkSync("p.json", path("soft.json"))],
  ["hard.json", (path) => linkSync(path("p.json"), path("hard.json"))],
  ["here/p.json", (path) => symlinkSync(".", path("here"))],
])("the input is not overwritten as %s", (out, prepare) => {
  const { ring, read, path } = workFolder({ "p.json": TWO_PAIRS });
  prepare(path);
  const { status, stderr } = ring(`plan p.json --out ${out}`);
  expect([status, JSON.parse(read("p.json"))]).toEqual([2, TWO_PAIRS]);
  expect(stderr).toContain("overwrite an input");
});

test("nor is the plan in service, or a file on standard input", () => {
  const { ring, read, path } = workFolder({ "p.json": TWO_PAIRS, "live.csv": LIVE_CIRCUITS });
  expect(ring("plan p.json --keep live.csv --out live.csv").stderr).toContain("overwrite an input");
  const input = openSync(path("p.json"), "r");
  expect(ring("convert - --out p.json", { stdio: [input, "pipe", "pipe"] }).stderr).toContain("overwrite an input");
  closeSync(input);
  expect([read("live.csv"), JSON.parse(read("p.json"))]).toEqual([LIVE_CIRCUITS, TWO_PAIRS]);
});

test.each([
  ["missing/plan.json", "folder does not exist"],
  ["folder.json", "it is a folder"],
  ["plan.pdf", ".xlsx"],
])("--out %s is refused before the search starts", (out, reason) => {
  const { ring, path } = workFolder();
  mkdirSync(path("folder.json"));
  const { status, stdout, stderr } = ring(`plan examples/backbone.json --time 3600 --out ${out}`, { timeout: 60_000 });
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(reason);
});

test("a write goes through a link, and keeps the file's permissions", () => {
  const { ring, read, path } = workFolder({ "p.json": TWO_PAIRS, "real.json": "old" });
  chmodSync(path("real.json"), 0o600);
  symlinkSync("real.json", path("link.json"));
  expect(ring("plan p.json --out link.json").status).toBe(0);
  expect(JSON.parse(read("real.json")).format).toBe("ring-plan");
  expect(lstatSync(path("link.json")).isSymbolicLink()).toBe(true);
  expect(statSync(path("real.json")).mode & 0o777).toBe(0o600);
});

test("a write that fails halfway leaves the old file and no other, and the result is still printed", () => {
  const { folder, read } = workFolder({ "plan.json": "old" });
  const line = 'ulimit -f 1; "$0" "$1" plan examples/regional.json --method paper --json --out plan.json';
  const run = spawnSync("sh", ["-c", line, process.execPath, RING], { cwd: folder, encoding: "utf8" });
  expect(run.status).toBe(2);
  expect(run.stderr).toContain("Cannot write plan.json");
  expect(JSON.parse(run.stdout).format).toBe("ring-plan");
  expect([read("plan.json"), readdirSync(folder)]).toEqual(["old", ["examples", "plan.json"]]);
});

test.each([
  ["missing.csv", "no such file"],
  ["examples", "it is a folder"],
  ["/dev/zero", "larger than the limit"],
])("reading %s fails with its cause", (file, cause) => {
  expect(workFolder().ring(`plan ${file}`)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
});
