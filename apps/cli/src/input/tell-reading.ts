import { print, tell, warn } from "../terminal/print.ts";
import type { Loaded } from "./load.ts";

/**
 * Says how the inputs were read, and gives their warnings. Beside JSON it all goes to standard error, and a file of
 * Ring's own, where nothing was assumed, is passed over.
 */
export async function tellReading(loaded: Loaded, { json = false, kept }: { json?: boolean; kept?: Loaded } = {}) {
  const all = kept ? [loaded, kept] : [loaded];
  if (!json || all.some(({ notes }) => notes.length > 0)) {
    const { describeKept, describeReading } = await import("../report/reading.ts");
    (json ? tell : print)([...describeReading(loaded), ...(kept ? describeKept(kept) : [])]);
  }
  warn(all.flatMap(({ name, warnings }) => warnings.map((warning) => (kept ? `${name}: ${warning}` : warning))));
}
