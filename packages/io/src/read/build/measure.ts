import { type Carriage, carryRate, type Framing, isOtn, type Rate, slotPayload } from "@ring/model";
import { unitName } from "../bandwidth.ts";
import { type Remarks, refuseOption } from "../remarks.ts";
import type { Entry, Traffic } from "../traffic.ts";
import type { RingSettings } from "./ring-settings.ts";

/** How a rate rides on this ring, with a note where that is not one circuit for one; or why it cannot. */
export function carriageOn({ settings, framing }: RingSettings, rate: Rate, remarks: Remarks): Carriage | string {
  if (!framing) return `${rate.name} needs to know what a slot holds; give --tributary or --line`;
  const slot = framing.tributary.name;
  const carriage = carryRate(rate, framing);
  if (!carriage) return `${rate.name} cannot ride in ${slot} slots; change the rate, --line or --tributary`;
  if (isOtn(framing) && !framing.line && rate.odu !== framing.tributary.odu && /2e|3/.test(rate.odu ?? "")) {
    return `the slots that ${rate.name} takes depend on the line; give --line OTU3 or --line OTU4`;
  }
  const { width, share } = carriage;
  const ofLine = framing.line && settings.line ? ` on this ${framing.line.name} ring` : "";
  if (width > settings.slots) {
    return `${rate.name} takes ${width} ${slot} slots, and a wavelength has ${settings.slots}${ofLine}; use a faster --line or more --slots`;
  }
  if (share < 1) {
    remarks.note(`${rate.name} circuits are packed ${Math.round(1 / share)} to a slot for each node pair.`);
  }
  if (share > 1) remarks.note(`Each ${rate.name} rides on ${share} separate members, which need not be adjacent.`);
  return carriage;
}

/** Bandwidths, in Mbit/s, by which people often mean a signal whose payload is a little less. */
const NICKNAMES = new Map([
  [155, "OC-3 or STM-1"],
  [155.52, "OC-3 or STM-1"],
  [622, "OC-12 or STM-4"],
  [622.08, "OC-12 or STM-4"],
  [2488, "OC-48 or STM-16"],
  [2500, "OC-48, STM-16 or ODU1"],
  [10_000, "OC-192, STM-64, ODU2 or 10GbE"],
]);

/** Gives the function that says how an entry's value becomes circuits, or reports why it cannot. */
export function measurer(
  traffic: Traffic,
  ring: RingSettings,
  perCircuit: number | undefined,
  remarks: Remarks,
): (entry: Entry) => Carriage | string {
  const plain = traffic.entries.filter(({ rate, value }) => !rate && value > 0);
  const units = new Set(plain.map(({ unit }) => unit));
  const circuitIn = perCircuit
    ? byOption(traffic, units, perCircuit, remarks)
    : byPayload(plain, ring.framing, remarks);
  if (!perCircuit && traffic.values === "traffic" && units.has(undefined)) {
    remarks.warn("The values were read as numbers of circuits. If they are traffic, give --per-circuit.");
  }
  const carriages = new Map<string, Carriage | string>();
  return ({ rate, value, unit, width = 1 }) => {
    if (rate) {
      if (!Number.isInteger(value)) return `found ${value} ${rate.name}; give a whole number of circuits`;
      const carriage = carriages.get(rate.name) ?? carriageOn(ring, rate, remarks);
      carriages.set(rate.name, carriage);
      return carriage;
    }
    if (width > ring.settings.slots) {
      return `a width of ${width} is more than a wavelength's ${ring.settings.slots} slots`;
    }
    if (perCircuit || unit) return { width, share: 1 / circuitIn(unit ?? 1) };
    if (Number.isInteger(value)) return { width, share: 1 };
    return `${value} is not a whole number of circuits; if the values are traffic, give --per-circuit`;
  };
}

/** How much of a unit makes one circuit. */
type CircuitIn = (unit: number) => number;

function byOption(traffic: Traffic, units: Set<number | undefined>, perCircuit: number, remarks: Remarks): CircuitIn {
  if (traffic.values === "rows" || (units.size === 0 && traffic.entries.some(({ rate }) => rate))) {
    refuseOption("--per-circuit applies to amounts of traffic, and this file lists circuits; leave it out.");
  }
  const [only] = units;
  const unit = units.size > 1 ? " Mbit/s" : only ? ` ${unitName(only)}` : "";
  if (units.size > 1) remarks.warn("The file mixes units, so --per-circuit was taken in Mbit/s.");
  remarks.note(`Values are traffic, ${perCircuit}${unit} to a circuit, rounded up for each pair.`);
  return (own) => (units.size > 1 ? perCircuit / own : perCircuit);
}

function byPayload(entries: Entry[], framing: Framing | undefined, remarks: Remarks): CircuitIn {
  const first = entries.find(({ unit }) => unit);
  if (!first) return () => 1;
  if (!framing) {
    const found = `${first.place().place}: ${first.value} ${unitName(first.unit ?? 1)}`;
    refuseOption(`The values are bandwidths (${found}); give --per-circuit, or --line or --tributary to size a slot.`);
  }
  const payload = Number(slotPayload(framing).toFixed(3));
  remarks.note(`Bandwidth rides in ${framing.tributary.name} slots of ${payload} Mbit/s, rounded up for each pair.`);
  const nicknamed = entries.find(({ value, unit = 0 }) => NICKNAMES.has(value * unit));
  if (nicknamed) {
    const mbps = nicknamed.value * (nicknamed.unit ?? 1);
    const place = nicknamed.place().place;
    remarks.warn(`${mbps} Mbit/s (${place}) was read as payload. If it means ${NICKNAMES.get(mbps)}, write that name.`);
  }
  return (unit) => payload / unit;
}
