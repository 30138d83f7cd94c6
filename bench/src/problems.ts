import { readdir, readFile } from "node:fs/promises";
import { join, parse } from "node:path";
import { readProblem } from "@ring/io";
import { generateTraffic, type Problem, parseProblem, RingError, type TrafficOptions } from "@ring/model";

/** A problem with a name for the tables. */
export interface Case {
  name: string;
  problem: Problem;
}

/** The four kinds of ring, by the names that the benchmark gives them. */
export const KINDS = {
  upsr: { ring: "unidirectional", duplex: true },
  "uni-one-way": { ring: "unidirectional", duplex: false },
  blsr: { ring: "bidirectional", duplex: true },
  "bi-one-way": { ring: "bidirectional", duplex: false },
} as const;

type Recipe = [
  kind: keyof typeof KINDS,
  pattern: TrafficOptions["pattern"],
  nodes: number,
  count: number,
  slots: number,
];

/** A small, a medium and a large ring of each kind. */
const RECIPES: Recipe[] = [
  ["upsr", "random", 8, 5, 16],
  ["upsr", "uniform", 17, 1, 12],
  ["upsr", "gravity", 26, 2, 48],
  ["uni-one-way", "gravity", 8, 2, 12],
  ["uni-one-way", "random", 14, 3, 16],
  ["uni-one-way", "uniform", 20, 1, 16],
  ["blsr", "gravity", 10, 4, 12],
  ["blsr", "random", 16, 5, 24],
  ["blsr", "gravity", 28, 2, 24],
  ["bi-one-way", "random", 9, 5, 8],
  ["bi-one-way", "uniform", 15, 1, 4],
  ["bi-one-way", "gravity", 22, 2, 16],
];

/** The benchmark's own problems, which are the same on every machine. */
export function builtInCases(): Case[] {
  return RECIPES.map(([kind, pattern, nodes, count, slots], index) => {
    const traffic = generateTraffic({ pattern, nodes, count, seed: index + 1, duplex: KINDS[kind].duplex });
    return { name: `${kind}-${pattern}-${nodes}`, problem: parseProblem({ ...KINDS[kind], slots, ...traffic }) };
  });
}

/** Every file in a folder, as a problem. Each must say its own ring and slots. */
export async function readCases(folder: string): Promise<Case[]> {
  const entries = await readdir(folder, { withFileTypes: true });
  const files = entries.filter((entry) => !entry.isDirectory() && !entry.name.startsWith(".")).map(({ name }) => name);
  if (files.length === 0)
    throw new RingError("invalid-input", `${folder} holds no files; name a folder of problem files.`);
  const cases: Case[] = [];
  for (const file of files.sort()) {
    const { problem } = await readProblem(await readFile(join(folder, file)), { name: file });
    const { name } = parse(file);
    cases.push({ name: cases.some((known) => known.name === name) ? file : name, problem });
  }
  return cases;
}
