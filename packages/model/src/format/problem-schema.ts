import {
  type Channels,
  type Demand,
  type Limits,
  type Line,
  type Prices,
  type Problem,
  SIZE_LIMITS,
} from "../problem.ts";
import { CHANNEL_SPACINGS, OPTICAL_RANGE } from "../rates/channels.ts";
import { amount, flag, list, object, type Schema, text, whole } from "./schema.ts";

/** The protection schemes of each kind of ring. */
export const PRESETS = { unidirectional: ["upsr", "sncp"], bidirectional: ["blsr2", "blsr4"] };

const slotCount = (description: string): Schema => ({ ...whole(1, description), maximum: SIZE_LIMITS.slots });
const terahertz: Schema = { type: "number", minimum: OPTICAL_RANGE.lowest, maximum: OPTICAL_RANGE.highest };

export const DEMAND = object<Demand>(
  {
    from: text("A node."),
    to: text("Another node."),
    count: { ...whole(0, "Circuits, which may go on different wavelengths."), maximum: SIZE_LIMITS.circuits },
    width: slotCount("Slots per circuit; 1 when absent."),
    block: whole(1, "A circuit's slots come in runs of this many, each from a multiple of it. It divides width."),
    starts: { ...list(whole(0), "A circuit takes adjacent slots from one of these multiples of block."), minItems: 1 },
    direction: {
      description: "The direction from from to to, on every leg, whatever routing says. Only cw if unidirectional.",
      enum: ["cw", "ccw"],
    },
    rate: text("What the circuits carry, such as STS-3c, as a label."),
    services: whole(0, "How many circuits of rate are packed in this demand's circuits, as a label."),
    ids: list(text(), "Names for the first circuits of this demand, one each."),
  },
  ["from", "to", "count"],
);

const LIMITS = object<Limits>({
  wavelengths: whole(1, "Only wavelengths below this number may be used."),
  admsPerWavelength: whole(1, "Counted per fibre where the two fibres have separate ADMs."),
});

const price = (description: string): Schema => ({ ...amount(description), maximum: SIZE_LIMITS.price });

const LINE = object<Line>(
  { name: text("Such as OC-48."), slots: slotCount("Working slots."), admPrice: price("Of one ADM on this line.") },
  ["name", "slots", "admPrice"],
);

const PRICES = object<Prices>({
  adm: price("Of one ADM; 1 when absent. Not with lines."),
  wavelength: price("Of each wavelength in use; 0 when absent."),
  switching: price("Of switching at a hub, per slot of a circuit's width; 0 when absent."),
});

const CHANNELS = object<Channels>({
  firstThz: { description: "The lowest frequency of the grid; 193.1 when absent.", ...terahertz },
  spacingGhz: { description: "100 when absent.", enum: CHANNEL_SPACINGS },
  assignedThz: {
    ...list(terahertz, "The first wavelengths. Further ones take the grid's free channels."),
    uniqueItems: true,
  },
});

/** The problem file. `npm run api` writes it out as the JSON Schema that @ring/io ships. */
export const PROBLEM_SCHEMA = object<Problem>(
  {
    format: { enum: ["ring-problem"], default: "ring-problem" },
    version: { enum: [1], default: 1 },
    ring: { enum: Object.keys(PRESETS) },
    duplex: { ...flag("Whether a circuit carries traffic in both directions."), default: true },
    routing: { description: "Matters on bidirectional rings only.", enum: ["shortest", "any"], default: "shortest" },
    slots: slotCount("Working slots on each wavelength."),
    contiguous: { ...flag("Whether a circuit of width w must fill one aligned run of w slots."), default: true },
    nodes: {
      ...list(text(), "Names, listed clockwise. A span has the index of its first node."),
      minItems: 2,
      maxItems: SIZE_LIMITS.nodes,
      uniqueItems: true,
    },
    spanKm: list(
      { type: "number", minimum: 0, maximum: SIZE_LIMITS.spanKm },
      "The length of each span's fibre, in km, for reports of delay.",
    ),
    spanKmEstimated: flag("Whether spanKm is estimated, such as from coordinates. Reports of delay then say so."),
    demands: list(DEMAND),
    limits: LIMITS,
    lines: {
      ...list(LINE, "Each wavelength runs one of these. The largest has the problem's slots."),
      minItems: 1,
      maxItems: SIZE_LIMITS.lines,
    },
    prices: PRICES,
    hubs: { ...list(text(), "Nodes that may switch a circuit from one wavelength to another."), uniqueItems: true },
    preset: {
      description: "The protection scheme, as a label. It must suit ring.",
      enum: Object.values(PRESETS).flat(),
    },
    line: text("The rate of a wavelength, such as OC-48, as a label."),
    tributary: text("What one slot holds, such as STS-1, as a label."),
    channels: CHANNELS,
    slotNumbering: { description: "The order of plain low-order slot numbers in outputs.", enum: ["line", "timeslot"] },
  },
  ["ring", "slots", "nodes", "demands"],
  "A ring and its traffic. Ring also checks how the values relate to each other, and their total size.",
);
