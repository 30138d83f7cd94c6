import { countCircuits } from "@ring/model/internal";
import type { Solution } from "../../core/task.ts";
import type { Mailbox, SearchContext } from "../strategy.ts";
import type { PartResult, PartRound } from "./anneal-part.ts";
import { createJob, type Job, type JobRequest, resultOf } from "./part-jobs.ts";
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

/** Assigns disjoint parts of a solution to threads, merges their results, and offers the whole from time to time. */
export class PartScheduler {
  /** The most wavelengths in a part. */
  partSize: number;
  private readonly context: SearchContext;
  private wavelengths: WavelengthSet;
  private sweeps = FIRST_SWEEPS;
  private stepsToOffer = 0;
  /** The share of the run that it takes to make an offer and send it to the planner. */
  private offerShare: number;
  /** By thread. */
  private readonly assigned = new Map<number, { part: Part; job: Job }>();

  constructor(context: SearchContext, first: Solution) {
    const begun = context.spent();
    this.context = context;
    this.partSize = PART_LAYERS / context.ring.fibres;
    this.wavelengths = new WavelengthSet(context.ring, first.placements, first.adms);
    this.offerShare = 2 * (context.spent() - begun);
  }

  /** Reserves a part. Some wavelengths stay free, for a new thread and to mix the parts. */
  nextPart(): Part | undefined {
    const share = Math.ceil(this.wavelengths.size / (this.assigned.size + 2));
    return this.wavelengths.reserve(Math.min(this.partSize, share), SPARE_WAVELENGTHS, this.context.random);
  }

  roundFor({ available }: Part): PartRound {
    return { wavelengths: available, sweeps: this.sweeps, delay: this.offerShare };
  }

  /** Merges the result of a part, unless a better solution has replaced the one that it was taken from. */
  merge(part: Part, { placements, gain, tooLarge }: PartResult): void {
    const { context, wavelengths } = this;
    if (part.from !== wavelengths) return;
    wavelengths.release(part, placements, gain);
    if (tooLarge) this.partSize = Math.min(this.partSize, part.members.length >> 1);
    else this.sweeps *= SWEEP_GROWTH ** (part.members.length / wavelengths.size);

    // Taking up another solution loses the parts in progress, so it must have gained more than the part just merged.
    const best = context.best();
    if (!best || wavelengths.adms < best.adms) this.offerIfDue();
    else if (best.adms < wavelengths.adms)
      this.wavelengths = new WavelengthSet(context.ring, best.placements, best.adms);
  }

  private offerIfDue(): void {
    const { context, wavelengths } = this;
    const begun = context.spent();
    if (this.stepsToOffer > 0 && begun + OFFERS_NEAR_END * this.offerShare < NEAR_END) return;
    context.offer(wavelengths.placements());
    this.offerShare = 2 * (context.spent() - begun);
    this.stepsToOffer = countCircuits(context.ring) / CIRCUITS_PER_STEP;
  }

  /** Counts a step, and on thread 0 answers the other threads. */
  step(mailbox: Mailbox | undefined): void {
    this.stepsToOffer--;
    if (mailbox?.thread !== 0) return;
    for (let mail = mailbox.receive(); mail; mail = mailbox.receive()) {
      const job = this.nextJob(mail.from, mail.message as JobRequest);
      if (job) mailbox.send(mail.from, job);
    }
  }

  /** The job that a thread should work on next: the one that it has, unless the request carries that one's result. */
  private nextJob(thread: number, request: JobRequest): Job | undefined {
    const open = this.assigned.get(thread);
    if (open && open.job.id !== request.id) return open.job;
    if (open) this.merge(open.part, resultOf(request));
    const part = this.nextPart();
    if (!part) {
      this.assigned.delete(thread);
      return undefined;
    }
    const job = createJob(placementsOf(part), this.roundFor(part));
    this.assigned.set(thread, { part, job });
    return job;
  }
}
