import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { checkPlan, generateTraffic, type ProblemInput, parsePlan } from "@ring/model";
import { describeMachine, markdownTable, markdownText } from "../markdown.ts";
import { KINDS } from "../problems.ts";
import { measureProcess, median } from "./measure-process.ts";

/** The flags of the speed benchmark. */
export interface SpeedFlags {
  nodes: number;
  circuits: number[];
  times: number[];
  repeats: number;
  out: string;
}

const SLOTS = 48;

/** Times the built program as whole processes. Writes the tables, and returns them. */
export async function speed(flags: SpeedFlags): Promise<string> {
  const ring = createRequire(import.meta.url).resolve("@ring/cli/dist/ring.js");
  await mkdir(flags.out, { recursive: true });
  const parts = [
    `Whole processes; the median of ${flags.repeats} for each command. ${describeMachine()}.`,
    timeShortCommands(ring, flags),
    `Gravity traffic on ${flags.nodes} nodes with ${SLOTS} slots; one run for each figure, with its whole time in brackets.`,
    await timeLargeRings(ring, flags),
  ];
  const tables = `${parts.join("\n\n")}\n`;
  await writeFile(join(flags.out, "speed.md"), tables);
  return tables;
}

function timeShortCommands(ring: string, { nodes, repeats }: SpeedFlags): string {
  const paper = (kind: string) => `plan --uniform ${nodes} --ring ${kind} --slots 16 --method paper`;
  const lines = ["--version", ...["upsr", "blsr4", "unidirectional --one-way", "bidirectional --one-way"].map(paper)];
  const commands = [["--eval", "0"], ...lines.map((line) => [ring, ...line.split(" ")])];
  // Taking turns spreads any drift in the machine's speed over all the commands.
  const rounds = Array.from({ length: repeats }, () => commands.map((args) => measureProcess(args).seconds));
  const milliseconds = commands.map((_, k) => Math.round(1000 * median(rounds.map((round) => round[k]))));
  const names = ["node --eval 0", ...lines.map((line) => `ring ${line}`)];
  return markdownTable(
    ["Command", "Milliseconds", "Above bare Node"],
    names.map((name, k) => [name, milliseconds[k], milliseconds[k] - milliseconds[0]]),
  );
}

async function timeLargeRings(ring: string, { nodes, circuits: sizes, times }: SpeedFlags): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), "ring-bench-"));
  const file = join(folder, "problem.json");
  const rows: (string | number)[][] = [];
  try {
    for (const circuits of sizes) {
      for (const kind of ["upsr", "blsr"] as const) {
        await writeFile(file, JSON.stringify(largeProblem(kind, nodes, circuits)));
        const runs = [0, ...times].map((time) => {
          const { seconds, megabytes, output } = measureProcess([ring, "plan", file, "--time", `${time}`, "--json"], {
            memory: true,
          });
          const plan = parsePlan(JSON.parse(output));
          const [violation] = checkPlan(plan).violations;
          if (violation) throw new Error(`The program gave an invalid plan: ${violation.message}`);
          return { seconds, megabytes, ...plan.summary };
        });
        const cells = runs.map(({ adms, seconds }) => `${markdownText(adms)} (${seconds.toFixed(1)} s)`);
        const most = (key: "admsLowerBound" | "megabytes") => Math.round(Math.max(...runs.map((run) => run[key])));
        rows.push([kind, circuits, ...cells, most("admsLowerBound"), most("megabytes")]);
        console.error(`${kind}, ${circuits} circuits`);
      }
    }
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
  const limits = times.map((time) => `ADMs at ${time} s`);
  return markdownTable(["Ring", "Circuits", "First plan's ADMs", ...limits, "Lower bound", "Peak MB"], rows);
}

/** Gravity traffic, scaled to exactly `circuits` circuits. */
function largeProblem(kind: keyof typeof KINDS, size: number, circuits: number): ProblemInput {
  const pairs = (size * (size - 1)) / 2;
  const { nodes, demands } = generateTraffic({ pattern: "gravity", nodes: size, count: Math.ceil(circuits / pairs) });
  const total = demands.reduce((sum, { count }) => sum + count, 0);
  let before = 0;
  for (const demand of demands) {
    const after = before + demand.count;
    demand.count = Math.round((after * circuits) / total) - Math.round((before * circuits) / total);
    before = after;
  }
  return { format: "ring-problem", version: 1, ...KINDS[kind], slots: SLOTS, nodes, demands };
}
