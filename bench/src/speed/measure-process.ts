import { spawnSync } from "node:child_process";

/** A whole process, from its start to its end. */
export interface Measurement {
  seconds: number;
  /** The largest resident memory, all threads included. 0 unless it was asked for. */
  megabytes: number;
  output: string;
}

/** Loaded ahead of the program, to write its peak memory in kilobytes to descriptor 3. */
const MEMORY_PROBE = `data:text/javascript,${encodeURIComponent(`
  import { writeSync } from "node:fs";
  import { isMainThread } from "node:worker_threads";
  if (isMainThread) process.on("exit", () => writeSync(3, String(process.resourceUsage().maxRSS)));
`)}`;

/** Runs Node with some arguments. The probe for memory takes time of its own, so it is optional. */
export function measureProcess(args: readonly string[], { memory = false } = {}): Measurement {
  const began = performance.now();
  const { status, signal, output } = spawnSync(
    process.execPath,
    [...(memory ? ["--import", MEMORY_PROBE] : []), ...args],
    {
      stdio: ["ignore", "pipe", "pipe", "pipe"],
      maxBuffer: 2 ** 29,
    },
  );
  const seconds = (performance.now() - began) / 1000;
  if (status !== 0) throw new Error(`node ${args.join(" ")} ended with ${signal ?? status}: ${output?.[2]}`);
  return { seconds, megabytes: (Number(String(output[3])) * 1024) / 1e6, output: String(output[1]) };
}

/** The middle value, or the lower of the two. */
export function median(values: readonly number[]): number {
  return values.toSorted((x, y) => x - y)[(values.length - 1) >> 1];
}
