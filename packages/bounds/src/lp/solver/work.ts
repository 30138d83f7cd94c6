/**
 * A computation that can be paused. It yields the effort spent since it last yielded, in steps of about a millisecond
 * that are counted and never timed, so that a run can be repeated.
 */
export type Work<Result = void> = Generator<number, Result, void>;

/** One of several computations that take turns. */
export interface Turn {
  work: Work;
  /** Its part of the effort, beside the others' shares. */
  share: number;
  /** How far the others get, in steps for each share, before it starts. */
  wait?: number;
}

/** Runs computations in turns until all have ended or `done` says so. */
export function* takeTurns(turns: readonly Turn[], done: () => boolean): Work {
  const running = turns.map(({ work, share, wait = 0 }) => ({ work, share, spent: wait }));
  try {
    while (running.length > 0 && !done()) {
      const next = running.reduce((least, turn) => (turn.spent < least.spent ? turn : least));
      const step = next.work.next();
      if (step.done) running.splice(running.indexOf(next), 1);
      else {
        next.spent += step.value / next.share;
        yield step.value;
      }
    }
  } finally {
    for (const { work } of running) work.return();
  }
}
