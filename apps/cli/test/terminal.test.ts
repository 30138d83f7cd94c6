import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import stringWidth from "string-width";
import { expect, test } from "vitest";
import { problemOf, QUICK } from "./rings.ts";
import { RING, workFolder } from "./run-ring.ts";

const UNSAFE = /[^\P{Cc}\n]|\p{Bidi_Control}/u;
const hasScript = process.platform === "linux" && spawnSync("script", ["--version"]).status === 0;

/** Runs a shell line in which `ring` is the built program. */
function shell(line, cwd) {
  const script = `ring() { "$0" "${RING}" "$@"; }; set -o pipefail; ${line}`;
  return spawnSync("bash", ["-c", script, process.execPath], { cwd, encoding: "utf8", maxBuffer: 2 ** 28 });
}

test("escape sequences in names, ids and arguments never reach the output", () => {
  const [name, other] = ["A\x1b[2J\x07\r", "B\u202e\x9b1m"];
  const problem = problemOf([name, other], [[name, other, 5, { ids: ["\x1b]0;id\x07"], rate: "\x1b[5m" }]]);
  const { ring } = workFolder({ "p.json": problem });
  const runs = [
    `plan p.json --show all --out plan.json ${QUICK}`,
    `plan p.json --json ${QUICK}`,
    "plan p.json --max-wavelengths 1",
    "check plan.json --max-wavelengths 1 --json",
    "convert p.json",
    "plan \x1b[2J",
    "plan --\x1b[2J",
    "\x1b[2J",
  ].map((line) => ring(line));
  expect(runs.map(({ status }) => status)).toEqual([0, 0, 1, 1, 0, 2, 2, 2]);
  for (const { stdout, stderr } of runs) expect(stdout + stderr).not.toMatch(UNSAFE);
  expect(JSON.parse(runs[1].stdout).problem.nodes).toEqual([name, other]);
});

test("columns line up under wide and combining characters", () => {
  const nodes = ["東京都", "Ko\u0308ln", "Ash"];
  const demands = nodes.map((node, k) => [node, nodes[(k + 1) % 3], 1]);
  const { stdout } = workFolder({ "p.json": problemOf(nodes, demands) }).ring("plan p.json --show adms");
  const rows = stdout.split("\n").filter((line) => line.endsWith("●"));
  expect(rows).toHaveLength(3);
  expect(new Set(rows.map((line) => stringWidth(line))).size).toBe(1);
});

test("a large plan reaches a slow reader whole", () => {
  // The reader pauses after the first byte, so the pipe fills however long the program takes to start.
  const reader = "dd bs=1 count=1 status=none; sleep 0.3; cat";
  const { stdout } = shell(`ring plan --uniform 120 --slots 16 --method paper --json | (${reader})`);
  expect(JSON.parse(stdout).circuits).toHaveLength((120 * 119) / 2);
});

test("a closed pipe ends quietly, and the file is still written", () => {
  const { folder, ring } = workFolder();
  const run = shell("ring plan --uniform 60 --slots 64 --method paper --show circuits -o plan.json | true", folder);
  expect(run).toMatchObject({ status: 0, stderr: "Wrote plan.json\n" });
  expect(ring("check plan.json").status).toBe(0);
});

test.skipIf(!hasScript && !process.env.CI)("a terminal gets progress and colour, unless NO_COLOR is set", () => {
  const inTerminal = (NO_COLOR) => {
    const line = `"${process.execPath}" "${RING}" plan --uniform 4 --slots 3 ${QUICK}`;
    const env = { ...process.env, TERM: "xterm", NO_COLOR };
    return spawnSync("script", ["-qec", line, "/dev/null"], { env, encoding: "utf8" }).stdout;
  };
  const coloured = inTerminal("");
  expect(coloured).toMatch(/Ctrl-C/);
  expect(coloured).toContain("\x1b[1m");
  expect(inTerminal("1")).not.toContain("\x1b[1m");
});

test("no large library is loaded until it is needed", () => {
  const hooks = `import { appendFileSync } from "node:fs";
    export function load(url, context, next) { appendFileSync("loaded.txt", url + "\\n"); return next(url, context); }`;
  const register = 'import { register } from "node:module"; register("./hooks.mjs", import.meta.url);';
  const loadedBy = (line) => {
    const { ring, read } = workFolder({ "hooks.mjs": hooks, "register.mjs": register });
    expect(ring(line, { env: { ...process.env, NODE_OPTIONS: "--import ./register.mjs" } }).status).toBe(0);
    const files = read("loaded.txt").match(/^file:.*/gm);
    return files.map((url) => readFileSync(new URL(url), "utf8")).join("\n");
  };
  expect(loadedBy("--version")).not.toContain("commander");
  const planning = loadedBy("plan examples/regional.json --method paper");
  expect(planning).toContain("node_modules/commander/");

  const chunks = readdirSync(dirname(RING)).filter((name) => name.endsWith(".js"));
  const whole = chunks.map((name) => readFileSync(join(dirname(RING), name), "utf8")).join("\n");
  for (const library of ["ink", "react", "highs", "saxes", "fflate", "write-excel-file"]) {
    // The bundler marks each module with its path. A library that is in no chunk would pass by default.
    const found = [whole, planning].map((code) => code.includes(`node_modules/${library}/`));
    expect(found, library).toEqual([true, false]);
  }
});
