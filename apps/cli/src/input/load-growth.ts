import { type Reading, type ReadOptions, readPlan, readProblem } from "@ring/io/read";
import { type Problem, RingError } from "@ring/model";
import { nameOfInput, readInput, STANDARD_INPUT } from "../files/read-input.ts";
import type { KeepFlags, SourceFlags } from "../flags/source.ts";
import { givenOnly } from "../flags/values.ts";
import { type Loaded, loadProblem } from "./load.ts";

/**
 * Reads a problem and, with `--keep`, the plan in service. Where only one of the two files describes the ring, the
 * other takes it over. The reading flags are for the problem's file.
 */
export async function loadGrowth(
  file: string | undefined,
  flags: SourceFlags & KeepFlags,
): Promise<{ loaded: Loaded; kept?: Loaded; inputs: string[] }> {
  const { keep } = flags;
  if (keep === undefined) {
    if (flags.maxMoves !== undefined) {
      throw new RingError("invalid-option", "--max-moves limits moves of circuits in service; give --keep PLAN too.");
    }
    const loaded = await loadProblem(file, flags);
    return { loaded, inputs: loaded.inputs };
  }
  if (file === STANDARD_INPUT && keep === STANDARD_INPUT) {
    throw new RingError("invalid-option", "Standard input holds only one file; name the traffic or the --keep file.");
  }
  const name = nameOfInput(keep);
  const bytes = await readInput(keep);
  const saved = await unlessRefused(readPlan(bytes));
  const loaded = await loadProblem(
    file,
    flags,
    saved && ((input, given = {}) => readOnRing(input, given, saved.problem)),
  );
  const kept = { ...(saved ?? (await readPlan(bytes, { name, problem: loaded.problem }))), name, inputs: [keep] };
  return { loaded, kept, inputs: [...loaded.inputs, keep] };
}

/** A trial reading. If the file is at fault, the reading that follows will say so. */
function unlessRefused<Result>(reading: Promise<Result>): Promise<Result | undefined> {
  return reading.catch((error) => {
    if (error instanceof RingError) return undefined;
    throw error;
  });
}

/** Reads traffic. If its file does not describe a ring, the ring in service fills in for the options left out. */
export async function readOnRing(input: Uint8Array | string, options: ReadOptions, live: Problem): Promise<Reading> {
  const { ring, slots, line, ...ringless } = options;
  if (await unlessRefused(readProblem(input, ringless))) return readProblem(input, options);

  const sized = (slots ?? line) !== undefined;
  const lent: ReadOptions = {
    ring: live.preset ?? live.ring,
    oneWay: live.duplex ? undefined : true,
    routing: live.ring === "bidirectional" ? live.routing : undefined,
    slots: sized || live.line ? undefined : live.slots,
    line: sized ? undefined : live.line,
    tributary: live.tributary,
    maxWavelengths: live.limits?.wavelengths,
    maxAdmsPerWavelength: live.limits?.admsPerWavelength,
  };
  const reading = await readProblem(input, { ...givenOnly(lent), ...options });
  const problem = sized ? reading.problem : { ...reading.problem, slots: live.slots, contiguous: live.contiguous };
  const note = "What the flags do not say about the ring is taken from the plan in service.";
  if (options.order || problem.nodes.some((node) => !live.nodes.includes(node))) {
    return { ...reading, problem, notes: [note, ...reading.notes] };
  }
  const notes = [note, ...reading.notes.filter((other) => !other.includes("ring order"))];
  return { ...reading, problem: { ...problem, nodes: live.nodes }, notes };
}
