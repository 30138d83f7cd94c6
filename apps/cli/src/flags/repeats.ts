import type { Command } from "commander";

/** Refuses a flag that is given two different values, where the last would otherwise win in silence. */
export function refuseRepeatedFlags(command: Command): void {
  for (const option of command.options) {
    if (!option.required || option.variadic) continue;
    let first: string | undefined;
    command.on(`option:${option.name()}`, (value: string) => {
      first ??= value;
      if (value !== first) command.error(`error: ${option.long} is given twice, as ${first} and ${value}; keep one`);
    });
  }
}
