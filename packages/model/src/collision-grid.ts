import type { Leg } from "./legs.ts";
import type { Problem } from "./problem.ts";

/** The first slot and span at which a leg meets an earlier one. */
interface Collision {
  leg: Leg;
  other: Leg;
  slot: number;
  span: number;
}

/** Finds the legs of a layer that take the same slot on the same span. It passes over slots that no line has. */
export class CollisionGrid {
  private readonly size: number;
  private readonly slots: number;
  private readonly words: number;
  /** `[slot * words + word]`: a bit for each span. */
  private readonly taken: Int32Array;
  /** `[slot * size + span]`: the turn, counted from 1 over all traced layers, of the leg that took the cell last. */
  private owners: Int32Array | undefined;
  private turn = 0;

  constructor({ nodes, slots }: Problem) {
    this.size = nodes.length;
    this.slots = slots;
    this.words = Math.ceil(nodes.length / 32);
    this.taken = new Int32Array(slots * this.words);
  }

  collisionsOf(legs: readonly Leg[]): Collision[] {
    return this.overlap(legs) ? this.trace(legs) : [];
  }

  private exists(slot: number): boolean {
    return Number.isInteger(slot) && slot >= 0 && slot < this.slots;
  }

  /** Whether any cell is taken twice. It tests 32 spans at a time. */
  private overlap(legs: readonly Leg[]): boolean {
    const { size, words } = this;
    this.taken.fill(0);
    for (let k = 0; k < legs.length; k++) {
      const { slots, arc } = legs[k];
      const end = arc.start + arc.length;
      // An end that is not a node has no place in the bits.
      if (arc.start < 0) return true;
      for (let j = 0; j < slots.length; j++) {
        if (!this.exists(slots[j])) continue;
        const row = slots[j] * words;
        if (this.take(row, arc.start, Math.min(end, size)) || this.take(row, 0, end - size)) return true;
      }
    }
    return false;
  }

  /** Takes the spans from `first` to below `end`, and returns whether one was taken before. */
  private take(row: number, first: number, end: number): boolean {
    for (let span = first; span < end; span = (span | 31) + 1) {
      const mask = (-1 >>> (32 - Math.min(32, end - span))) << span;
      if (this.taken[row + (span >> 5)] & mask) return true;
      this.taken[row + (span >> 5)] |= mask;
    }
    return false;
  }

  /** Goes cell by cell, to tell which legs meet. */
  private trace(legs: readonly Leg[]): Collision[] {
    const { size, turn: before } = this;
    this.owners ??= new Int32Array(this.slots * size);
    const collisions: Collision[] = [];
    for (const leg of legs) {
      const turn = ++this.turn;
      const met = new Set([turn]);
      for (const slot of leg.slots.filter((slot) => this.exists(slot))) {
        for (let hop = 0; hop < leg.arc.length; hop++) {
          const span = (leg.arc.start + hop) % size;
          const other = this.owners[slot * size + span];
          this.owners[slot * size + span] = turn;
          if (!(other > before) || met.has(other)) continue;
          met.add(other);
          collisions.push({ leg, other: legs[other - before - 1], slot, span });
        }
      }
    }
    return collisions;
  }
}
