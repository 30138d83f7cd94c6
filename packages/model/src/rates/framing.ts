import { findRate, type Odu, type Rate } from "./rate.ts";

/** How a wavelength is cut into slots. */
export interface Framing {
  /** What one slot holds. */
  tributary: Rate;
  /** The wavelength's rate. On OTN, some widths depend on it. */
  line?: Rate;
}

/** How circuits of one rate ride in slots. */
export interface Carriage {
  /** The slots of each planned circuit. */
  width: number;
  /** Planned circuits for each circuit of the rate: 1, or its members, or a fraction where several share a slot. */
  share: number;
}

const ODU_SLOTS: Record<Odu, number> = { ODU0: 1, ODU1: 2, ODU2: 8, ODU2e: 9, ODU3: 32, ODU4: 80 };
const OTU4_SLOTS: Partial<Record<Odu, number>> = { ODU2e: 8, ODU3: 31 };

/** Sizes such as 1/28 are inexact, so a quotient this near to a whole number is one. */
const NEAR = 1e-9;
const fitting = (room: number, size: number) => Math.floor(room / size + NEAR);
const needed = (size: number, slot: number) => Math.ceil(size / slot - NEAR);

/** Whether slots are OTN's, which a wide circuit may take in any positions. */
export function isOtn({ line, tributary }: Framing): boolean {
  return (line ?? tributary).family === "otn";
}

/** In 1.25G slots on OTN, else in STS-1. */
function sizeOf(rate: Rate, framing: Framing): number | undefined {
  if (!isOtn(framing)) return rate.sts1;
  if (!rate.odu) return undefined;
  if (framing.line?.name === "OTU4") return OTU4_SLOTS[rate.odu] ?? ODU_SLOTS[rate.odu];
  // An OTU2 has no room for an ODU2e, and takes 10GbE frame by frame in an ODU2.
  return ODU_SLOTS[rate.name === "10GbE" && framing.line?.name === "OTU2" ? "ODU2" : rate.odu];
}

/** The working slots of a line: 0 if the tributary does not fit in it. A two-fibre BLSR keeps half for protection. */
export function workingSlots(framing: Required<Framing>, preset?: string): number {
  const room = (sizeOf(framing.line, framing) ?? 0) / (preset === "blsr2" ? 2 : 1);
  return fitting(room, sizeOf(framing.tributary, framing) ?? Infinity);
}

/** How a rate rides in slots, or undefined if it cannot, as with an ODU on a SONET line. */
export function carryRate(rate: Rate, framing: Framing): Carriage | undefined {
  const [size, slot] = [sizeOf(rate, framing), sizeOf(framing.tributary, framing)];
  if (size === undefined || slot === undefined) return undefined;
  if (size <= slot) return { width: 1, share: 1 / fitting(slot, size) };
  if (rate.member === undefined || isOtn(framing)) return { width: needed(size, slot), share: 1 };
  const member = rate.member === "slot" ? slot : Math.max(rate.member, slot);
  return { width: needed(member, slot), share: needed(size, member) };
}

/** The traffic that one slot carries, in Mbit/s. */
export function slotPayload(framing: Framing): number {
  const size = sizeOf(framing.tributary, framing) ?? 0;
  if (isOtn(framing)) return size * 1238.954;
  if (size < 1) return framing.tributary.name === "DS1" ? 1.544 : 2.048;
  return size === 1 ? 48.384 : (size / 3) * 149.76;
}

/**
 * The tributary for a set of rates: the smallest of them that takes whole slots, or else the line's basic one.
 * `divisible` says that there is also traffic in Mbit/s, which like DS1, E1 and Ethernet rides in nothing above a VC-4.
 * Undefined when there is no line and no rate.
 */
export function defaultTributary(rates: readonly Rate[], line?: Rate, divisible = false): Rate | undefined {
  if (!line && rates.length === 0) return undefined;
  const named = (name: string) => findRate(name) as Rate;
  const has = (family: Rate["family"]) => (line ? [line] : rates).some((rate) => rate.family === family);
  const sdh = has("sdh") || (!line && !has("sonet") && rates.some(({ name }) => /^E\d/.test(name)));
  const basic: Framing = { line, tributary: named(has("otn") ? "ODU0" : sdh ? "VC-4" : "STS-1") };
  const otn = isOtn(basic);
  const sizes = rates.flatMap((rate) => {
    const size = sizeOf(rate, basic) ?? 0;
    return size < 1 || (rate.member === "slot" && !otn) ? [] : [otn ? size : Number(rate.member ?? size)];
  });
  if (sizes.length === 0) return basic.tributary;
  const mixed = divisible || sizes.length < rates.length;
  const smallest = Math.min(...sizes, mixed ? (otn ? 1 : 3) : Infinity);
  const whole = [...sizes, (line && sizeOf(line, basic)) ?? smallest].every((size) => size % smallest === 0);
  if (otn) {
    const odu = rates.find((rate) => sizeOf(rate, basic) === smallest)?.odu;
    const tributary = named(whole && odu ? odu : "ODU0");
    return sizeOf(tributary, basic) === smallest ? tributary : basic.tributary;
  }
  const size = whole ? smallest : 1;
  const sonetName = size === 1 ? "STS-1" : `STS-${size}c`;
  const sdhName = size === 1 ? "VC-3" : size === 3 ? "VC-4" : `VC-4-${size / 3}c`;
  return (sdh ? findRate(sdhName) : undefined) ?? named(sonetName);
}
