import { createReadStream } from "node:fs";
import { MAX_INPUT_BYTES } from "@ring/io/read";
import { RingError } from "@ring/model";
import { fileError } from "./file-error.ts";

/** The path that stands for standard input. */
export const STANDARD_INPUT = "-";

/** What to call an input in messages. */
export function nameOfInput(path: string): string {
  return path === STANDARD_INPUT ? "standard input" : path;
}

/**
 * Reads a file, a pipe or standard input. It stops at the size limit, so an endless input cannot fill the memory.
 * @throws RingError `invalid-input` or `too-large`.
 */
export async function readInput(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    const stream = path === STANDARD_INPUT ? process.stdin : createReadStream(path, { highWaterMark: 2 ** 20 });
    for await (const chunk of stream) {
      size += chunk.length;
      if (size > MAX_INPUT_BYTES) {
        const limit = `it is larger than the limit of ${MAX_INPUT_BYTES / 2 ** 20} MiB`;
        throw new RingError("too-large", `Cannot read ${nameOfInput(path)}: ${limit}; keep only one ring's traffic.`);
      }
      chunks.push(chunk);
    }
  } catch (error) {
    throw fileError("read", nameOfInput(path), error);
  }
  return Buffer.concat(chunks, size);
}
