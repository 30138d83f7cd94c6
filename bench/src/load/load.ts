import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { describeMachine, markdownTable } from "../markdown.ts";
import { measureProcess } from "../speed/measure-process.ts";

/** The flags of the load benchmark. */
export interface LoadFlags {
  calls: number;
  time: number;
  out: string;
}

/** What one process is to do. */
export interface LoadJob extends Pick<LoadFlags, "calls" | "time"> {
  pool: boolean;
}

/** The figures of one batch of calls. */
export interface Batch {
  adms: number;
  lowerBounds: number;
  milliseconds: number;
  slowestCallMs: number;
  busyPercent: number;
  longestPauseMs: number;
  megabytes: number;
  warned: number;
}

const TITLES: Record<keyof Batch, string> = {
  adms: "ADMs",
  lowerBounds: "Sum of bounds",
  milliseconds: "All calls, ms",
  slowestCallMs: "Slowest call, ms",
  busyPercent: "Event loop busy, %",
  longestPauseMs: "Longest pause, ms",
  megabytes: "Peak MB",
  warned: "Calls that warn",
};

/** Makes many calls at once, as a server would, with the pool and without. Writes the table, and returns it. */
export async function load({ calls, time, out }: LoadFlags, script: string): Promise<string> {
  await mkdir(out, { recursive: true });
  const keys = Object.keys(TITLES) as (keyof Batch)[];
  const rows = [false, true].flatMap((pool) => {
    const job: LoadJob = { calls, time, pool };
    const batches: Batch[] = JSON.parse(measureProcess([script, JSON.stringify(job)]).output);
    return batches.map((batch, k) => [
      `${pool ? "Pool" : "No threads"}, ${k === 0 ? "cold" : "warm"}`,
      ...keys.map((key) => Math.round(batch[key])),
    ]);
  });
  const setting = `${calls} calls at once of ${time} s each: bidirectional, 8 slots, random traffic on 12 nodes.`;
  const table = `${setting} ${describeMachine()}.\n\n${markdownTable(["Calls", ...Object.values(TITLES)], rows)}\n`;
  await writeFile(join(out, "load.md"), table);
  return table;
}
