import { solve, stop, useRun } from "../state/run-store.ts";

/** Starts a search, or stops the run that is under way. It is one button, so that it keeps the focus. */
export function SolveButton() {
  const run = useRun((state) => state.run);
  return (
    <button type="button" className={run ? "primary busy" : "primary"} onClick={() => (run ? stop() : solve())}>
      {run ? (run.stopping ? "Abandon" : "Stop") : "Solve"}
    </button>
  );
}
