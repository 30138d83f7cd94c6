import { RingError, SIZE_LIMITS } from "@ring/model";

const MIB = 2 ** 20;

/** The largest file that is read. */
export const MAX_INPUT_BYTES = 128 * MIB;

const LIMITS = {
  bytes: [MAX_INPUT_BYTES, "bytes"],
  unpacked: [256 * MIB, "bytes when unpacked"],
  parts: [10_000, "parts in its archive"],
  depth: [64, "levels of nesting"],
  text: [16 * MIB, "characters between two XML tags"],
  attributes: [1000, "attributes on one XML element"],
  lines: [4_000_000, "lines"],
  rows: [1_100_000, "rows that are not empty"],
  filled: [2048, "filled cells in a row"],
  cellText: [65_536, "characters in a cell"],
  slots: [SIZE_LIMITS.circuitSlots, "slots of traffic"],
  ids: [64 * MIB, "characters of circuit ids"],
  entries: [2_000_000, "amounts of traffic"],
  columns: [16_384, "columns"],
  cells: [12_000_000, "cells"],
  values: [12_000_000, "JSON values"],
  elements: [1_000_000, "XML elements"],
} as const;

/** Refuses a file that has more of something than can be read in bounded time and memory. */
export function enforceLimit(what: keyof typeof LIMITS, found: number): void {
  const [limit, unit] = LIMITS[what];
  if (found <= limit) return;
  const most = limit.toLocaleString("en-US");
  throw new RingError(
    "too-large",
    `The file is over the limit of ${most} ${unit}; keep only the ring's traffic in it.`,
  );
}

/** How often a character occurs in a text. */
export function occurrences(text: string, character: string): number {
  const code = character.charCodeAt(0);
  let count = 0;
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) === code) count++;
  return count;
}
