import { existsSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { COMMANDS } from "./commands/index.ts";
import { EXIT, reportFailure } from "./failure.ts";
import { examples } from "./flags/examples.ts";
import { refuseRepeatedFlags } from "./flags/repeats.ts";
import { commandLine } from "./terminal/command-line.ts";
import { allowClosedPipe, hasTerminal, printStderr } from "./terminal/print.ts";

const DESCRIPTION = "Plans SONET, SDH and OTN rings over WDM with the fewest add-drop multiplexers (ADMs).";

const EXAMPLES = examples({
  "ring plan traffic.csv --ring upsr --line OC-48": "Plan a spreadsheet of demands",
  "ring plan --uniform 9 --slots 4 --out plan.html": "Plan all-to-all traffic, and write a report",
  "ring plan --help": "See a command's flags",
});

const TERMS = `
Rings:
  upsr, sncp    unidirectional path-switched; subnetwork connection protection
  blsr2, blsr4  bidirectional line-switched, on two or four fibres
  ms-spring     multiplex section shared protection: SDH's name for blsr2`;

const STATUSES = `
Exit status:
  0  success
  1  no plan fits, a plan is invalid, or a delay is beyond its limit
  2  bad input or usage`;

/** Runs one command line, and sets the exit status. The process is left to end by itself, so that output is flushed. */
export async function run(args: string[], version: string): Promise<void> {
  allowClosedPipe();
  process.on("uncaughtException", (error) => process.exit(reportFailure(error)));
  try {
    const given = args.length > 0 ? args : [hasTerminal() ? "tui" : "--help"];
    const program = await createProgram(given[0] === "help" ? given[1] : given[0], version);
    refuseMissingCommand(program, given);
    await program.parseAsync(given, { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badInput;
    else process.exitCode = reportFailure(error);
  }
}

/** Says which command to add where the arguments start with a file, or with a command's flags. */
function refuseMissingCommand(program: Command, args: string[]): void {
  const [first] = args;
  const isCommand = (word: string) => word === "help" || COMMANDS.some(({ name }) => name === word);
  const isFlag = first.startsWith("--") && first !== "--";
  if (isCommand(first) || args.some((arg) => /^(-h|--help|-V|--version)$/.test(arg))) return;
  const isFile = (arg: string) => arg === "-" || /\.[a-z]\w*$|\//i.test(arg) || existsSync(arg);
  if (!(isFlag ? args.some(isFile) || args.includes("--uniform") : isFile(first))) return;
  const later = args.findIndex(isCommand);
  const suggestions =
    later > 0
      ? ["Put the command first:", `  ${commandLine([args[later], ...args.toSpliced(later, 1)])}`]
      : ["To plan the ring:", `  ${commandLine(["plan", ...args])}`];
  if (later < 0 && args.length === 1 && first !== "-") {
    suggestions.push("To open it in the terminal app:", `  ${commandLine(["tui", first])}`);
  }
  program.error([`error: ${first} is not a command.`, ...suggestions].join("\n"));
}

/** Lists every command, and loads only the one that is wanted. */
async function createProgram(wanted: string | undefined, version: string): Promise<Command> {
  const program = new Command("ring")
    .description(DESCRIPTION)
    .version(version, "-V, --version", "print the version")
    .helpOption("-h, --help", "print this help")
    .helpCommand("help [command]", "Print a command's help")
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ outputError: (message) => printStderr(message.trimEnd().split("\n")) })
    .showHelpAfterError('Run "ring --help" for the commands.')
    .addHelpText("after", `${EXAMPLES}\n${TERMS}\n${STATUSES}`);
  for (const { name, summary, load } of COMMANDS) {
    const command = program.command(name).summary(summary).description(summary);
    if (name !== wanted) continue;
    command.showHelpAfterError(`Run "ring ${name} --help" for its flags and examples.`);
    (await load()).define(command);
    refuseRepeatedFlags(command);
  }
  return program;
}
