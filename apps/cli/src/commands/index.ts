import type { Command } from "commander";

/** A command of the program. Its module is loaded only when it runs, or shows its help. */
interface CommandEntry {
  name: string;
  summary: string;
  /** `define` adds the arguments, flags, examples and action. The action throws a `RingError` to refuse. */
  load(): Promise<{ define(command: Command): void }>;
}

/** Every command, in the order of the help. */
export const COMMANDS: readonly CommandEntry[] = [
  // { name: "plan", summary: "Plan a ring with the fewest ADMs", load: () => import("./plan.ts") },
];
