import { spawn, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import { planRing } from "@ring/groom";
import { checkPlan, parsePlan } from "@ring/model";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { RING, workFolder } from "../run-ring.ts";

const [ENTER, LEAVE, SHOW_CURSOR] = ["\u001b[?1049h", "\u001b[?1049l", "\u001b[?25h"];
const hasScript = spawnSync("script", ["--version"], { encoding: "utf8" }).stdout?.includes("util-linux");

/** The shell notes the program's id, and the terminal's modes before and after it. */
const SESSION = `stty cols 80 rows 24; stty -g > before
sh -c 'echo $$ > pid; exec "$NODE" $NODE_ARGS "$RING" $RING_ARGS'
echo "status $?"; stty -g > after`;

/** Runs the built program in a pseudo-terminal, made by util-linux's `script`. */
function inTerminal(args, { files, env } = {}) {
  const { folder, read } = workFolder(files);
  const variables = { SHELL: "/bin/sh", TERM: "xterm", NO_COLOR: "", NODE: process.execPath, RING, RING_ARGS: args };
  const script = spawn("script", ["--quiet", "--command", SESSION, "/dev/null"], {
    cwd: folder,
    env: { ...process.env, TMPDIR: folder, ...variables, ...env },
  });
  onTestFinished(() => void script.kill());
  let output = "";
  script.stdout.setEncoding("utf8").on("data", (chunk) => {
    output += chunk;
  });
  const closed = new Promise((resolve) => script.on("close", resolve));
  return {
    read,
    output: () => output,
    type: (keys) => script.stdin.write(keys),
    see: (wanted) => vi.waitFor(() => expect(stripVTControlCharacters(output)).toMatch(wanted), { timeout: 60_000 }),
    signal: (name) => process.kill(Number(read("pid")), name),
    /** Checks the exit status and that the terminal is as it was, and returns what was printed afterwards. */
    async ends(status) {
      await closed;
      const last = output.lastIndexOf(LEAVE);
      expect(last).toBeGreaterThan(output.lastIndexOf(ENTER));
      expect(output.lastIndexOf(SHOW_CURSOR)).toBeGreaterThan(output.lastIndexOf("\u001b[?25l"));
      expect(read("after")).toBe(read("before"));
      expect(output.slice(last)).toContain(`status ${status}\r`);
      return output.slice(last);
    },
  };
}

describe.runIf(hasScript || process.env.CI)("in a pseudo-terminal", () => {
  test("goes from opening a CSV to saving a plan that checks, without ever clearing the screen", async () => {
    const ring = inTerminal("tui --ring upsr --slots 16 --iterations 5 --threads 1", { env: { CI: "true" } });
    await ring.see("Open a file");
    ring.type("oexamples/regional-matrix.csv\r");
    await ring.see(/Solved in|Best found in/);
    ring.type("wout.json\r");
    await ring.see("Saved out.json");
    ring.type("q");
    expect(await ring.ends(0)).toContain("Saved out.json");
    const plan = parsePlan(JSON.parse(ring.read("out.json")));
    expect(checkPlan(plan).violations).toEqual([]);
    expect(plan.problem).toMatchObject({ preset: "upsr", slots: 16 });
    expect(plan.problem.nodes).toHaveLength(12);
    expect(ring.output()).toContain("\u001b[36m");
    for (const clear of ["\u001b[2J", "\u001b[3J"]) expect(ring.output()).not.toContain(clear);
  });

  test("grows the plan that --keep names, and will not overwrite it", async () => {
    const { plan } = await planRing(
      { ring: "bidirectional", slots: 4, nodes: ["A", "B", "C"], demands: [{ from: "A", to: "B", count: 1 }] },
      { method: "paper" },
    );
    const files = { "live.json": plan, "next.csv": "from,to,count\nA,B,1\nB,C,1\n" };
    const ring = inTerminal("tui next.csv --keep live.json --threads 1", { files });
    await ring.see("3 ADMs in all, 0 moved");
    ring.type("wlive.json\r");
    await ring.see("would overwrite an input");
    ring.type("\u0003\u0003");
    await ring.ends(0);
  });

  const copyNamedIn = (words) => JSON.parse(readFileSync(/A copy of the plan is in (.*\.json)/.exec(words)[1], "utf8"));
  const SMALL = { ring: "bidirectional", slots: 4, nodes: ["A", "B"], demands: [{ from: "A", to: "B", count: 1 }] };

  test("after a save, an edit and a solve, Ctrl-C twice says what is not saved, and keeps a copy", async () => {
    const ring = inTerminal("tui p.json --method paper", { files: { "p.json": SMALL } });
    await ring.see(/Solved in|Finished in/);
    ring.type("wout.json\r");
    await ring.see("Saved out.json");
    ring.type("2\r9\rs");
    await ring.see(/bound 4.*Solved in/s);
    ring.type("\u0003\u0003");
    const words = await ring.ends(0);
    expect(words).toMatch(/out.json holds an earlier version.\s+The plan is not saved./);
    expect(words).not.toContain("Saved");
    expect(checkPlan(parsePlan(copyNamedIn(words)))).toMatchObject({ valid: true, adms: 4 });
  });

  test("keeps a copy of an unsaved plan when it is told to end", async () => {
    const ring = inTerminal("tui p.json --method paper", { files: { "p.json": SMALL } });
    await ring.see(/Solved in|Finished in/);
    ring.signal("SIGTERM");
    expect(copyNamedIn(await ring.ends(143)).circuits).toHaveLength(1);
  });

  test("opens with no command, honours NO_COLOR, and ends on Ctrl-C", async () => {
    const ring = inTerminal("", { env: { NO_COLOR: "1" } });
    await ring.see("Open a file");
    ring.type("\u0003");
    await ring.ends(0);
    expect(ring.output()).not.toMatch(/\[3\dm/);
  });

  test.each([
    ["SIGTERM", 143],
    ["SIGHUP", 129],
  ])("restores the terminal on %s in the middle of a solve", async (signal, status) => {
    const ring = inTerminal("tui examples/backbone.json --time 600 --threads 1");
    await ring.see("Solving");
    ring.signal(signal);
    await ring.ends(status);
  });

  test("restores the terminal before it reports a crash", async () => {
    const files = { "crash.mjs": 'process.on("SIGUSR2", () => { throw new Error("out of the blue"); });' };
    const ring = inTerminal("tui", { files, env: { NODE_ARGS: "--import ./crash.mjs" } });
    await ring.see("Open a file");
    ring.signal("SIGUSR2");
    expect(await ring.ends(70)).toContain("out of the blue");
  });
});
