import { existsSync, readFileSync } from "node:fs";
import { Worker } from "node:worker_threads";
import type { PlannerWorker } from "./planner/options.ts";

/** Ample for the largest problem. Below 2 GB, V8 lets a heap only double between collections, and not quadruple. */
const MAX_HEAP_MB = 2000;
/** V8 would otherwise reserve several times as much for compiled code. */
const CODE_RANGE_MB = 32;
/** The address space that a worker takes as it starts, and that must then be left for the rest of the process. */
const WORKER_MB = 200;
const RESERVE_MB = 250;

/** The workers whose address space the system does not yet count. */
let starting = 0;

/**
 * Starts a worker thread. Unless `keepsAlive`, the process can end while it runs.
 * @throws if the process has too little address space left, where V8 would abort it.
 */
export function startThread(keepsAlive: boolean): PlannerWorker {
  const freeMb = freeAddressSpaceMb() - starting * WORKER_MB;
  if (freeMb < WORKER_MB + RESERVE_MB) throw new Error("the limit on address space (ulimit -v) leaves no room for one");
  const resourceLimits = {
    // A full heap ends the worker alone, but a full address space ends the process.
    maxOldGenerationSizeMb: Math.min(MAX_HEAP_MB, Math.floor((freeMb - WORKER_MB) / 3)),
    maxYoungGenerationSizeMb: 24,
    codeRangeSizeMb: CODE_RANGE_MB,
  };
  const listeners: Record<"message" | "error", ((event: { data?: unknown; message?: string }) => void)[]> = {
    message: [],
    error: [],
  };
  /** What was posted while the script was being loaded. */
  const early: unknown[] = [];
  let worker: Worker | undefined;
  let ended = false;
  let counted = false;

  const count = () => {
    if (!counted) starting--;
    counted = true;
  };
  const fail = ({ message }: { message: string }) => {
    count();
    if (ended) return;
    ended = true;
    for (const listener of listeners.error) listener({ message });
  };
  const start = (script: string | undefined) => {
    if (ended) return count();
    if (!script) throw new Error("a bundle of the sources must export serveParent from an entry named node-worker.js");
    worker = new Worker(script, { eval: true, execArgv: [], resourceLimits });
    worker.on("online", count).on("error", fail);
    worker.on("exit", (status) => fail({ message: `it ended with status ${status}` }));
    worker.on("message", (data) => {
      for (const listener of listeners.message) listener({ data });
    });
    if (!keepsAlive) worker.unref();
    for (const message of early.splice(0)) worker.postMessage(message);
  };

  const entry = entryFile();
  // Importing the entry has no effect of its own, so the thread's script is one line that calls it.
  if (entry) start(`import(${JSON.stringify(entry)}).then((entry) => entry.serveParent())`);
  else import("./threads/worker-script.ts").then(({ default: script }) => start(script)).catch(fail);
  starting++;
  return {
    postMessage: (message) => (worker ? worker.postMessage(message) : early.push(message)),
    addEventListener: (type, listener) => listeners[type].push(listener),
    terminate() {
      ended = true;
      worker?.unref();
      void worker?.terminate();
    },
  };
}

/** The address of `node-worker.js`, if that is beside this file. In a bundle it may not be, and CommonJS has no address. */
function entryFile(): string | undefined {
  try {
    const name = "./node-worker.js";
    const url = new URL(name, import.meta.url);
    return existsSync(url) ? url.href : undefined;
  } catch {
    return undefined;
  }
}

/** What is left under `ulimit -v`. Only Linux tells. */
function freeAddressSpaceMb(): number {
  try {
    const limit = /^Max address space +(\d+)/m.exec(readFileSync("/proc/self/limits", "utf8"));
    const used = limit && /^VmSize:\s+(\d+) kB/m.exec(readFileSync("/proc/self/status", "utf8"));
    return used ? (Number(limit[1]) / 1024 - Number(used[1])) / 1024 : Infinity;
  } catch {
    return Infinity;
  }
}
