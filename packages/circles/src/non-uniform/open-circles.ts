import type { Connection } from "../circle.ts";
import { type Gap, GapQueue } from "./gap-queue.ts";

/**
 * Circles under construction, with their gaps indexed so that no search visits every circle. Connections come in
 * sweeps from long to short: within a sweep, a gap that is long enough stays long enough.
 */
export class OpenCircles {
  readonly circles: Connection[][] = [];
  private readonly size: number;
  private stride = 0;
  /** For each node, the gaps of at least `stride` spans that start there, and those that end there. */
  private starting: GapQueue[] = [];
  private ending: GapQueue[] = [];
  /** Every gap, by start and then by length. */
  private readonly gaps: (Gap[] | undefined)[][];
  /** For each node, a length that no open gap from it exceeds. */
  private readonly longest: Int32Array;

  constructor(size: number) {
    this.size = size;
    this.gaps = Array.from({ length: size }, () => new Array(size));
    this.longest = new Int32Array(size);
  }

  /** Visits every stride from the longest down, and every start for each. The other methods are for use in `visit`. */
  sweep(visit: (start: number, stride: number) => void): void {
    const { size } = this;
    this.starting = Array.from({ length: size }, () => new GapQueue());
    this.ending = Array.from({ length: size }, () => new GapQueue());
    for (this.stride = size - 1; this.stride > 0; this.stride--) this.visitStride(visit);
  }

  private visitStride(visit: (start: number, stride: number) => void): void {
    for (let start = 0; start < this.size; start++) this.enqueueOpen(this.gaps[start][this.stride]);
    for (let start = 0; start < this.size; start++) visit(start, this.stride);
  }

  /** The gap of the oldest circle that takes the connection from `start` with no additional gap. */
  touching(start: number): Gap | undefined {
    const before = this.starting[start].oldest();
    const after = this.ending[(start + this.stride) % this.size].oldest();
    return before && after ? (before.circle <= after.circle ? before : after) : (before ?? after);
  }

  /** A gap with room for the connection from `start`: of those that begin nearest before it, the shortest. */
  around(start: number): Gap | undefined {
    const { size, longest } = this;
    for (let needed = this.stride, node = start; needed < size; needed++, node = (node || size) - 1) {
      if (longest[node] < needed) continue;
      for (let length = needed; length <= longest[node]; length++) {
        const stack = this.gaps[node][length];
        while (stack && stack.length > 0) {
          const gap = stack[stack.length - 1];
          if (gap.open) return gap;
          stack.pop();
        }
      }
      longest[node] = needed - 1;
    }
    return undefined;
  }

  /** Puts the connection from `start` into a gap, or without one into a new circle. */
  place(start: number, gap?: Gap): void {
    const { size, stride } = this;
    const end = (start + stride) % size;
    if (!gap) {
      this.addGap(this.circles.push([{ start, end }]) - 1, end, size - stride);
      return;
    }
    const lead = (start - gap.start + size) % size;
    gap.open = false;
    this.circles[gap.circle].push({ start, end });
    this.addGap(gap.circle, gap.start, lead);
    this.addGap(gap.circle, end, gap.length - lead - stride);
  }

  private addGap(circle: number, start: number, length: number): void {
    if (length === 0) return;
    const gap = { circle, start, length, open: true };
    this.gaps[start][length] ??= [];
    this.gaps[start][length].push(gap);
    this.longest[start] = Math.max(this.longest[start], length);
    if (length >= this.stride) this.enqueue(gap);
  }

  private enqueueOpen(gaps: readonly Gap[] | undefined): void {
    for (let k = 0; gaps && k < gaps.length; k++) if (gaps[k].open) this.enqueue(gaps[k]);
  }

  private enqueue(gap: Gap): void {
    this.starting[gap.start].push(gap);
    this.ending[(gap.start + gap.length) % this.size].push(gap);
  }
}
