import type { Mailbox } from "../search/strategy.ts";
import type { WorkerEvent } from "./messages.ts";

const MAX_WAIT_MS = 50;

/** A search's mailbox, with the side that its request handler uses. */
export class ThreadMailbox implements Mailbox {
  thread = 0;
  /** Whether the search has asked to sleep. */
  waiting = false;
  private readonly unread: { from: number; message: unknown }[] = [];
  private readonly post: (event: WorkerEvent) => void;
  private wake: (() => void) | undefined;

  constructor(post: (event: WorkerEvent) => void) {
    this.post = post;
  }

  send(to: number, message: unknown): void {
    this.post({ type: "mail", to, message });
  }

  receive() {
    return this.unread.shift();
  }

  wait(): void {
    this.waiting = true;
  }

  deliver(from: number, message: unknown): void {
    this.unread.push({ from, message });
    this.wake?.();
  }

  /** Resolves when there is mail, or after a short time. */
  async sleep(): Promise<void> {
    this.waiting = false;
    if (this.unread.length > 0) return;
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, MAX_WAIT_MS);
      this.wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
}
