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
  { name: "tui", summary: "Open the terminal app", load: () => import("./tui.ts") },
  { name: "plan", summary: "Plan a ring with the fewest ADMs, or at the least cost", load: () => import("./plan.ts") },
  { name: "check", summary: "Check any plan, and list every broken rule", load: () => import("./check.ts") },
  { name: "bounds", summary: "Print each lower bound, with its reason", load: () => import("./bounds.ts") },
  { name: "convert", summary: "Show how an input is understood", load: () => import("./convert.ts") },
  { name: "export", summary: "Write a saved plan in another format", load: () => import("./export.ts") },
  {
    name: "tradeoff",
    summary: "Weigh ADMs against wavelengths, or against circuit moves",
    load: () => import("./tradeoff.ts"),
  },
  { name: "diff", summary: "List the work from one plan to another", load: () => import("./diff.ts") },
  { name: "cuts", summary: "Show what each fibre cut does, and check delays", load: () => import("./cuts.ts") },
  { name: "generate", summary: "Make a problem with seeded traffic", load: () => import("./generate.ts") },
  { name: "sweep", summary: "Rerun the experiments of Zhang and Qiao's paper", load: () => import("./sweep.ts") },
];
