import { RingError } from "@ring/model";
import { kernelFactory } from "@ring/model/internal";
import { KERNEL_BASE64 } from "./kernel-binary.ts";

/** The exports of `kernel/index.ts`, whose files document them. A number stands for each boolean that it returns. */
export interface Kernel {
  memory: WebAssembly.Memory;
  beginRing(size: number, duplex: boolean, upsr: boolean, tables: number, maxSize: number): number;
  workDone(): number;
  takeWork(): number;

  beginPricing(): void;
  openRoot(table: number, adms: number): void;
  openBranches(): number;
  nextSet(cutoff: number, maxWork: number): number;
  hasNode(node: number): number;

  beginPool(capacity: number): void;
  mixtureAddress(): number;
  setSmoothing(share: number, maxWidth: number): void;
  addSet(table: number, low: number, high: number): void;
  normalise(): number;
  sweep(sharpness: number, level: number): number;
  bestLag(): number;
  wake(): void;
  reprice(least: number): void;
  explore(work: number, least: number): void;
  setCount(): number;
  setRatio(set: number): number;
  setTable(set: number): number;
  setSize(set: number): number;
  setNode(set: number, place: number): number;
  setSegmentDual(set: number, place: number, dual: number): void;
}

/** The kernel's units of work in a step of effort. */
export const WORK_PER_STEP = 90_000;

const instantiate = kernelFactory<Kernel>(KERNEL_BASE64);

/**
 * A new instance of the pattern LP's WebAssembly kernel, with memory of its own, and the result of `allocate` on it.
 * @throws RingError `unsupported` where WebAssembly is absent or forbidden, or has no memory.
 */
export function createKernel<Result>(allocate: (kernel: Kernel) => Result): [Kernel, Result] {
  try {
    const kernel = instantiate();
    return [kernel, allocate(kernel)];
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw new RingError("unsupported", `WebAssembly could not start for the pattern LP: ${cause}`);
  }
}
