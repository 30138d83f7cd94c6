import { type ArcRing, isUpsr } from "@ring/model";
import type { Solution } from "../../core/task.ts";
import { construct } from "../construct/construct.ts";
import type { ThreadContext } from "../strategy.ts";
import { PartAnnealer } from "./anneal-part.ts";
import type { Kernel } from "./kernel.ts";
import { runJobs } from "./part-jobs.ts";
import { PartScheduler } from "./part-scheduler.ts";
import { placementsOf } from "./wavelength-set.ts";

/** From this mean remainder, in wavelengths, a UPSR is also constructed with the lightest remainders first. */
const LARGE_REMAINDER = 0.25;

/**
 * Large neighbourhood search (Shaw, CP 1998) for a ring with many wavelengths, one line and no hub: it anneals some
 * related wavelengths at a time as a smaller problem. Thread 0 holds the solution, and assigns parts to the other threads.
 * Without a mailbox, each thread works on a solution of its own.
 */
export function* annealInParts(kernel: Kernel, context: ThreadContext, first: Solution): Generator<void> {
  const { ring, mailbox } = context;
  const annealer = new PartAnnealer(kernel, context);
  if (mailbox && mailbox.thread > 0) yield* runJobs(annealer, mailbox);
  else if (hasLargeRemainders(ring)) {
    const placements = construct(ring, "lightest");
    if (placements) context.offer(placements);
    yield;
  }

  const scheduler = new PartScheduler(context, context.best() ?? first);
  while (scheduler.partSize >= 2) {
    const part = scheduler.nextPart();
    const search = part && annealer.anneal(placementsOf(part), scheduler.roundFor(part));
    for (let running = true; running; yield) {
      const step = search?.next();
      running = step?.done === false;
      if (part && step?.done) scheduler.merge(part, step.value);
      scheduler.step(mailbox);
    }
  }
}

/** Whether the traffic that is left of a UPSR's pairs, after their full wavelengths, tends to be a large share of one. */
function hasLargeRemainders(ring: ArcRing): boolean {
  const left = ring.groups.reduce((sum, { count, width }) => sum + ((count * width) % ring.slots), 0);
  return isUpsr(ring) && left >= LARGE_REMAINDER * ring.slots * ring.groups.length;
}
