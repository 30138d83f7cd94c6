import { RingError } from "@ring/model";
import { explainStartError, requireMemory } from "@ring/model/internal";
import type { Highs } from "highs";

const loaded = new Map<string | undefined, Promise<Highs>>();

async function load(url: string | undefined): Promise<Highs> {
  try {
    const { default: start } = await import("highs");
    requireMemory();
    const quiet = () => {};
    // An instance that has aborted, as for want of memory, must not serve a later run.
    const options = { print: quiet, printErr: quiet, onAbort: () => loaded.delete(url) };
    return await start({ ...options, ...(url !== undefined && { locateFile: () => url }) });
  } catch (error) {
    loaded.delete(url);
    const cause = explainStartError(error);
    throw new RingError("unsupported", `The HiGHS solver could not be loaded${url ? ` from ${url}` : ""}: ${cause}`);
  }
}

/** Loads HiGHS's WebAssembly on first use. */
export function loadHighs(url?: string): Promise<Highs> {
  const highs = loaded.get(url) ?? load(url);
  loaded.set(url, highs);
  return highs;
}
