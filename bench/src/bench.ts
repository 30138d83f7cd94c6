import { homedir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { plainText } from "@ring/io";
import { Command, InvalidArgumentError, Option } from "commander";
import { type CompareFlags, compare } from "./compare/compare.ts";
import { listNames } from "./list-names.ts";
import { type LoadFlags, load } from "./load/load.ts";
import { type SpeedFlags, speed } from "./speed/speed.ts";

const INSTALLATION = {
  checkout: fileURLToPath(new URL("../..", import.meta.url)),
  jobScript: fileURLToPath(new URL("./run-job.js", import.meta.url)),
};
const CALLS_SCRIPT = fileURLToPath(new URL("./run-calls.js", import.meta.url));
const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "ring-bench");
const RESULTS = "bench/results";

const SOLVERS_HELP = `
A solver is paper, search, exact, highs or cp-sat, with any settings after a colon:
  time=SECONDS, threads=N, strategies=A+B, solver=off, bounds=A+B, circles=NAME, groomer=NAME,
  commit=NAME, start=paper

Example: compare paper search:time=1 search:time=5,threads=1 highs:time=10 --seeds 5`;

function above0(text: string): number {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("Give a number above 0.");
}

function whole(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number from 1.");
}

const listOf = (parse: (text: string) => number) => (text: string) => text.split(",").map(parse);
const print = (text: string) => void process.stdout.write(text);

const program = new Command("bench").description("Ring's benchmarks. Run them on a quiet machine.");
program
  .command("compare", { isDefault: true })
  .description("Run solvers side by side, and write a table and a chart of ADMs or cost against time")
  .argument("[solvers...]", "by default paper (not with prices), search, highs and, where it is installed, cp-sat")
  .option("--seeds <n>", "runs of each solver on each problem", whole, 3)
  .option("--problems <folder>", "a folder of problem files, in place of the built-in problems")
  .addOption(new Option("--priced", "the built-in problems with lines, prices and hubs").conflicts("problems"))
  .option("--only <text>", "only the problems whose names hold this text")
  .option("--baseline <solver>", "report the time to match this solver's results; by default the first with a commit")
  .option("--cache <folder>", "where earlier commits are built", CACHE)
  .option("--cp-sat <folder>", "a folder in which or-tools-wasm is installed")
  .option("--out <folder>", "where the results go", RESULTS)
  .addHelpText("after", SOLVERS_HELP)
  .action(async (solvers: string[], flags: CompareFlags) => print(await compare(solvers, flags, INSTALLATION)));
program
  .command("speed")
  .description("Time the built program: start-up, the paper's method, and very large rings")
  .option("--nodes <n>", "nodes on the ring", whole, 100)
  .option("--circuits <list>", "sizes of the large problems", listOf(whole), [50_000, 500_000])
  .option("--times <list>", "their time limits, in seconds", listOf(above0), [2, 5, 10])
  .option("--repeats <n>", "runs of each short command", whole, 9)
  .option("--out <folder>", "where the results go", RESULTS)
  .action(async (flags: SpeedFlags) => print(await speed(flags)));
program
  .command("load")
  .description("Make many calls of the library at once, with its pool of workers and with no threads")
  .option("--calls <n>", "calls at once", whole, 20)
  .option("--time <seconds>", "the time limit of each", above0, 1)
  .option("--out <folder>", "where the results go", RESULTS)
  .action(async (flags: LoadFlags) => print(await load(flags, CALLS_SCRIPT)));
program
  .command("list")
  .description("List the problems and the algorithms that can be picked by name")
  .action(() => print(listNames()));

try {
  await program.parseAsync();
} catch (error) {
  console.error(
    `error: ${(error instanceof Error ? error.message : String(error)).split("\n").map(plainText).join("\n")}`,
  );
  process.exitCode = 2;
}
