import { type ArcRing, isUpsr } from "@ring/model";
import { countCircuits } from "@ring/model/internal";
import type { Solution } from "../../core/task.ts";
import { decode } from "../../threads/encoded-solution.ts";
import { construct } from "../construct/construct.ts";
import type { Mailbox, SearchContext, ThreadContext } from "../strategy.ts";
import { PartAnnealer, type PartResult, type PartRound } from "./anneal-part.ts";
import type { Kernel } from "./kernel.ts";
import { borrowParts, type Loan, pack, type Return } from "./loans.ts";
import { type Part, placementsOf, WavelengthSet } from "./wavelength-set.ts";

/** The layers of a part, unless that is too large for the kernel; and the empty wavelengths that it may use as well. */
const PART_LAYERS = 500;
const SPARE_WAVELENGTHS = 10;
/** Sweeps grow by this factor in the time that it takes to visit each wavelength once. */
const FIRST_SWEEPS = 30;
const SWEEP_GROWTH = 1.3;
/** An offer is slow on a large ring. One is made after a step for every so many circuits, and after each part near the end. */
const CIRCUITS_PER_STEP = 1000;
const NEAR_END = 0.9;
/** The end is near sooner by this many times the share of the run that an offer takes. */
const OFFERS_NEAR_END = 4;
/** From this mean remainder, in wavelengths, a UPSR is also constructed with the lightest remainders first. */
const LARGE_REMAINDER = 0.25;

/**
 * Large neighbourhood search (Shaw, CP 1998) for a ring with many wavelengths, one line and no hub: it anneals some
 * related wavelengths at a time as a smaller problem. Thread 0 holds the solution, and lends parts to the other threads.
 * Without a mailbox, each thread works on a solution of its own.
 */
export function* annealInParts(kernel: Kernel, context: ThreadContext, first: Solution): Generator<void> {
  const { ring, mailbox } = context;
  const annealer = new PartAnnealer(kernel, context);
  if (mailbox && mailbox.thread > 0) yield* borrowParts(annealer, mailbox);
  else if (hasLargeRemainders(ring)) {
    const placements = construct(ring, "lightest");
    if (placements) context.offer(placements);
    yield;
  }

  const lender = new Lender(context, context.best() ?? first);
  while (lender.size >= 2) {
    const part = lender.lend();
    const search = part && annealer.anneal(placementsOf(part), lender.roundFor(part));
    for (let running = true; running; yield) {
      const step = search?.next();
      running = step?.done === false;
      if (part && step?.done) lender.takeBack(part, step.value);
      lender.step(mailbox);
    }
  }
}

/** Whether the traffic that is left of a UPSR's pairs, after their full wavelengths, tends to be a large share of one. */
function hasLargeRemainders(ring: ArcRing): boolean {
  const left = ring.groups.reduce((sum, { count, width }) => sum + ((count * width) % ring.slots), 0);
  return isUpsr(ring) && left >= LARGE_REMAINDER * ring.slots * ring.groups.length;
}

/** Holds the solution whose parts are annealed, and offers it from time to time. */
class Lender {
  /** The most wavelengths in a part. */
  size: number;
  private readonly context: SearchContext;
  private wavelengths: WavelengthSet;
  private sweeps = FIRST_SWEEPS;
  private stepsToOffer = 0;
  /** The share of the run that an offer takes, with its journey to the planner. */
  private offerShare: number;
  /** By thread. */
  private readonly loans = new Map<number, { part: Part; loan: Loan }>();
  private loansMade = 0;

  constructor(context: SearchContext, first: Solution) {
    const begun = context.spent();
    this.context = context;
    this.size = PART_LAYERS / context.ring.fibres;
    this.wavelengths = new WavelengthSet(context.ring, first.placements, first.adms);
    this.offerShare = 2 * (context.spent() - begun);
  }

  /** A part of the best solution that this thread knows. Some wavelengths stay behind, for a new thread and to mix the parts. */
  lend(): Part | undefined {
    const { ring, random } = this.context;
    const best = this.context.best();
    if (best && best.adms < this.wavelengths.adms)
      this.wavelengths = new WavelengthSet(ring, best.placements, best.adms);
    const share = Math.ceil(this.wavelengths.size / (this.loans.size + 2));
    return this.wavelengths.lend(Math.min(this.size, share), SPARE_WAVELENGTHS, random);
  }

  roundFor({ available }: Part): PartRound {
    return { wavelengths: available, sweeps: this.sweeps, delay: this.offerShare };
  }

  takeBack(part: Part, { placements, gain, tooLarge }: PartResult): void {
    const { context, wavelengths } = this;
    if (part.from !== wavelengths) return;
    wavelengths.takeBack(part, placements, gain);
    if (tooLarge) this.size = part.members.length >> 1;
    else this.sweeps *= SWEEP_GROWTH ** (part.members.length / wavelengths.size);

    const begun = context.spent();
    const due = this.stepsToOffer <= 0 || begun + OFFERS_NEAR_END * this.offerShare >= NEAR_END;
    if (!due || wavelengths.adms >= (context.best()?.adms ?? Infinity)) return;
    context.offer(wavelengths.placements());
    this.offerShare = 2 * (context.spent() - begun);
    this.stepsToOffer = countCircuits(context.ring) / CIRCUITS_PER_STEP;
  }

  /** Counts a step, and answers the other threads. */
  step(mailbox: Mailbox | undefined): void {
    this.stepsToOffer--;
    for (let mail = mailbox?.receive(); mailbox?.thread === 0 && mail; mail = mailbox.receive()) {
      const loan = this.renew(mail.from, mail.message as Return);
      if (loan) mailbox.send(mail.from, loan);
    }
  }

  /** The loan that a thread should work on next: the one that it has, unless it has just returned that. */
  private renew(thread: number, { id, circuits, gain, tooLarge }: Return): Loan | undefined {
    const open = this.loans.get(thread);
    if (open && open.loan.id !== id) return open.loan;
    if (open) this.takeBack(open.part, { placements: circuits && decode(circuits).placements, gain, tooLarge });
    const part = this.lend();
    if (!part) {
      this.loans.delete(thread);
      return undefined;
    }
    // The time tells this search's loans from those of an earlier thread 0.
    const loan = {
      id: `${Date.now()} ${this.loansMade++}`,
      circuits: pack(placementsOf(part)),
      round: this.roundFor(part),
    };
    this.loans.set(thread, { part, loan });
    return loan;
  }
}
