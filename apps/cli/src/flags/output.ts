import { type Command, Option } from "commander";

/** The values of the flags that `addOutputFlags` adds. */
export interface OutputFlags {
  json?: boolean;
  out?: string;
}

/** The heading of the output flags in a command's help. */
export const OUTPUT_GROUP = "Output:";

/** Adds `--json` and `--out`, each only if it is described. Given together, both take effect. */
export function addOutputFlags(command: Command, { json, out }: { json?: string; out?: string }): Command {
  if (json) command.addOption(new Option("--json", json).helpGroup(OUTPUT_GROUP));
  if (out) command.addOption(new Option("-o, --out <file>", out).helpGroup(OUTPUT_GROUP));
  return command;
}
