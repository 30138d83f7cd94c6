import { rangesName, rateName } from "@ring/io/internal/wording";
import { channelFrequency } from "@ring/model";
import { section } from "../terminal/layout.ts";
import type { Line } from "../terminal/print.ts";
import { filledColumns } from "../terminal/table.ts";
import type { Subject } from "./subject.ts";

/** Every circuit, with its id, rate and place. */
export function circuitTable({ plan: { problem, circuits } }: Subject): Line[] {
  if (circuits.length === 0) return [];
  const rows = circuits.map(({ demand, id = "", wavelength, slots, direction }, index) => {
    const { from, to } = problem.demands[demand];
    const rate = rateName(problem, problem.demands[demand]) ?? "";
    const way = problem.ring === "bidirectional" ? direction : "";
    const frequency = channelFrequency(wavelength).toFixed(1);
    return [index + 1, id, from, to, rate, wavelength + 1, frequency, way, rangesName(slots)];
  });
  const columns = ["No.", "Id", "From", "To", "Rate", "Wavelength", "THz", "Way", "Slots"];
  return section("Circuits", filledColumns(columns, rows));
}
