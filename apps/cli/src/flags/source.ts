import { SIZE_LIMITS } from "@ring/model";
import { type Command, Option } from "commander";
import { addReadingFlags, type ReadingFlags } from "./reading.ts";
import { wholeNumber } from "./values.ts";

/** The values of the flags that `addProblemSource` adds. */
export interface SourceFlags extends ReadingFlags {
  uniform?: number;
  count?: number;
}

/** The values of the flags that `addKeepFlags` adds. */
export interface KeepFlags {
  keep?: string;
  maxMoves?: number;
}

/** Adds all that `loadProblem` takes: the file argument, `--uniform` in its place, and the reading flags. */
export function addProblemSource(command: Command): Command {
  const heading = "In place of a file:";
  return addReadingFlags(command.argument("[file]", "traffic, a problem or a saved plan; - reads standard input"))
    .addOption(
      new Option("--uniform <n>", "all-to-all traffic on this many nodes")
        .argParser(wholeNumber(2, SIZE_LIMITS.nodes))
        .helpGroup(heading),
    )
    .addOption(
      new Option("--count <h>", "circuits for each pair (default 1)").argParser(wholeNumber(0)).helpGroup(heading),
    );
}

/** Adds the flags for planning around circuits in service. */
export function addKeepFlags(command: Command): Command {
  const heading = "Circuits in service:";
  return command
    .addOption(
      new Option("--keep <plan>", "leave the circuits of this plan or spreadsheet in place").helpGroup(heading),
    )
    .addOption(
      new Option("--max-moves <k>", "let this many of them move (default 0)")
        .argParser(wholeNumber(0))
        .helpGroup(heading),
    );
}
