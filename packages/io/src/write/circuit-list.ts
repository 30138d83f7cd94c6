import { channelFrequency, type Plan, type Problem } from "@ring/model";
import { type CsvCell, writeCsv } from "./csv.ts";

/** The header of the circuit list, in CSV and in the workbook. */
export const CIRCUIT_COLUMNS = [
  "id",
  "from",
  "to",
  "rate",
  "width",
  "wavelength",
  "frequency_thz",
  "slots",
  "direction",
];

/** The settings that let a table read back with no flags: each row is a key and its values. */
export function ringRows(problem: Problem): [key: string, ...values: CsvCell[]][] {
  const { ring, duplex, routing, slots, contiguous, nodes, preset, line, tributary, limits } = problem;
  const rows: [string, ...CsvCell[]][] = [
    ["ring", ring],
    ["duplex", `${duplex}`],
    ["routing", routing],
    ["slots", slots],
    ["contiguous", `${contiguous}`],
    ["nodes", ...nodes],
    ["preset", preset],
    ["line", line],
    ["tributary", tributary],
    ["max-wavelengths", limits?.wavelengths],
    ["max-adms-per-wavelength", limits?.admsPerWavelength],
  ];
  return rows.filter(([, value]) => value !== undefined);
}

/** Slots counted from 1: `4`, `4 to 6` or `1 3 9`. A spreadsheet would turn `4-6` into a date. */
export function slotsCell(slots: readonly number[]): string | number {
  if (slots.length === 1) return slots[0] + 1;
  const adjacent = slots.every((slot, k) => slot === slots[0] + k);
  return adjacent ? `${slots[0] + 1} to ${slots[0] + slots.length}` : slots.map((slot) => slot + 1).join(" ");
}

/** One row for each circuit, under `CIRCUIT_COLUMNS`. */
export function* circuitRows({ problem, circuits }: Plan): Generator<CsvCell[]> {
  for (const { demand, id, wavelength, slots, direction } of circuits) {
    const { from, to, rate, width = 1 } = problem.demands[demand];
    yield [id, from, to, rate, width, wavelength + 1, channelFrequency(wavelength), slotsCell(slots), direction];
  }
}

function commentRows(problem: Problem): string {
  return writeCsv(ringRows(problem).map(([key, ...values]) => [`# ${key}`, ...values]));
}

/** A plan as a CSV list of circuits. */
export function planCsv(plan: Plan): string {
  return commentRows(plan.problem) + writeCsv([CIRCUIT_COLUMNS]) + writeCsv(circuitRows(plan));
}

/** A problem as a CSV list of demands. A circuit with an id has a row of its own. */
export function problemCsv(problem: Problem): string {
  const rows = problem.demands.flatMap(({ from, to, count, rate, width = 1, ids = [] }) => {
    const named = ids.map((id): CsvCell[] => [id, from, to, 1, rate, width]);
    return count > ids.length || count === 0
      ? [...named, [undefined, from, to, count - ids.length, rate, width]]
      : named;
  });
  return commentRows(problem) + writeCsv([["id", "from", "to", "count", "rate", "width"], ...rows]);
}
