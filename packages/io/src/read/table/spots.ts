import { channelFrequency, SIZE_LIMITS } from "@ring/model";
import type { Remarks } from "../remarks.ts";
import type { Spot } from "../traffic.ts";
import { quote } from "../wording.ts";
import type { Columns } from "./list-columns.ts";
import { cellAt, placeOf, type Row, type Sheet } from "./sheet.ts";

const DIRECTIONS: [RegExp, Spot["direction"]][] = [
  [/^(?:cw|clockwise)$/i, "cw"],
  [/^(?:ccw|acw|(?:counter|anti)[ -]?clockwise)$/i, "ccw"],
];

/** Gives the function that reads where a row's circuit runs, if the list has columns for that. */
export function spotReader(sheet: Sheet, columns: Columns) {
  const channel = columns.wavelength ?? columns.frequency;
  if (channel === undefined || columns.slot === undefined) return undefined;
  return (row: Row, remarks: Remarks): Spot | undefined => {
    const fault = (column: number | undefined, remedy: string) => {
      remarks.fault(placeOf(sheet, row, column), `found ${quote(cellAt(row, column) || undefined)}; ${remedy}`);
      return undefined;
    };
    const wavelength =
      parseWavelength(cellAt(row, channel), columns.wavelength === undefined) ??
      fault(channel, "give the wavelength's number from 1, or its frequency on the 100 GHz grid from 193.1 THz");
    const slots =
      parseSlots(cellAt(row, columns.slot)) ?? fault(columns.slot, "give slots from 1, as in 4, 4 to 6, or 1 3 9");
    const way = cellAt(row, columns.direction);
    const direction = DIRECTIONS.find(([pattern]) => pattern.test(way))?.[1];
    if (way && !direction) return fault(columns.direction, "give cw or ccw, for the way from the first end");
    return wavelength === undefined || !slots ? undefined : { wavelength, slots, direction };
  };
}

function parseWavelength(cell: string, isFrequency: boolean): number | undefined {
  const number = /^(?:λ|w|wl|lambda|wavelength|ch|channel)?[ .#-]?0*([1-9]\d{0,6})(?:[.,]0)?$/i.exec(cell);
  if (number && !isFrequency) return Number(number[1]) - 1;
  const terahertz = Number(/^(\d{3}(?:[.,]\d+)?)(?: ?THz)?$/i.exec(cell)?.[1].replace(",", "."));
  const wavelength = Math.round((terahertz - channelFrequency(0)) * 10);
  return wavelength >= 0 && Math.abs(channelFrequency(wavelength) - terahertz) < 1e-6 ? wavelength : undefined;
}

/** The slots, counted from 0, of a cell such as `4`, `4 to 6` or `1 3 9`. */
export function parseSlots(cell: string): number[] | undefined {
  const slots: number[] = [];
  for (const piece of cell.replace(/ ?(?:to|\.\.|[-\u2013]) ?/gi, "-").split(/[ ,;+]+/)) {
    const match = /^0*([1-9]\d{0,5})(?:\.0+|-0*([1-9]\d{0,5}))?$/.exec(piece);
    const [first, last] = [Number(match?.[1]), Number(match?.[2] ?? match?.[1])];
    if (!(first <= last) || slots.length + last - first >= SIZE_LIMITS.slots) return undefined;
    for (let slot = first; slot <= last; slot++) slots.push(slot - 1);
  }
  return slots;
}
