import type { SlotArc, SlotJob } from "./slot-job.ts";

/** Arcs of the same start and length, or the idle slots of one span. */
interface Bundle {
  start: number;
  length: number;
  /** An arc appears once for each slot that it needs. */
  arcs: SlotArc[];
  /** How many are in no circle yet. */
  left: number;
}

/**
 * Gives slots to arcs whose slots need not be adjacent. With its idle slots counted as arcs of one span, a layer has the
 * same load on every span, and keeps that when a circle of arcs that goes round exactly once is peeled off for a slot.
 * When no more circles can be peeled, a few are put back and peeled differently.
 */
export function peelCircles(job: SlotJob): void {
  const { spans, random } = job;
  const { bundles, startingAt, idle } = bundleArcs(job);
  const circles: Bundle[][] = [];
  const seen = new Int32Array(spans);
  let stamp = 0;

  const close = (circle: Bundle[], node: number, remaining: number): boolean => {
    if (remaining === 0) return true;
    if (seen[node] === stamp) return false;
    seen[node] = stamp;
    const choices = startingAt[node];
    const first = random.below(choices.length);
    job.work += 4 + choices.length;
    for (let k = 0; k <= choices.length; k++) {
      const bundle = k < choices.length ? choices[(first + k) % choices.length] : idle[node];
      if (bundle.left === 0 || bundle.length > remaining) continue;
      if (close(circle, (node + bundle.length) % spans, remaining - bundle.length)) return circle.push(bundle) > 0;
    }
    return false;
  };
  const use = (circle: Bundle[], times: number) => {
    for (const bundle of circle) bundle.left -= times;
  };
  const peelAll = () => {
    job.work += 4 * bundles.length;
    for (const bundle of bundles) {
      while (bundle.left > 0) {
        const circle = [bundle];
        stamp++;
        if (!close(circle, (bundle.start + bundle.length) % spans, spans - bundle.length)) break;
        use(circle, 1);
        circles.push(circle);
      }
    }
    return bundles.every(({ left }) => left === 0);
  };

  let done = peelAll();
  while (!done && circles.length > 0 && job.work < job.maxWork) {
    const before = circles.length;
    const undone: Bundle[][] = [];
    for (let k = 1 + random.below(3); k > 0 && circles.length > 0; k--)
      undone.push(...circles.splice(random.below(circles.length), 1));
    for (const circle of undone) use(circle, -1);
    random.shuffle(bundles);
    done = peelAll();
    if (done || circles.length >= before) continue;
    for (const circle of circles.splice(before - undone.length)) use(circle, -1);
    for (const circle of undone) use(circle, 1);
    circles.push(...undone);
  }

  circles.forEach((circle, slot) => {
    for (const bundle of circle) bundle.arcs.pop()?.slots.push(slot);
  });
  for (const arc of job.arcs) if (arc.slots.length < arc.width) arc.slots = [];
}

function bundleArcs({ spans, slots, arcs }: SlotJob): { bundles: Bundle[]; startingAt: Bundle[][]; idle: Bundle[] } {
  const idle = Array.from({ length: spans }, (_, start): Bundle => ({ start, length: 1, arcs: [], left: slots }));
  const startingAt = idle.map((): Bundle[] => []);
  for (const arc of arcs) {
    const { start, length, width } = arc;
    const bundle = startingAt[start].find((other) => other.length === length) ?? { start, length, arcs: [], left: 0 };
    if (bundle.left === 0) startingAt[start].push(bundle);
    for (let k = 0; k < width; k++) bundle.left = bundle.arcs.push(arc);
    for (let hop = 0; hop < length; hop++) idle[(start + hop) % spans].left -= width;
  }
  return { bundles: startingAt.flat().sort((x, y) => y.length - x.length), startingAt, idle };
}
