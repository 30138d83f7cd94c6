import { SIZE_LIMITS } from "@ring/model";
import { enforceLimit } from "../limits.ts";

/** Some of a demand: an amount in planned circuits, and the user's name for it. */
export interface Part {
  id?: string;
  amount: number;
}

/** Amounts are sums of inexact fractions, so one this near to a whole number is one. */
const NEAR = 1e-10;

/** The planned circuits that an amount needs. Any traffic at all needs one. */
export function roundUp(amount: number): number {
  return Math.ceil(amount - Math.min(amount * NEAR, 0.001));
}

/** Adds an id to a running total of text, within the limit: it will be copied to each of its circuits. */
export function withId(total: number, id: string | undefined, amount: number): number {
  const sum = total + (id?.length ?? 0) * Math.min(Math.ceil(amount), SIZE_LIMITS.circuits);
  enforceLimit("ids", sum);
  return sum;
}

/**
 * Names a demand's first circuits by laying its named parts end to end. Parts that share a circuit give `a+b`; a
 * part that takes several gives `a/1`, `a/2` and so on.
 */
export function circuitIds(parts: readonly Part[], count: number): string[] {
  const names: string[][] = [];
  let filled = 0;
  for (const { id, amount } of parts) {
    if (id === undefined || amount === 0) continue;
    const first = Math.min(count - 1, Math.floor(filled * (1 + NEAR)));
    filled += amount;
    const end = Math.min(count, Math.max(first + 1, roundUp(filled)));
    for (let circuit = first; circuit < end; circuit++) {
      names[circuit] ??= [];
      names[circuit].push(end - first > 1 ? `${id}/${circuit - first + 1}` : id);
    }
  }
  return names.map((sharing) => sharing.join("+"));
}
