import type { ArcRing, SlotRule } from "@ring/model";
import { countBits } from "@ring/model/internal";
import { lowestBit } from "../bits.ts";
import { nextSpan, type Spans, spansToTrack } from "../spans.ts";

/** Which slots are taken on one wavelength of one fibre: `[span * words + word]`, a bit for each slot. */
export type SlotBits = Int32Array;

/** Finds, takes and frees slots along arcs. */
export class SlotGrid {
  private readonly spans: number;
  private readonly words: number;
  private readonly slots: number;
  /** The slots that are free on the whole of the arc that `scan` saw last. */
  private readonly free: Int32Array;

  constructor(ring: ArcRing) {
    this.spans = spansToTrack(ring);
    this.slots = ring.slots;
    this.words = Math.ceil(ring.slots / 32);
    this.free = new Int32Array(this.words);
  }

  /** An unused wavelength. */
  empty(): SlotBits {
    return new Int32Array(this.spans * this.words);
  }

  /** How many circuits with a rule fit along an arc, on a line of `slots` slots. */
  room(bits: SlotBits, arc: Spans, rule: SlotRule, slots = this.slots): number {
    const { width, block, starts } = rule;
    const free = this.scan(bits, arc, slots);
    if (free < width || (block === 1 && !starts)) return (free / width) | 0;
    let runs = 0;
    for (let first = this.nextRun(rule, 0); first >= 0; first = this.nextRun(rule, first + block)) runs++;
    return ((runs * block) / width) | 0;
  }

  /** On the best free slot, how many ends of an arc would meet no other circuit. Call it just after `room`. */
  endsAtGaps(bits: SlotBits, arc: Spans): number {
    const { spans, words, free } = this;
    const before = ((arc.start + spans - 1) % spans) * words;
    const after = ((arc.start + arc.length) % spans) * words;
    let ends = 2;
    for (let word = 0; word < words; word++) {
      if (free[word] & bits[before + word] & bits[after + word]) return 0;
      if (free[word] & (bits[before + word] | bits[after + word])) ends = 1;
    }
    return ends;
  }

  /**
   * Writes the slots for one more circuit to `out`, from `at`. Call it after `room`, at most as often as that allows.
   * Runs go as low as they can, which leaves whole blocks for the widest circuits.
   */
  choose(bits: SlotBits, arc: Spans, rule: SlotRule, out: Int32Array, at: number): void {
    const { width, block, starts } = rule;
    if (block === 1 && !starts) {
      for (let k = 0; k < width; k++) out[at + k] = this.takeBestFit(bits, arc);
      if (width > 1) out.subarray(at, at + width).sort();
      return;
    }
    for (let k = 0, slot = 0; k < width; k++, slot++) {
      if (k % block === 0) slot = this.nextRun(rule, slot);
      out[at + k] = slot;
      this.free[slot >> 5] ^= 1 << slot;
    }
  }

  /** Whether the given slots are free along an arc. */
  areFree(bits: SlotBits, arc: Spans, slots: readonly number[]): boolean {
    this.scan(bits, arc, this.slots);
    return slots.every((slot) => this.isFree(slot, 1));
  }

  /** Takes `count` adjacent free slots along an arc, or frees taken ones. */
  flip(bits: SlotBits, arc: Spans, first: number, count = 1): void {
    const { spans, words } = this;
    const end = first + count;
    for (let slot = first; slot < end; slot = (slot | 31) + 1) {
      const word = slot >> 5;
      const mask = wordMask(slot, end);
      let span = spans === 1 ? 0 : arc.start;
      for (let left = Math.min(arc.length, spans); left > 0; left--, span = nextSpan(span, spans)) {
        bits[span * words + word] ^= mask;
      }
    }
  }

  /** `flip` for the first `count` of some slots, in one pass along the arc. Call `room` again before the next `choose`. */
  flipAll(bits: SlotBits, arc: Spans, slots: Int32Array, count: number): void {
    const { spans, words, free: masks } = this;
    masks.fill(0);
    for (let k = 0; k < count; k++) masks[slots[k] >> 5] |= 1 << slots[k];
    for (let word = 0; word < words; word++) {
      const mask = masks[word];
      let span = spans === 1 ? 0 : arc.start;
      for (let left = Math.min(arc.length, spans); left > 0 && mask !== 0; left--, span = nextSpan(span, spans)) {
        bits[span * words + word] ^= mask;
      }
    }
  }

  /** Fills `free` for an arc, and counts its slots. */
  private scan(bits: SlotBits, arc: Spans, slots: number): number {
    const { spans, words } = this;
    let count = 0;
    for (let word = 0; word < words; word++) {
      let free = 32 * word < slots ? wordMask(32 * word, slots) : 0;
      let span = spans === 1 ? 0 : arc.start;
      for (let left = Math.min(arc.length, spans); left > 0 && free !== 0; left--, span = nextSpan(span, spans)) {
        free &= ~bits[span * words + word];
      }
      this.free[word] = free;
      if (free !== 0) count += countBits(free);
    }
    return count;
  }

  private isFree(first: number, count: number): boolean {
    const end = first + count;
    for (let slot = first; slot < end; slot = (slot | 31) + 1) {
      if (wordMask(slot, end) & ~this.free[slot >> 5]) return false;
    }
    return true;
  }

  /** The lowest slot, from `from` up, at which a free run may start; or -1. Without `starts`, `from` is aligned. */
  private nextRun({ block, starts }: SlotRule, from: number): number {
    if (starts) return starts.find((first) => first >= from && this.isFree(first, block)) ?? -1;
    for (let first = from; first + block <= this.slots; first += block) if (this.isFree(first, block)) return first;
    return -1;
  }

  /** Prefers a slot that is taken just before and just after the arc, which leaves no gap in its circle. */
  private takeBestFit(bits: SlotBits, arc: Spans): number {
    const { spans, words, free } = this;
    const before = ((arc.start + spans - 1) % spans) * words;
    const after = ((arc.start + arc.length) % spans) * words;
    for (let touches = 2; touches >= 0; touches--) {
      for (let word = 0; word < words; word++) {
        const left = bits[before + word];
        const right = bits[after + word];
        const fitting = free[word] & (touches === 2 ? left & right : touches === 1 ? left | right : -1);
        if (fitting === 0) continue;
        free[word] ^= fitting & -fitting;
        return 32 * word + lowestBit(fitting);
      }
    }
    return -1;
  }
}

/** The bits for the slots from `first` to below `end`, as far as they are in the same word as `first`. */
function wordMask(first: number, end: number): number {
  return (-1 >>> (32 - Math.min(32, end - first))) << first;
}
