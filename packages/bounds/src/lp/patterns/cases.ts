import { neighbourCounts } from "../../counting/components.ts";
import type { Relaxation } from "../relaxation.ts";
import type { Coroutine } from "../solver/budget.ts";
import type { BoundContext } from "../solver-bound.ts";
import { IN_TREE } from "./branch-and-price.ts";

/**
 * Two relaxations that between them allow every plan without hubs: no layer has all nodes, or one has. In the first, a
 * node that has traffic with all others needs two ADMs.
 */
export function splitOnFullLayer(relaxation: Relaxation): Relaxation[] {
  const { ring, minAdms } = relaxation;
  const neighbours = neighbourCounts(ring);
  const raised = minAdms.map((adms, node) => (neighbours[node] === ring.size - 1 ? Math.max(2, adms) : adms));
  return [
    { ...relaxation, maxSize: ring.size - 1, minAdms: raised },
    { ...relaxation, hasFullLayer: true },
  ];
}

/** Cost ≥ the least bound of any case. It always works on a case with that bound, and ends when such a one has ended. */
export function* boundCases(
  context: BoundContext,
  cases: readonly Relaxation[],
  bound: (context: BoundContext, relaxation: Relaxation) => Coroutine,
): Coroutine {
  const { ring, prices, maxLit, plans } = context;
  const proved = cases.map(() => 0);
  const contexts = cases.map(
    (_, k): BoundContext => ({
      ring,
      prices,
      maxLit,
      plans,
      get lowerBound() {
        return Math.max(context.lowerBound, Math.min(proved[k], context.upperBound));
      },
      get upperBound() {
        return context.upperBound;
      },
      raise({ value }) {
        proved[k] = Math.max(proved[k], value);
        context.raise({ ...IN_TREE, value: Math.min(...proved) });
      },
    }),
  );
  const coroutines = cases.map((relaxation, k) => bound(contexts[k], relaxation));
  try {
    for (;;) {
      const at = contexts.findLastIndex(({ lowerBound }) => lowerBound <= context.lowerBound);
      const step = coroutines[at].next();
      if (!step.done) yield step.value;
      else if (contexts[at].lowerBound <= context.lowerBound) return;
    }
  } finally {
    for (const coroutine of coroutines) coroutine.return();
  }
}
