import type { Placement } from "@ring/model";
import { decode, type EncodedSolution, encode } from "../../threads/encoded-solution.ts";
import type { Mailbox } from "../strategy.ts";
import type { PartAnnealer, PartResult, PartRound } from "./anneal-part.ts";

/** A helper repeats its message after this many waits, and gives up on thread 0 after that many repeats in a row. */
const WAITS_PER_REPEAT = 10;
const MAX_REPEATS = 20;

/** A part that thread 0 sends to another thread. No other loan of the run has its `id`. */
export interface Loan {
  id: string;
  circuits: EncodedSolution;
  round: PartRound;
}

/** A request for a loan, with the result of the last one if there was one. Either message may be lost or come twice. */
export interface Return extends Omit<PartResult, "placements"> {
  id?: string;
  circuits?: EncodedSolution;
}

/** Placements in the form in which they travel. Their counts are not needed. */
export function pack(placements: Placement[]): EncodedSolution {
  return encode({ adms: 0, newAdms: 0, wavelengths: 0, moves: 0, placements });
}

/** Anneals the parts that thread 0 lends, and returns only if that has stopped answering. */
export function* borrowParts(annealer: PartAnnealer, mailbox: Mailbox): Generator<void> {
  let last: Return = { gain: 0 };
  for (let waits = 0; waits < MAX_REPEATS * WAITS_PER_REPEAT; ) {
    const loan = mailbox.receive()?.message as Loan | undefined;
    if (!loan) {
      if (waits++ % WAITS_PER_REPEAT === 0) mailbox.send(0, last);
      mailbox.wait();
      yield;
    } else if (loan.id !== last.id) {
      const { placements, ...result } = yield* annealer.anneal(decode(loan.circuits).placements, loan.round);
      last = { ...result, id: loan.id, circuits: placements && pack(placements) };
      waits = 0;
    }
  }
}
