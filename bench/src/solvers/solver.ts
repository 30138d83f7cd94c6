import type { Problem } from "@ring/model";

/** One solver with its settings, as a column of the table. */
export interface Entrant {
  /** As it was typed. */
  label: string;
  solver: "paper" | "search" | "exact" | "highs" | "cp-sat";
  /** Seconds for one run. */
  time: number;
  threads?: number;
  strategies?: string[];
  /** Leaves HiGHS out of a search, so that only its strategies improve the plan. */
  alone?: boolean;
  bounds?: string[];
  circles?: string;
  groomer?: string;
  /** The commit of Ring to run, in place of this checkout. */
  commit?: string;
  /** The method whose plan a general solver starts from. */
  start?: "paper";
}

/** One run of one solver. It is plain data, as it is sent to a process of its own. */
export interface SolverRun {
  entrant: Entrant;
  problem: Problem;
  seed: number;
  /** A folder in which `or-tools-wasm` is installed. */
  cpSatFolder: string;
  /** The built checkout of Ring to run. */
  ringFolder: string;
}

/** What a solver reports while it runs: ADMs, or cost on a priced problem. Without `seconds`, it was found just now. */
export type Finding = ({ value: number } | { bound: number } | { startAccepted: boolean }) & { seconds?: number };

/** Loads a solver, which is not timed, and returns its run, which is. */
export type Solver = (job: SolverRun) => Promise<(report: (finding: Finding) => void) => Promise<void>>;
