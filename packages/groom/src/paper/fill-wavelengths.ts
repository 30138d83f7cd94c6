import type { Circle } from "@ring/circles";
import { WaitingCircles } from "./waiting-circles.ts";

/**
 * The greedy part of Zhang and Qiao's Algorithm III. Wavelength `w` takes `split[w]` circles: first one with the most
 * end nodes, and then always one that adds the fewest ADMs.
 *
 * The paper leaves ties open. Among circles that add no ADM, the one with the most end nodes goes first, as it is the
 * hardest to place later. Among the others, the one whose new ADMs are the most wanted wins: a waiting circle that
 * shares an ADM with the wavelength and lacks k wants each of them with a weight of (its end nodes)/k².
 */
export function fillWavelengths(circles: readonly Circle[], size: number, split: readonly number[]): number[][] {
  const waiting = new WaitingCircles(circles, size);
  const { ends, firstEnd, left } = waiting;
  /** For each node, the last wavelength on which it got an ADM. */
  const admOn = new Int32Array(size).fill(-1);
  const wanted = new Float64Array(size);
  /** By batch: how many of its ends have no ADM on the wavelength `countedOn`. */
  const missingOf = new Int32Array(left.length);
  const countedOn = new Int32Array(left.length).fill(-1);
  /** The first `listed[k]` of `lacking[k]` are the batches that share an ADM with the wavelength and lack k, or did so earlier. */
  const lacking = Array.from({ length: size + 1 }, (): number[] => []);
  const listed = new Int32Array(size + 1);
  const inverseSquare = Float64Array.from(lacking, (_, k) => 1 / (k * k));

  function addAdm(wavelength: number, node: number): void {
    admOn[node] = wavelength;
    const batches = waiting.endingAt(node);
    for (let k = 0; k < batches.length; k++) {
      const batch = batches[k];
      const first = firstEnd[batch];
      const end = firstEnd[batch + 1];
      const known = countedOn[batch] === wavelength;
      const missing = (known ? missingOf[batch] : end - first) - 1;
      countedOn[batch] = wavelength;
      missingOf[batch] = missing;
      lacking[missing][listed[missing]++] = batch;
      if (missing === 0) continue;
      const rise = inverseSquare[missing] - (known ? inverseSquare[missing + 1] : 0);
      const weight = rise * (end - first) * left[batch];
      for (let at = first; at < end; at++) wanted[ends[at]] += weight;
    }
  }

  function cheapest(wavelength: number): number {
    const smallest = waiting.smallest();
    for (let missing = 1; missing <= waiting.countEnds(smallest); missing++) {
      let best = -1;
      let bestScore = 0;
      for (let k = 0; k < listed[missing]; k++) {
        const batch = lacking[missing][k];
        if (missingOf[batch] !== missing || left[batch] === 0) continue;
        let score = 0;
        for (let at = firstEnd[batch]; at < firstEnd[batch + 1]; at++)
          if (admOn[ends[at]] !== wavelength) score += wanted[ends[at]];
        if (best >= 0 && score <= bestScore) continue;
        best = batch;
        bestScore = score;
      }
      if (best >= 0) return best;
    }
    return smallest;
  }

  return split.map((count, wavelength) => {
    const chosen: number[] = [];
    const take = (batch: number) => {
      while (chosen.length < count && left[batch] > 0) chosen.push(waiting.take(batch));
    };
    listed.fill(0);
    wanted.fill(0);
    for (let next = waiting.largest(); ; next = cheapest(wavelength)) {
      take(next);
      if (chosen.length === count) return chosen;
      for (let at = firstEnd[next]; at < firstEnd[next + 1]; at++)
        if (admOn[ends[at]] !== wavelength) addAdm(wavelength, ends[at]);
      const free = lacking[0].slice(0, listed[0]);
      listed[0] = 0;
      free.sort((x, y) => waiting.countEnds(y) - waiting.countEnds(x)).forEach(take);
      if (chosen.length === count) return chosen;
    }
  });
}
