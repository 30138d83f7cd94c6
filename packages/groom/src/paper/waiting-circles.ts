import { type Circle, endNodes } from "@ring/circles";
import { RingError } from "@ring/model";

/**
 * The circles that wait for a wavelength, in batches that have the same end nodes. Batches are numbered from the one
 * with the most end nodes.
 */
export class WaitingCircles {
  /** The end nodes of a batch are `ends[firstEnd[batch]]` to below `ends[firstEnd[batch + 1]]`. */
  readonly ends: Int32Array;
  readonly firstEnd: Int32Array;
  /** By batch: how many of its circles still wait. */
  readonly left: Int32Array;
  /** By batch: the indexes of its circles. */
  private readonly circles: number[][];
  /** Batches outside `first` to `last` are empty. */
  private first = 0;
  private last: number;
  private readonly byNode: number[][];

  constructor(circles: readonly Circle[], size: number) {
    const batches = toBatches(circles, size).sort((x, y) => y.ends.length - x.ends.length);
    this.last = batches.length - 1;
    this.circles = batches.map(({ circles }) => circles);
    this.left = new Int32Array(batches.length);
    this.firstEnd = new Int32Array(batches.length + 1);
    this.ends = new Int32Array(batches.reduce((sum, { ends }) => sum + ends.length, 0));
    this.byNode = Array.from({ length: size }, () => []);
    batches.forEach(({ ends, circles }, batch) => {
      this.left[batch] = circles.length;
      this.firstEnd[batch + 1] = this.firstEnd[batch] + ends.length;
      for (let k = 0; k < ends.length; k++) {
        this.ends[this.firstEnd[batch] + k] = ends[k];
        this.byNode[ends[k]].push(batch);
      }
    });
  }

  countEnds(batch: number): number {
    return this.firstEnd[batch + 1] - this.firstEnd[batch];
  }

  /** Takes the next circle out of a batch that has one, and returns its index. */
  take(batch: number): number {
    const circles = this.circles[batch];
    return circles[circles.length - this.left[batch]--];
  }

  /** A batch with the most end nodes. Some circle must be waiting. */
  largest(): number {
    while (this.left[this.first] === 0) this.first++;
    return this.first;
  }

  /** A batch with the fewest end nodes. Some circle must be waiting. */
  smallest(): number {
    while (this.left[this.last] === 0) this.last--;
    return this.last;
  }

  /** The batches that end at a node and still have circles. */
  endingAt(node: number): readonly number[] {
    const list = this.byNode[node];
    const { left } = this;
    let kept = 0;
    for (let k = 0; k < list.length; k++) if (left[list[k]] > 0) list[kept++] = list[k];
    if (kept < list.length) list.length = kept;
    return list;
  }
}

function toBatches(circles: readonly Circle[], size: number) {
  const byEnds = new Map<string, { ends: number[]; circles: number[] }>();
  let members: number[] = [];
  circles.forEach((circle, index) => {
    if (index === 0 || circle !== circles[index - 1]) {
      const ends = endNodes(circle);
      const outside = ends.find((node) => !(node >= 0 && node < size));
      if (outside !== undefined) {
        const message = `Circle ${index} ends at node ${outside}, but the ring's size is ${size}.`;
        throw new RingError("invalid-option", message);
      }
      const key = String.fromCharCode(...ends);
      const known = byEnds.get(key);
      members = known ? known.circles : [];
      if (!known) byEnds.set(key, { ends, circles: members });
    }
    members.push(index);
  });
  return [...byEnds.values()];
}
