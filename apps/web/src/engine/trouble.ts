import type { Fault } from "@ring/model";
import { transferHandlers } from "comlink";

/** A fault, with the cells of its row where the input was text. */
export interface PlacedFault extends Fault {
  cells?: string[];
}

/** What went wrong, as plain data for the page to show. */
export interface Trouble {
  summary: string;
  faults: PlacedFault[];
  /** How many more faults there are. */
  unlisted: number;
}

const LISTED_FAULTS = 100;

/** A trouble with nothing to list. */
export const trouble = (summary: string): Trouble => ({ summary, faults: [], unlisted: 0 });

/** Turns anything that was thrown into a trouble. */
export function toTrouble(error: unknown): Trouble {
  if (typeof error === "object" && error !== null && "summary" in error) return error as Trouble;
  if (!(error instanceof Error)) return trouble(String(error));
  const { faults = [] } = error as { faults?: readonly Fault[] };
  if (faults.length === 0) return trouble(error.message);
  const listed = faults.slice(0, LISTED_FAULTS);
  return { summary: error.message.split("\n  ")[0], faults: listed, unlisted: faults.length - listed.length };
}

/** Comlink keeps only an error's message; after this, a call that fails rejects with a whole `Trouble`. */
export function sendTroubleAcrossThreads(): void {
  const thrown = transferHandlers.get("throw");
  if (!thrown) return;
  thrown.serialize = (wrapped) => [{ isError: false, value: toTrouble((wrapped as { value: unknown }).value) }, []];
}
