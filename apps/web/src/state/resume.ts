import { fromFragment, isLink } from "../draft/link.ts";
import { loadDraft, loadOutcome } from "../draft/storage.ts";
import { toTrouble } from "../engine/trouble.ts";
import { useDraft, visit } from "./draft-store.ts";
import { reportInput } from "./input-store.ts";
import { clearPlan, show, solve } from "./run-store.ts";

/** Chooses what the page opens on: a link's problem, else the last visit's draft, else the solved example. */
export async function resume(): Promise<void> {
  const draft = await loadDraft();
  if (draft) {
    useDraft.setState({ draft });
    clearPlan();
  }
  addEventListener("hashchange", followLink);
  if ((await followLink()) || !draft) return;
  const stillOpen = () => useDraft.getState().draft.key === draft.key;
  loadOutcome(draft.key)
    .then((outcome) => (outcome ? show(outcome, draft.key) : Promise.reject()))
    .catch(() => (stillOpen() ? solve() : undefined));
}

async function followLink(): Promise<boolean> {
  if (!isLink(location.hash)) return false;
  try {
    visit(await fromFragment(location.hash));
  } catch (error) {
    reportInput({ trouble: toTrouble(error) });
    return false;
  }
  reportInput({});
  clearPlan();
  solve();
  return true;
}
