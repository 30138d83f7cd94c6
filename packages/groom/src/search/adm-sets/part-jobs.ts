import type { Placement } from "@ring/model";
import { decode, type EncodedSolution, encode } from "../../threads/encoded-solution.ts";
import type { Mailbox } from "../strategy.ts";
import type { PartAnnealer, PartResult, PartRound } from "./anneal-part.ts";

/** A thread repeats its request after this many waits, and gives up on thread 0 after that many repeats in a row. */
const WAITS_PER_REPEAT = 10;
const MAX_REPEATS = 20;

/** A part that thread 0 sends to another thread to anneal. No other job of the run has its `id`. */
export interface Job {
  id: string;
  circuits: EncodedSolution;
  round: PartRound;
}

/** A request for a job, with the result of the last one if there was one. Either message may be lost or come twice. */
export interface JobRequest extends Omit<PartResult, "placements"> {
  id?: string;
  circuits?: EncodedSolution;
}

let jobsMade = 0;

export function createJob(placements: Placement[], round: PartRound): Job {
  // The count tells apart the jobs of all searches in this worker, and the time those of a worker that it replaced.
  return { id: `${Date.now()} ${jobsMade++}`, circuits: encodePart(placements), round };
}

/** The result that a request carries. */
export function resultOf({ circuits, gain, tooLarge }: JobRequest): PartResult {
  return { placements: circuits && decode(circuits).placements, gain, tooLarge };
}

/** Anneals the parts that thread 0 sends, and returns only if that has stopped answering. */
export function* runJobs(annealer: PartAnnealer, mailbox: Mailbox): Generator<void> {
  let request: JobRequest = { gain: 0 };
  for (let waits = 0; waits < MAX_REPEATS * WAITS_PER_REPEAT; ) {
    const job = mailbox.receive()?.message as Job | undefined;
    if (!job) {
      if (waits++ % WAITS_PER_REPEAT === 0) mailbox.send(0, request);
      mailbox.wait();
      yield;
    } else if (job.id !== request.id) {
      const { placements, ...result } = yield* annealer.anneal(decode(job.circuits).placements, job.round);
      request = { ...result, id: job.id, circuits: placements && encodePart(placements) };
      waits = 0;
    }
  }
}

/** Nothing reads the counts of a part. */
function encodePart(placements: Placement[]): EncodedSolution {
  return encode({ adms: 0, newAdms: 0, wavelengths: 0, moves: 0, placements });
}
