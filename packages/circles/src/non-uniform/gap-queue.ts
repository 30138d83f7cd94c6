/** The free spans of a circle between two of its connections. */
export interface Gap {
  circle: number;
  start: number;
  length: number;
  /** False once a connection has gone into it. Indexes drop such gaps when they next meet them. */
  open: boolean;
}

/** Gaps by the age of their circles, in a binary heap. */
export class GapQueue {
  private readonly heap: Gap[] = [];

  push(gap: Gap): void {
    const { heap } = this;
    let at = heap.length;
    for (; at > 0 && heap[(at - 1) >> 1].circle > gap.circle; at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
    heap[at] = gap;
  }

  /** The open gap of the oldest circle. */
  oldest(): Gap | undefined {
    while (this.heap.length > 0 && !this.heap[0].open) this.pop();
    return this.heap[0];
  }

  private pop(): void {
    const { heap } = this;
    const last = heap[heap.length - 1];
    const size = heap.length - 1;
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && heap[child + 1].circle < heap[child].circle) child++;
      if (heap[child].circle >= last.circle) break;
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = last;
    heap.pop();
  }
}
