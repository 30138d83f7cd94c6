import type { Demand, Problem } from "./problem.ts";

/** Which slots one circuit may take: `width` of them, in runs of `block` adjacent ones. */
export interface SlotRule {
  width: number;
  /** Divides `width`. */
  block: number;
  /** Where the circuit's one run may start, in ascending order. When absent, a run starts at any multiple of `block`. */
  starts?: readonly number[];
}

type Shaped = Pick<Demand, "width" | "block"> & Pick<SlotRule, "starts">;

/** The rule for the circuits of a demand on its problem, or of a group on its ring, with the defaults filled in. */
export function slotRule({ contiguous }: Pick<Problem, "contiguous">, { width = 1, block, starts }: Shaped): SlotRule {
  if (starts) return { width, block: width, starts };
  return { width, block: block ?? (contiguous ? width : 1) };
}

/** A text that is the same for two rules just when they are the same rule. */
export function ruleKey({ width, block, starts }: SlotRule): string {
  return `${width} ${block} ${starts ?? ""}`;
}

/** Whether slots, in ascending order, form the runs that a rule asks for. It does not count them. */
export function isAligned({ block, starts }: SlotRule, slots: readonly number[]): boolean {
  for (let k = 0; k < slots.length; k++) {
    const slot = slots[k];
    const fits = k % block !== 0 ? slot === slots[k - 1] + 1 : starts ? starts.includes(slot) : slot % block === 0;
    if (!fits) return false;
  }
  return true;
}

/** The first slot of each run that a rule allows on a wavelength of `slots` slots, in ascending order. */
export function runStarts({ block, starts }: SlotRule, slots: number): number[] {
  if (starts) return starts.filter((start) => start + block <= slots);
  return Array.from({ length: Math.floor(slots / block) }, (_, run) => run * block);
}
