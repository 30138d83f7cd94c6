import { foldName } from "../node-names.ts";
import type { Remarks } from "../remarks.ts";
import { rowList } from "../wording.ts";
import { isAmount, isNumeric } from "./amounts.ts";
import { meaningOf } from "./headings.ts";
import type { Columns } from "./list-columns.ts";
import type { ListShape } from "./list-header.ts";
import { cellAt, firstFilled, isComment, isTotal, placeOf, type Row } from "./sheet.ts";

type Aside = "comment" | "demand commented out" | "total" | "repeated header" | "note";

/** The rows of a list that are demands. `exact` says that a name may start with `#`. */
export function demandRows(shape: ListShape, columns: Columns, exact: boolean, remarks: Remarks): Row[] {
  const { body, header, sheet } = shape;
  const ends = (row: Row) => [cellAt(row, columns.from), cellAt(row, columns.to)];
  const paired = body.filter((row) => ends(row).every(Boolean));
  const plain = paired.filter((row) => !isComment(row));
  const names = new Set<string>();
  for (const row of plain) for (const name of ends(row)) names.add(name);
  // A mark that starts every row, or a node's name elsewhere, is part of the data.
  const marked = (row: Row) =>
    isComment(row) &&
    !names.has(row.cells[firstFilled(row)]) &&
    (plain.length > 0 || /^(?:# |#$|\/\/)/.test(row.cells[firstFilled(row)]));
  const headerKey = header && ends(header).map(foldName).join();

  const asideOf = (row: Row): Aside | undefined => {
    const [from, to] = ends(row);
    if (exact && from && to) return undefined;
    if (marked(row))
      return from && to && (names.has(to) || row.cells.some(isAmount)) ? "demand commented out" : "comment";
    if (from && to && !names.has(from)) return undefined;
    if (from && to && !isTotal(from) && !isTotal(to)) {
      if (!header || from.length !== cellAt(header, columns.from).length) return undefined;
      return [from, to].map(foldName).join() === headerKey && !row.cells.some(isNumeric)
        ? "repeated header"
        : undefined;
    }
    if (from && to) return [from, to].every((name) => isTotal(name) || name === "-") ? "total" : undefined;
    if (row.cells.some((cell) => isTotal(cell) || /^total\b|\btotal:?$/i.test(cell))) return "total";
    if (!from && !to && row === body.at(-1) && sumsUp(row, plain)) return "total";
    const filled = row.cells.filter(Boolean);
    // A demand typed with another separator is one cell too.
    const words = filled[0].split(/[;,| ]+/);
    const demandLike =
      names.has(filled[0]) ||
      isAmount(filled[0]) ||
      (words.some((word) => names.has(word)) && isAmount(words[words.length - 1]));
    return filled.length === 1 && !demandLike ? "note" : undefined;
  };

  const lengths = body
    .slice(0, 200)
    .map(({ raw }) => raw.length)
    .sort((x, y) => x - y);
  const usual = lengths[(lengths.length - 1) >> 1];
  const width = { usual, most: header ? Math.max(shape.headings.length, header.raw.length) : usual };
  const skipped = new Map<Aside, number[]>();
  const rows = body.filter((row) => {
    const aside = asideOf(row);
    if (aside === "repeated header" && row.cells.map(foldName).join() !== header?.cells.map(foldName).join()) {
      remarks.fault(placeOf(sheet, row), "a second table starts here, with other headings; give it a file of its own");
    }
    if (aside) skipped.get(aside)?.push(row.number) ?? skipped.set(aside, [row.number]);
    return !aside && fits(shape, columns, width, row, remarks);
  });
  for (const [aside, numbers] of skipped) {
    const text = `Skipped ${rowList(numbers)} (${aside}).`;
    if (aside === "comment" || aside === "total") remarks.note(text);
    else remarks.warn(aside === "repeated header" ? `${text} The tables were read as one.` : text);
  }
  return rows;
}

/** Whether each cell of a row is the sum of those above it. */
function sumsUp(row: Row, above: Row[]): boolean {
  const sum = (column: number) => above.reduce((total, other) => total + Number(cellAt(other, column)), 0);
  return row.cells.every((cell, column) => cell === "" || Math.abs(Number(cell) - sum(column)) < 1e-6);
}

/** Whether a row's cells stand under their headings. A stray comma or space moves them along. */
function fits(
  { sheet, header }: ListShape,
  columns: Columns,
  { usual, most }: { usual: number; most: number },
  row: Row,
  remarks: Remarks,
): boolean {
  const [from, to] = [cellAt(row, columns.from), cellAt(row, columns.to)];
  if (header && /^(?:to|dest|dst|target)/i.test(from) && meaningOf(to) === "from" && !row.cells.some(isAmount)) {
    remarks.fault(placeOf(sheet, row), "a second table starts here, with other headings; give it a file of its own");
    return false;
  }
  if (sheet.separator !== "," && sheet.separator !== " ") return true;
  // `1,500` without quotes pushes an empty cell off the end of its row.
  const next = (columns.count ?? columns.bandwidth ?? Infinity) + 1;
  const pushed = row.raw.length > Math.max(most, usual) && /^\d+$/.test(cellAt(row, next));
  if (row.cells.length <= most && !pushed) return true;
  const remedy = sheet.separator === "," ? "a name or number that holds a comma" : "a name that holds a space";
  const found = `found ${row.raw.length} cells for the list's ${most} columns`;
  remarks.fault(placeOf(sheet, row), `${found}; put ${remedy} in quotes, or give the column a heading`);
  return false;
}
