import type { Binding } from "./binding.ts";

/** A position in a list, and the part of the list that is on screen. */
export class Cursor {
  private wanted = 0;
  private first = 0;
  private room = 10;

  /** @param count Gives the length of the list, which may change at any time. */
  constructor(readonly count: () => number) {}

  get index(): number {
    return Math.max(0, Math.min(this.wanted, this.count() - 1));
  }

  set index(index: number) {
    this.wanted = Math.max(0, Math.min(index, this.count() - 1));
  }

  /** The indexes to show in so many places, scrolled as little as keeps the cursor among them. */
  window(room: number): number[] {
    const { index } = this;
    this.room = Math.max(1, room);
    this.first = Math.max(0, Math.min(this.first, index, this.count() - this.room), index - this.room + 1);
    return Array.from({ length: Math.min(this.room, this.count()) }, (_, place) => this.first + place);
  }

  /** Such as `3 of 80`. */
  get position(): string {
    return this.count() === 0 ? "" : `${this.index + 1} of ${this.count()}`;
  }

  /** The keys for a list that runs down the screen. Without `letters`, those that are typed as text stay free. */
  down(does: string, letters = true): Binding[] {
    const or = (name: string, letter: string) => (letters ? [name, letter] : [name]);
    const ends = this.steps(or("home", "g"), or("end", "G"), "home end", "first, last", () => this.count());
    return [
      { ...this.steps(or("up", "k"), or("down", "j"), "↑↓", does, () => 1), quiet: false },
      this.steps(["pageup"], ["pagedown"], "pgup pgdn", "a page up, down", () => this.room),
      ...(letters ? [ends] : []),
    ];
  }

  /** The keys for a list that runs across the screen. */
  across(does: string): Binding[] {
    return [
      { ...this.steps(["left", "h"], ["right", "l"], "←→", does, () => 1), quiet: false },
      this.steps(["H"], ["L"], "H L", "a page left, right", () => this.room),
    ];
  }

  /** A quiet binding whose `back` and `on` keys move by `size` places. */
  steps(back: string[], on: string[], label: string, does: string, size: () => number): Binding {
    const run = (key: string) => {
      this.index += back.includes(key) ? -size() : size();
    };
    return { keys: [...back, ...on], label, does, quiet: true, run };
  }
}
