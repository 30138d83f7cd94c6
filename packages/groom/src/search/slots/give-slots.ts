import { packBlocks } from "./pack-blocks.ts";
import { peelCircles } from "./peel-circles.ts";
import type { SlotJob } from "./slot-job.ts";

/** Does a job by the method that suits it. */
export function giveSlots(job: SlotJob, contiguous: boolean): void {
  const { arcs } = job;
  if (contiguous && arcs.some(({ width }) => width > 1)) packBlocks(job);
  else if (arcs.every(({ slots }) => slots.length === 0)) peelCircles(job);
  else packSlotBySlot(job);
}

function packSlotBySlot(job: SlotJob): void {
  const parts = job.arcs.map(({ start, length, width, slots, pinned }) =>
    Array.from({ length: width }, (_, k) => ({ start, length, width: 1, slots: slots.slice(k, k + 1), pinned })),
  );
  const split = { ...job, arcs: parts.flat() };
  packBlocks(split);
  job.work = split.work;
  job.arcs.forEach((arc, k) => {
    const slots = parts[k].flatMap((part) => part.slots).sort((x, y) => x - y);
    arc.slots = slots.length === arc.width ? slots : [];
  });
}
