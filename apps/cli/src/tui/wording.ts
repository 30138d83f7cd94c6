import { hasTwoFibres, listed, OPTION_LABELS, ringName, slotsName, withFieldNames } from "@ring/io/wording";
import type { Problem, WavelengthUse } from "@ring/model";

/** Each kind of ring as an option and as it is written. */
export const RING_CHOICES = [
  ["upsr", "UPSR"],
  ["sncp", "SNCP"],
  ["blsr2", "BLSR/2, MS-SPRing"],
  ["blsr4", "BLSR/4"],
  ["unidirectional", "unidirectional, no scheme"],
  ["bidirectional", "bidirectional, no scheme"],
] as const;

/** What sets the kinds of ring apart. */
export const RING_HELP =
  "A UPSR or SNCP circuit holds its slots on every span. BLSR/2, or MS-SPRing, keeps half of the line spare.";

/** How ADMs are marked when a plan is in service. With none, every ADM has the mark of a kept one. */
export const ADM_MARKS = { kept: "●", new: "◆", recovered: "×" } as const;

/** The key to `ADM_MARKS`. */
export const ADM_KEY = Object.entries(ADM_MARKS)
  .map(([status, mark]) => `${mark} ${status}`)
  .join("  ");

/** A list as it is typed in a field, for `commaList` to read. */
export const listText = (items: readonly string[] = []) =>
  items.map((item) => (/[,"]/.test(item) ? `"${item.replaceAll('"', '""')}"` : item)).join(",");

/** Such as `OC-48 BLSR/2, 24 STS-1 slots`. */
export const ringTitle = (problem: Problem) =>
  `${ringName(problem)}, ${
    problem.lines
      ? listed(
          problem.lines.map(({ name }) => name),
          "or",
        )
      : slotsName(problem, problem.slots)
  }`;

/** Such as `λ3`, or `λ3 ccw` where each fibre has its own ADMs. */
export function wavelengthName(problem: Problem, use: Pick<WavelengthUse, "wavelength" | "fibre">): string {
  return `λ${use.wavelength + 1}${hasTwoFibres(problem) ? [" cw", " ccw"][use.fibre] : ""}`;
}

/** What the forms call the reader's options. */
export const FIELD_LABELS = {
  ...OPTION_LABELS,
  ring: "Ring",
  slots: "Slots",
  oneWay: "Circuits: one-way",
  maxWavelengths: "Max wavelengths",
  maxAdmsPerWavelength: "Max ADMs per λ",
  hubs: "Hubs",
  spanKm: "Span lengths",
  admPrice: "ADM price",
  wavelengthPrice: "Wavelength price",
  switchingPrice: "Switching price",
} as const;

/** A message of the reader, with the app's fields in place of the command line's flags. */
export const inFormWords = (message: string) => withFieldNames(message, FIELD_LABELS);

/** What went wrong, for the user. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
