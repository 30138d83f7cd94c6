import { foldName } from "../node-names.ts";
import type { ReadOptions } from "../options.ts";
import { isNumeric } from "./amounts.ts";
import { givenRole, HEADER_SEARCH_ROWS, isValue, type ListShape, namedColumn } from "./list-header.ts";
import { cellAt, firstFilled, isComment, type Row, type Sheet } from "./sheet.ts";

const filledCells = ({ cells }: Row) => cells.filter(Boolean).length;

/** Finds a list whose headings, if it has any, are not understood: by the options, or as from, to and amount. */
export function findPlainList(sheet: Sheet, options: ReadOptions): ListShape | undefined {
  const rows = sheet.rows.filter((row) => !isComment(row));
  const named = rows
    .slice(0, HEADER_SEARCH_ROWS)
    .findIndex((row) => row.cells.some((cell) => cell.length > 3 && givenRole(cell, options)));
  const start = named >= 0 ? named + 1 : firstDemand(sheet, rows, options);
  if (start < 0) return undefined;
  const body = sheet.rows.slice(start < rows.length ? sheet.rows.indexOf(rows[start]) : sheet.rows.length);
  const above = rows[start - 1];
  const header =
    above && (named >= 0 || (filledCells(above) >= 2 && above.cells.length >= body[0].cells.length))
      ? above
      : undefined;
  const titles = sheet.rows.slice(0, sheet.rows.length - body.length).filter((row) => row !== header);
  const headings = header?.cells.map((cell) => [cell]) ?? [];
  const certain = Boolean(options.columns?.from && options.columns.to);
  return { layout: "list", sheet, titles, header, headings, body, certain };
}

function firstDemand(sheet: Sheet, rows: Row[], options: ReadOptions): number {
  const { columns = {} } = options;
  const told = options.layout === "list" || Object.keys(columns).length > 0;
  const head = rows.slice(0, HEADER_SEARCH_ROWS);
  const given = [columns.from, columns.to].map((name) => (name ? namedColumn(name, []) : undefined));
  const endsOf = (row: Row) => given.map((column, k) => column ?? firstFilled(row) + k);
  /** Whether a row names a node of the rows below it. */
  const sharesNode = (at: number) => {
    const below = rows
      .slice(at + 1, at + 200)
      .flatMap((row) => endsOf(row).map((column) => foldName(cellAt(row, column))));
    const own =
      sheet.separator === " "
        ? rows[at].cells.slice(0, 20)
        : endsOf(rows[at]).map((column) => cellAt(rows[at], column));
    return filledCells(rows[at]) >= 2 && own.some((name) => name && below.includes(foldName(name)));
  };
  let start = head.findIndex((row, at) => {
    const next = rows[at + 1] ?? row;
    const valued = row.cells.some(
      (cell, column) => !endsOf(row).includes(column) && isValue(cell, cellAt(next, column)),
    );
    const title = sheet.separator === " " && row.cells.length !== next.cells.length && !isNumeric(row.cells[0]);
    return filledCells(row) >= 3 && valued && (!title || sharesNode(at));
  });
  if (start < 0 && told) {
    start = head.findIndex((row) => filledCells(row) >= 2);
    // With no amounts to go by, a first row of names that never come again is taken for headings.
    if (start >= 0 && start + 2 < rows.length && !sharesNode(start) && sharesNode(start + 1)) return start + 1;
  }
  // A row that names the nodes of those below is a demand with a bad value, and no heading.
  while (
    start > 0 &&
    sharesNode(start - 1) &&
    (sheet.separator !== " " || rows[start - 1].cells.length <= rows[start].cells.length)
  )
    start--;
  return start;
}
