import { useRun } from "../state/run-store.ts";

/** The ADMs and their bound: the search's while it runs (`live`), otherwise those of the plan on show. */
export function useCounts(): { adms?: number; wavelengths?: number; bound?: number; live: boolean } {
  const live = useRun(({ run }) => run?.kind === "solve");
  const counts = useRun(({ progress, solved }) => (live && progress.at(-1)) || solved?.summary);
  return { adms: counts?.adms, wavelengths: counts?.wavelengths, bound: counts?.admsLowerBound, live };
}
