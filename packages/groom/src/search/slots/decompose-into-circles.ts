import { nextSpan } from "../spans.ts";
import type { SlotArc, SlotProblem } from "./slot-problem.ts";

/** Arcs of the same start and length, or the idle slots of one span. */
interface ParallelArcs {
  start: number;
  length: number;
  /** An arc appears once for each slot that it needs. */
  arcs: SlotArc[];
  /** How many are in no circle yet. */
  left: number;
}

/**
 * Gives slots to arcs whose slots need not be adjacent. If each idle slot of a span counts as an arc, all spans have
 * the same load. Taking out a circle, a chain of arcs that goes round exactly once, keeps that true and fills one slot.
 * When no more circles can be found, a few random ones are put back and the search is repeated.
 */
export function decomposeIntoCircles(problem: SlotProblem): void {
  const { spans, random } = problem;
  const { parallels, startingAt, idle } = groupParallelArcs(problem);
  const circles: ParallelArcs[][] = [];
  const visitedAt = new Int32Array(spans);
  let stamp = 0;

  /** Searches depth first for arcs from `node` over exactly `remaining` spans, and adds them to `circle`. */
  const closeCircle = (circle: ParallelArcs[], node: number, remaining: number): boolean => {
    if (remaining === 0) return true;
    if (visitedAt[node] === stamp) return false;
    visitedAt[node] = stamp;
    const choices = startingAt[node];
    const first = random.below(choices.length);
    problem.work += 4 + choices.length;
    for (let k = 0; k <= choices.length; k++) {
      const parallel = k < choices.length ? choices[(first + k) % choices.length] : idle[node];
      if (parallel.left === 0 || parallel.length > remaining) continue;
      if (!closeCircle(circle, (node + parallel.length) % spans, remaining - parallel.length)) continue;
      circle.push(parallel);
      return true;
    }
    return false;
  };
  const use = (circle: ParallelArcs[], times: number) => {
    for (const parallel of circle) parallel.left -= times;
  };
  const extractAll = () => {
    problem.work += 4 * parallels.length;
    for (const parallel of parallels) {
      while (parallel.left > 0) {
        const circle = [parallel];
        stamp++;
        if (!closeCircle(circle, (parallel.start + parallel.length) % spans, spans - parallel.length)) break;
        use(circle, 1);
        circles.push(circle);
      }
    }
    return parallels.every(({ left }) => left === 0);
  };

  let done = extractAll();
  while (!done && circles.length > 0 && problem.work < problem.maxWork) {
    const before = circles.length;
    const undone: ParallelArcs[][] = [];
    for (let k = 1 + random.below(3); k > 0 && circles.length > 0; k--)
      undone.push(...circles.splice(random.below(circles.length), 1));
    for (const circle of undone) use(circle, -1);
    random.shuffle(parallels);
    done = extractAll();
    if (done || circles.length >= before) continue;
    for (const circle of circles.splice(before - undone.length)) use(circle, -1);
    for (const circle of undone) use(circle, 1);
    circles.push(...undone);
  }

  circles.forEach((circle, slot) => {
    for (const parallel of circle) {
      const arc = parallel.arcs.pop();
      // Pushing onto an empty list would reserve room for 17 slots.
      if (arc?.slots.length === 0) arc.slots = [slot];
      else arc?.slots.push(slot);
    }
  });
  for (const arc of problem.arcs) if (arc.slots.length < arc.width) arc.slots = [];
}

function groupParallelArcs({ spans, slots, arcs }: SlotProblem) {
  const idle = Array.from({ length: spans }, (_, start): ParallelArcs => ({ start, length: 1, arcs: [], left: slots }));
  const startingAt = idle.map((): ParallelArcs[] => []);
  let parallel: ParallelArcs | undefined;
  for (let at = 0; at < arcs.length; at++) {
    const { start, length, width } = arcs[at];
    if (!parallel || parallel.start !== start || parallel.length !== length)
      parallel = startingAt[start].find((other) => other.length === length) ?? { start, length, arcs: [], left: 0 };
    if (parallel.left === 0) startingAt[start].push(parallel);
    for (let k = 0; k < width; k++) parallel.left = parallel.arcs.push(arcs[at]);
  }
  const parallels = startingAt.flat();
  for (const { start, length, left } of parallels) {
    for (let hop = 0, span = start; hop < length; hop++, span = nextSpan(span, spans)) idle[span].left -= left;
  }
  return { parallels: parallels.sort((x, y) => y.length - x.length), startingAt, idle };
}
