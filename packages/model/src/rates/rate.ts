/** A named signal: a line, a tributary or a service. */
export interface Rate {
  /** The usual spelling, such as `OC-48`. */
  name: string;
  /** The standard that names it. PDH and Ethernet signals are `client`. */
  family: "sonet" | "sdh" | "otn" | "client";
  /** Whether a wavelength can run at this rate. */
  line: boolean;
  /** Its size on a SONET or SDH line, in STS-1: a fraction for DS1 and E1. Absent if it cannot ride on one. */
  sts1?: number;
  /** For a signal that rides on separate members: the STS-1 in each, or `slot` for whatever one slot holds. */
  member?: number | "slot";
  /** The ODU that carries it on an OTN line. Absent if none does. */
  odu?: Odu;
}

/** The containers of an OTN line. */
export type Odu = "ODU0" | "ODU1" | "ODU2" | "ODU2e" | "ODU3" | "ODU4";

/** The lines that a menu should offer, slowest first in each family. */
export const LINE_NAMES: readonly string[] =
  "OC-3 OC-12 OC-48 OC-192 OC-768 STM-1 STM-4 STM-16 STM-64 STM-256 OTU1 OTU2 OTU3 OTU4".split(" ");

/** The tributaries that a menu should offer, smallest first in each family. */
export const TRIBUTARY_NAMES: readonly string[] =
  "STS-1 STS-3c STS-12c STS-48c VC-3 VC-4 VC-4-4c VC-4-16c ODU0 ODU1 ODU2".split(" ");

const ODU_OF_STS1: Record<number, Odu> = { 3: "ODU0", 12: "ODU0", 48: "ODU1", 192: "ODU2", 768: "ODU3" };

function synchronous(name: string, family: Rate["family"], sts1: number, line = false): Rate {
  return { name, family, line, sts1, odu: ODU_OF_STS1[sts1] };
}

function client(name: string, size: Pick<Rate, "sts1" | "member" | "odu">): Rate {
  return { name, family: "client", line: false, ...size };
}

function virtual(member: string, family: Rate["family"], sts1: number, members: number): Rate {
  return { name: `${member}-${members}v`, family, line: false, sts1: sts1 * members, member: sts1 };
}

/** Each pattern matches a name in lower case with no punctuation; `n` is the number that it captures. */
const SPELLINGS: [RegExp, (n: number) => Rate][] = [
  [/^oc(1|3|12|24|48|192|768)c?$/, (n) => synchronous(`OC-${n}`, "sonet", n, true)],
  [/^(?:sts|ec)1$/, () => synchronous("STS-1", "sonet", 1)],
  [/^sts(3|6|9|12|18|24|36|48|96|192|768)c?$/, (n) => synchronous(`STS-${n}c`, "sonet", n)],
  [/^stm(0|1|4|16|64|256)[ceo]?$/, (n) => synchronous(`STM-${n}`, "sdh", 3 * n || 1, true)],
  [/^(?:vc|au)3$/, () => synchronous("VC-3", "sdh", 1)],
  [/^(?:vc|au)4$/, () => synchronous("VC-4", "sdh", 3)],
  [/^(?:vc|au)4(4|8|16|64|256)c$/, (n) => synchronous(`VC-4-${n}c`, "sdh", 3 * n)],
  [/^sts1([1-9]\d{0,2})v$/, (n) => virtual("STS-1", "sonet", 1, n)],
  [/^sts3c([1-9]\d{0,2})v$/, (n) => virtual("STS-3c", "sonet", 3, n)],
  [/^vc3([1-9]\d{0,2})v$/, (n) => virtual("VC-3", "sdh", 1, n)],
  [/^vc4([1-9]\d{0,2})v$/, (n) => virtual("VC-4", "sdh", 3, n)],
  [/^(?:ds1|t1|vt15|vc11)$/, () => client("DS1", { sts1: 1 / 28 })],
  [/^(?:e1|vt2|vc12)$/, () => client("E1", { sts1: 1 / 21 })],
  [/^(?:ds3|t3)$/, () => client("DS3", { sts1: 1 })],
  [/^e3$/, () => client("E3", { sts1: 1 })],
  [/^e4$/, () => client("E4", { sts1: 3 })],
  [/^(?:fe|faste(?:thernet)?|100base[a-z]{1,2})$/, () => client("FE", { sts1: 3, member: "slot", odu: "ODU0" })],
  [/^(?:1?g(?:b|ig|igabit)?e(?:th|thernet)?|1000base[a-z]{1,2})$/, () => GIGABIT],
  [/^10g(?:b|ig|igabit)?e(?:th|thernet)?$/, () => client("10GbE", { sts1: 192, odu: "ODU2e" })],
  [/^40g(?:b|ig|igabit)?e(?:th|thernet)?$/, () => client("40GbE", { odu: "ODU3" })],
  [/^100g(?:b|ig|igabit)?e(?:th|thernet)?$/, () => client("100GbE", { odu: "ODU4" })],
  [/^odu([0-4])$/, (n) => ({ name: `ODU${n}`, family: "otn", line: false, odu: `ODU${n}` as Odu })],
  [/^o[dt]u2e$/, () => ({ name: "ODU2e", family: "otn", line: false, odu: "ODU2e" })],
  [/^otu([1-4])$/, (n) => ({ name: `OTU${n}`, family: "otn", line: true, odu: `ODU${n}` as Odu })],
];

const GIGABIT: Rate = { name: "GbE", family: "client", line: false, sts1: 21, member: "slot", odu: "ODU0" };

/** The rate that a name stands for, in any ordinary spelling (`OC-48`, `oc48`, `STM 16`), or undefined. */
export function findRate(name: string): Rate | undefined {
  if (name.length > 40) return undefined;
  const plain = name.normalize("NFKC").toLowerCase();
  // Dropping the punctuation would make "OC-4.8" or "1.0 GbE" another rate.
  if (/\d[.,]\d/.test(plain) && !plain.startsWith("vt")) return undefined;
  const key = plain.replace(/[\s_.\u2010-\u2015\u2212-]/g, "");
  for (const [pattern, make] of SPELLINGS) {
    const match = pattern.exec(key);
    if (match) return { ...make(Number(match[1])) };
  }
  return undefined;
}
