import type { Random } from "@ring/model";

/** One circuit of a layer. `slots` is empty until it has been given some. */
export interface SlotArc {
  start: number;
  length: number;
  width: number;
  slots: number[];
}

/** The circuits of one layer, which overload no span, and are to be given slots. */
export interface SlotJob {
  spans: number;
  slots: number;
  arcs: SlotArc[];
  random: Random;
  /** Counted up as a measure of work. The job is given up, with some arcs left out, once it passes `maxWork`. */
  work: number;
  maxWork: number;
}
