/** `count` circuits between two nodes. They may go on different wavelengths. */
export interface Demand {
  from: string;
  to: string;
  count: number;
  /** Slots per circuit; 1 when absent. */
  width?: number;
  /**
   * A circuit's slots come in runs of this many adjacent ones, each from a multiple of it. It divides `width`. When
   * absent, it is `width` on a contiguous problem and 1 on any other.
   */
  block?: number;
  /** Narrows `block`: a circuit takes `width` adjacent slots from one of these, each a multiple of `block`. */
  starts?: number[];
  /**
   * The direction from `from` to `to` that its circuits take, on every leg, whatever `routing` says. A unidirectional
   * ring allows only `cw`.
   */
  direction?: "cw" | "ccw";
  /** What the circuits carry, such as `STS-3c`, `DS1` or `GbE`. A label: `count` and `width` decide the plan. */
  rate?: string;
  /** Where several of the user's circuits of `rate` are packed in each of these, how many in all. A label. */
  services?: number;
  /** The user's names for the first circuits of this demand, one each. */
  ids?: string[];
}

/** Hard limits on a plan. */
export interface Limits {
  /** Only wavelengths below this number may be used. */
  wavelengths?: number;
  /** Counted per fibre where the two fibres have separate ADMs. */
  admsPerWavelength?: number;
}

/** What a wavelength holds and costs. */
export interface Line {
  /** Its rate, such as `OC-48`, where the problem names one. */
  name?: string;
  /** Working slots. */
  slots: number;
  admPrice: number;
}

/** Prices, in any one currency. */
export interface Prices {
  /** Of one ADM; 1 when absent. With `lines`, each of them has its own instead. */
  adm?: number;
  /** Of each wavelength in use; 0 when absent. */
  wavelength?: number;
  /** Of switching at a hub, per slot of a circuit's width; 0 when absent. */
  switching?: number;
}

/** The frequencies that label a ring's wavelengths. */
export interface Channels {
  /** The lowest frequency of the grid, in THz; 193.1 when absent. */
  firstThz?: number;
  /** 25, 50, 100 or 200; 100 when absent. */
  spacingGhz?: number;
  /** The frequencies of the first wavelengths, in THz. Further ones take the free channels of the grid, lowest first. */
  assignedThz?: number[];
}

/** A ring and its traffic, as in a problem file, with every default filled in. */
export interface Problem {
  format: "ring-problem";
  version: 1;
  ring: "unidirectional" | "bidirectional";
  duplex: boolean;
  /** Matters on bidirectional rings only. `shortest` allows either way on a tie. */
  routing: "shortest" | "any";
  /** Working slots on each wavelength; with `lines`, on the largest of them. */
  slots: number;
  /** Whether a circuit of width w must fill one aligned run of w slots, unless its demand has a `block`. */
  contiguous: boolean;
  /** Listed clockwise. A span has the index of its first node. */
  nodes: string[];
  /** The length of each span's fibre, in km. Only reports of delay use it: `shortest` routing counts spans. */
  spanKm?: number[];
  /** Marks `spanKm` as estimated, such as from coordinates, so that reports of delay say so. */
  spanKmEstimated?: boolean;
  demands: Demand[];
  limits?: Limits;
  /** The rates that a wavelength may run. Its two fibres run the same one. */
  lines?: Required<Line>[];
  prices?: Prices;
  /** Where a circuit may change wavelength and slots: at most once, and never at its own ends. */
  hubs?: string[];
  /** The protection scheme, as a label for outputs. */
  preset?: "upsr" | "sncp" | "blsr2" | "blsr4";
  /** The rate of a wavelength, such as `OC-48`, as a label for outputs. With `lines`, that of the largest. */
  line?: string;
  /** What one slot holds, such as `STS-1`, as a label for outputs. */
  tributary?: string;
  /** The frequency of each wavelength, as a label for outputs. When absent, they rise from 193.1 THz by 100 GHz. */
  channels?: Channels;
  /**
   * How outputs number the low-order slots of a VC-4 or an STS-1. `line`, the default, goes 1.1.1, 1.1.2 and so on;
   * `timeslot` goes 1.1.1, 2.1.1 and so on, as in ITU-T G.707.
   */
  slotNumbering?: "line" | "timeslot";
}

/** A problem that may leave out whatever has a default. */
export type ProblemInput = Pick<Problem, "ring" | "slots" | "nodes" | "demands"> & Partial<Problem>;

/** The largest problem that is accepted. */
export const SIZE_LIMITS = {
  nodes: 1024,
  slots: 8192,
  circuits: 1_000_000,
  /** Circuits times their widths. */
  circuitSlots: 4_000_000,
  /** Circuits times their widths times the ring's nodes. */
  slotSpans: 128_000_000,
  lines: 16,
  /** The wavelength numbers that a plan may use. */
  wavelengths: 1_000_000,
  /** Any one price. */
  price: 1e12,
  /** The length of one span. */
  spanKm: 40_000,
} as const;
