import { readPlan } from "@ring/io/read";
import { type Plan, type Problem, RingError } from "@ring/model";
import { nameOfInput, readInput } from "../files/read-input.ts";
import { type ReadingFlags, toReadOptions } from "../flags/reading.ts";
import type { Loaded } from "./load.ts";

/** A plan as it was understood. */
export type LoadedPlan = Loaded & { plan: Plan };

/**
 * Reads two plans of one ring. A spreadsheet that does not describe its ring takes it from the other file. The flags
 * are for such spreadsheets; only when there is none do they override the files.
 */
export async function loadPlanPair(first: string, second: string, flags: ReadingFlags): Promise<LoadedPlan[]> {
  const files = [first, second];
  const contents = [await readInput(first), await readInput(second)];
  const read = async (k: number, given: ReadingFlags, problem?: Problem): Promise<LoadedPlan> => {
    const name = nameOfInput(files[k]);
    return { ...(await readPlan(contents[k], { ...toReadOptions(given), name, problem })), name, inputs: [files[k]] };
  };
  const unaided = await Promise.all(files.map((_, k) => read(k, {}).catch(skipRefusal)));
  const overridden = unaided.every(Boolean) && Object.keys(toReadOptions(flags)).length > 0;
  const [oldAlone, newAlone] = overridden ? [] : unaided;
  const before = oldAlone ?? (await read(0, flags, newAlone?.problem));
  return [before, newAlone ?? (await read(1, flags, before.problem))];
}

/** A file that is refused now is read again with help, and any fault in it is reported then. */
function skipRefusal(error: unknown): undefined {
  if (error instanceof RingError) return undefined;
  throw error;
}
