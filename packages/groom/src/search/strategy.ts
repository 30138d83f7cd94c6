import type { Placement, Random, Supporting } from "@ring/model";
import type { Solution, Task } from "../core/task.ts";

/** What a running strategy can see and do. */
export interface SearchContext extends Task {
  random: Random;
  /** The best solution that this thread knows of, from any strategy. */
  best(): Solution | undefined;
  /** The best lower bounds so far. */
  lowerBounds: { adms: number; wavelengths: number };
  /** How much of the run's time or iterations is used up, from 0 to 1. */
  spent(): number;
  /** Submits a place for every circuit, within the limits. It is kept if it is better than `best()`. */
  offer(placements: Placement[]): void;
}

/**
 * Messages between the threads that run one strategy. Threads count from 0. A thread may end or start again at any time,
 * so a message may be lost, or be meant for an earlier search of that number.
 */
export interface Mailbox {
  thread: number;
  /** `message` must survive a structured clone. On the calling thread it is passed as it is. */
  send(to: number, message: unknown): void;
  /** The oldest unread message. */
  receive(): { from: number; message: unknown } | undefined;
  /** Lets the thread sleep after this step, until a message comes or 50 ms have passed. */
  wait(): void;
}

/** What the portfolio gives its strategies. Runs with `iterations` have no mailbox. */
export interface ThreadContext extends SearchContext {
  mailbox?: Mailbox;
}

/** A method of searching for better plans. */
export interface Strategy extends Supporting {
  name: string;
  /** This strategy's share of the effort on a task, beside the others' shares: 1 is usual, 0 if it does not apply. */
  share(task: Task): number;
  /** If starting takes long: how many steps to charge for it in advance, so that the other strategies go first. */
  delay?(task: Task): number;
  /**
   * Searches, and yields after each step: about a millisecond of work, measured by counting and never by the clock, so
   * that runs can be repeated. It returns when it has nothing more to try.
   */
  search(context: SearchContext): Iterator<void>;
}
