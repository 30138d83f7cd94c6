import type { Arc, ArcRing } from "@ring/model";

/** Which slots are taken on one wavelength of one fibre: `[span * words + word]`, a bit for each slot. */
export type SlotBits = Int32Array;

/** Finds, takes and frees slots along arcs. */
export class SlotGrid {
  /** 1 where every circuit takes the whole ring, since all spans are then alike. */
  private readonly spans: number;
  private readonly words: number;
  private readonly slots: number;
  private readonly contiguous: boolean;
  private readonly all: Int32Array;
  /** The slots that are free on the whole of the arc that `scan` saw last. */
  private readonly free: Int32Array;

  constructor(ring: ArcRing) {
    this.spans = ring.duplex && !ring.bidirectional ? 1 : ring.size;
    this.slots = ring.slots;
    this.contiguous = ring.contiguous;
    this.words = Math.ceil(ring.slots / 32);
    this.all = new Int32Array(this.words).fill(-1);
    this.all[this.words - 1] = -1 >>> (this.words * 32 - ring.slots);
    this.free = new Int32Array(this.words);
  }

  empty(): SlotBits {
    return new Int32Array(this.spans * this.words);
  }

  /** How many circuits of a width fit along an arc. */
  room(bits: SlotBits, arc: Arc, width: number): number {
    const free = this.scan(bits, arc);
    if (width === 1 || !this.contiguous || free < width) return (free / width) | 0;
    let room = 0;
    for (let first = 0; first + width <= this.slots; first += width) if (this.countFree(first, width) === width) room++;
    return room;
  }

  /** How many ends of an arc, at best, would be left at a gap in their circle. Call it just after `room`. */
  looseEnds(bits: SlotBits, arc: Arc): number {
    const { spans, words, free } = this;
    const before = ((arc.start + spans - 1) % spans) * words;
    const after = ((arc.start + arc.length) % spans) * words;
    let loose = 2;
    for (let word = 0; word < words; word++) {
      if (free[word] & bits[before + word] & bits[after + word]) return 0;
      if (free[word] & (bits[before + word] | bits[after + word])) loose = 1;
    }
    return loose;
  }

  /** Writes the slots for one more circuit to `out`, from `at`. There must be room. */
  choose(bits: SlotBits, arc: Arc, width: number, out: Int32Array, at: number): void {
    this.scan(bits, arc);
    if (width > 1 && this.contiguous) {
      const first = this.tightestBlock(width);
      for (let k = 0; k < width; k++) out[at + k] = first + k;
      return;
    }
    for (let k = 0; k < width; k++) out[at + k] = this.takeSnuggest(bits, arc);
    if (width > 1) out.subarray(at, at + width).sort();
  }

  /** Whether the given slots are free along an arc. */
  areFree(bits: SlotBits, arc: Arc, slots: readonly number[]): boolean {
    this.scan(bits, arc);
    return slots.every((slot) => this.countFree(slot, 1) === 1);
  }

  /** Takes a free slot along an arc, or frees a taken one. */
  flip(bits: SlotBits, arc: Arc, slot: number): void {
    const { spans, words } = this;
    const word = slot >> 5;
    const bit = 1 << slot;
    let span = spans === 1 ? 0 : arc.start;
    for (let left = Math.min(arc.length, spans); left > 0; left--) {
      bits[span * words + word] ^= bit;
      if (++span === spans) span = 0;
    }
  }

  private scan(bits: SlotBits, arc: Arc): number {
    const { spans, words } = this;
    let count = 0;
    for (let word = 0; word < words; word++) {
      let free = this.all[word];
      let span = spans === 1 ? 0 : arc.start;
      for (let left = Math.min(arc.length, spans); left > 0 && free !== 0; left--) {
        free &= ~bits[span * words + word];
        if (++span === spans) span = 0;
      }
      this.free[word] = free;
      if (free !== 0) count += countBits(free);
    }
    return count;
  }

  private countFree(first: number, length: number): number {
    let count = 0;
    for (let slot = first; slot < first + length; slot++) count += (this.free[slot >> 5] >>> slot) & 1;
    return count;
  }

  /** The lowest free block: packing from one end leaves whole blocks for the widest circuits. */
  private tightestBlock(width: number): number {
    let first = 0;
    while (this.countFree(first, width) < width) first += width;
    return first;
  }

  /** Prefers a slot that is taken just before and just after the arc, which leaves no gap in its circle. */
  private takeSnuggest(bits: SlotBits, arc: Arc): number {
    const { spans, words, free } = this;
    const before = ((arc.start + spans - 1) % spans) * words;
    const after = ((arc.start + arc.length) % spans) * words;
    for (let touches = 2; touches >= 0; touches--) {
      for (let word = 0; word < words; word++) {
        const left = bits[before + word];
        const right = bits[after + word];
        const fitting = free[word] & (touches === 2 ? left & right : touches === 1 ? left | right : -1);
        if (fitting === 0) continue;
        const lowest = fitting & -fitting;
        free[word] ^= lowest;
        return word * 32 + 31 - Math.clz32(lowest);
      }
    }
    return -1;
  }
}

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
