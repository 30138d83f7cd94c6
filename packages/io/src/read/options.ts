import type { Plan, Problem } from "@ring/model";

/** A kind of ring, or a protection scheme that implies one. */
export type RingName = "unidirectional" | "bidirectional" | "upsr" | "sncp" | "blsr2" | "blsr4";

/** What a column of a list can hold. */
export const COLUMN_ROLES = [
  "from",
  "to",
  "count",
  "rate",
  "bandwidth",
  "width",
  "id",
  "wavelength",
  "channel",
  "slot",
  "direction",
] as const;

/** One of the things that a column of a list can hold. */
export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** How to read a file. Each option overrides the file, and all but `name`, `fallback` and `unset` are command-line flags. */
export interface ReadOptions {
  /** The file's name, for messages only: formats are recognised by content. */
  name?: string;
  ring?: RingName;
  /** Working slots on a wavelength. */
  slots?: number;
  /** The rate of a wavelength, such as `OC-48`; or the rates to choose from, with an ADM's price: `OC-48=4,OC-192=10`. */
  line?: string;
  /** The price of an ADM, where `line` gives none. */
  admPrice?: number;
  /** The price of each wavelength in use. */
  wavelengthPrice?: number;
  /** The price of switching at a hub, per slot of a circuit's width. */
  switchingPrice?: number;
  /** The nodes that may switch circuits. An empty list removes those of the file. */
  hubs?: string[];
  /** What one slot holds, such as `STS-1`. */
  tributary?: string;
  /** Splits virtually concatenated circuits, such as Ethernet, so that their members are planned separately. */
  splitMembers?: boolean;
  /** The order of plain low-order slot numbers: `line` goes 1.1.1, 1.1.2, and `timeslot` goes 1.1.1, 2.1.1. */
  slotNumbering?: "line" | "timeslot";
  /** The lowest channel of the grid: an ITU number, or a channel in THz or nm. */
  firstChannel?: number | string;
  /** In GHz: 25, 50, 100 or 200. */
  channelSpacing?: number;
  /** True makes circuits one-way and false makes them duplex; leave it out to follow the file. */
  oneWay?: boolean;
  routing?: "shortest" | "any";
  /** The traffic that one circuit carries, in the file's unit. Each pair's amount is rounded up to whole circuits. */
  perCircuit?: number;
  /** What A to B and B to A together mean for duplex circuits. */
  reverse?: "add" | "max";
  /** The nodes in clockwise order, or `tour` for a short tour of the file's coordinates. */
  order?: string[] | "tour";
  /** The length of each span in km, in the ring's final order; or one length for all of them. */
  spanKm?: number[];
  maxWavelengths?: number;
  maxAdmsPerWavelength?: number;
  /** A workbook's sheet, by name or by number from 1. */
  sheet?: string;
  layout?: "matrix" | "list";
  /** A list's columns, each by heading, letter or number from 1. */
  columns?: Partial<Record<ColumnRole, string>>;
  /** The decimal mark, where `1,234` or `1.234` could be read both ways. */
  decimal?: "point" | "comma";
  /** The text's encoding, by a label of the WHATWG Encoding Standard, such as `gbk` or `windows-1251`. */
  encoding?: string;
  /**
   * What a bare number stands for, in place of what headings and titles say: `circuits` of one slot, a rate such as
   * `E1`, a unit such as `kbit/s`, or a speed such as `64kbit/s`.
   */
  unit?: string;
  /**
   * Reads only the rows of a list that meet these conditions, each `COLUMN=VALUE` or `COLUMN!=VALUE`. Values given
   * with `=` for one column are alternatives.
   */
  where?: string[];
  /** Columns of a list that have no bearing on the traffic, each by heading, letter or number from 1. */
  ignoreColumns?: string[];
  /** Whether a list's ends such as `Alder/1/3` lose the port and name the site, or are nodes as they are written. */
  ports?: "drop" | "keep";
  /** Used, with a note, only where neither the file nor the other options say. `line` comes before `slots`. */
  fallback?: { ring?: RingName; line?: string; slots?: number };
  /** Settings of the file to leave out. Without its `preset`, a two-fibre BLSR gets its protection slots back. */
  unset?: (typeof UNSETTABLE)[number][];
}

/** The settings that a problem can do without. */
export const UNSETTABLE = [
  "preset",
  "line",
  "maxWavelengths",
  "maxAdmsPerWavelength",
  "admPrice",
  "wavelengthPrice",
  "switchingPrice",
] as const;

/** The options that apply only to a list. */
export const LIST_OPTIONS = ["where", "ignoreColumns", "ports"] as const;

/** The options that apply only to a table. */
export const TABLE_OPTIONS = ["layout", "columns", "decimal", ...LIST_OPTIONS] as const;

/** Stable names for the subjects of notes and warnings. Programs should test these, not the texts. More may be added. */
export type RemarkCode =
  | "encoding"
  | "layout"
  | "left-out"
  | "nodes"
  | "ring"
  | "ring-order"
  | "routing"
  | "spans"
  | "slots"
  | "lines"
  | "prices"
  | "hubs"
  | "channels"
  | "rates"
  | "amounts"
  | "reverse"
  | "ids"
  | "in-service"
  | "unused-option";

/** A note or a warning, with its subject. */
export interface Remark {
  level: "note" | "warning";
  code: RemarkCode;
  text: string;
}

/** A file as it was understood. */
export interface Reading {
  problem: Problem;
  /** The kind of file, for a person: `CSV`, `xlsx`, `SNDlib XML`. */
  format: string;
  /** How its traffic is laid out, for a person: `matrix`, `list`, `circuit list`. */
  layout: string;
  /** Each assumption that was made. */
  notes: string[];
  /** What was left out or may be wrong, and how to change it. */
  warnings: string[];
  /** The notes and the warnings again, each with a code. Every reader gives them. */
  remarks?: Remark[];
  /** The plan as it was saved, when the file holds one. */
  plan?: Plan;
}
