import { enforceNodeLimit, foldName } from "../node-names.ts";
import type { ReadOptions } from "../options.ts";
import { refuse } from "../remarks.ts";
import { isAmount, isDash, isNumeric } from "./amounts.ts";
import { meaningOf } from "./headings.ts";
import { HEADER_SEARCH_ROWS } from "./list-header.ts";
import { cellAt, firstFilled, isComment, isTotal, type Row, type Sheet, widthOf } from "./sheet.ts";

/** A matrix's parts. Without labels, its nodes are numbered. */
export interface MatrixShape {
  layout: "matrix";
  sheet: Sheet;
  titles: Row[];
  /** The row that names the columns, with each name above its values. */
  header?: Row;
  /** The column that names the rows. */
  labels?: number;
  /** The first column of values. */
  left: number;
  body: Row[];
  /** Whether rows and columns are both named. */
  certain: boolean;
}

/** Whether a cell could stand on a diagonal and mean nothing. */
export function isVoid(cell: string): boolean {
  return /^(?:|0+(?:[.,]0*)?(?:e[+-]?0+)?|x+|\*|\\|\/|n\/?a|nan|inf)$/i.test(cell) || isDash(cell);
}

const isValue = (cell: string) => isVoid(cell) || isAmount(cell);

/** Finds a matrix whose rows and columns carry the same names, with its header `within` the first rows. */
export function findLabelledMatrix(
  sheet: Sheet,
  options: ReadOptions,
  within = HEADER_SEARCH_ROWS,
): MatrixShape | undefined {
  for (const [at, row] of sheet.rows.slice(0, within).entries()) {
    const below = sheet.rows.slice(at + 1, at + 41).filter((other) => other.cells.length > 1 || !isComment(other));
    if (below.length === 0) break;
    const start = Math.min(...below.map(firstFilled));
    for (const labels of [start, start + 1]) {
      const header = alignHeader(sheet, row, labels, below);
      if (!namesRows(header, labels, below, options)) continue;
      const [titles, body] = [sheet.rows.slice(0, at), sheet.rows.slice(at + 1)];
      return { layout: "matrix", sheet, titles, header, labels, left: labels + 1, body, certain: true };
    }
    // Below a row of numbers there are only more numbers, unless it numbers the columns of a header to come.
    if (row.cells.length > 2 && row.cells.every(isValue) && below[0].cells.every(isValue)) break;
  }
  return undefined;
}

/** A header may lack the corner cell, or in spaced text spread it over several words. */
function alignHeader(sheet: Sheet, row: Row, labels: number, below: Row[]): Row {
  let { cells } = row;
  const corner = cellAt(row, labels);
  const isFirstNode = corner !== "" && below.some((other) => foldName(cellAt(other, labels)) === foldName(corner));
  const repeated = cells.slice(labels + 1).includes(corner);
  const short = widthOf(below) > cells.length && new Set(below.map(({ raw }) => raw.length)).size === 1;
  const isCornerWord = (cell: string) => /^(?:[/\\|>#-]+|from|to|source|destination)$/i.test(cell);
  if (labels === 0 && corner && !repeated && (isValue(corner) ? isFirstNode && short : isFirstNode))
    cells = ["", ...cells];
  else if (sheet.separator === " " && labels === 0) {
    const words = cells.findIndex((cell) => !isCornerWord(cell));
    if (words > 1) cells = [cells.slice(0, words).join(" "), ...cells.slice(words)];
    // A lower triangle without its diagonal has no row for the first node.
    else if (
      words === 0 &&
      !isValue(corner) &&
      foldName(cellAt(row, 1)) === foldName(cellAt(below[0], 0)) &&
      below[0].cells.length === 2 &&
      below.length === cells.length - 1 &&
      !isVoid(cellAt(below[0], 1))
    )
      cells = ["", ...cells];
  }
  return cells === row.cells ? row : { ...row, cells, raw: cells };
}

function namesRows(header: Row, labels: number, below: Row[], options: ReadOptions): boolean {
  const across = header.cells.slice(labels + 1, labels + 2000).filter((cell) => cell && !isTotal(cell));
  const valued = below.filter((row) => row.cells.length > labels + 1 && !isTotal(cellAt(row, labels)));
  const down = below.map((row) => cellAt(row, labels)).filter((cell) => cell && !isTotal(cell));
  const names = new Set(across.map(foldName));
  const shared = new Set(down.map(foldName).filter((name) => names.has(name))).size;
  const cells = valued.flatMap((row) => row.cells.slice(labels + 1, labels + 41));
  if (across.length === 0 || cells.filter(isValue).length * 2 < cells.length) return false;
  const corner = cellAt(header, labels);
  if (!across.every((cell) => isNumeric(cell) || isVoid(cell))) {
    const triangle =
      shared === 1 && across.length === 2 && down.length === 2 && !across.some(isAmount) && !meaningOf(across[0]);
    const told =
      options.layout === "matrix" &&
      valued.length > 0 &&
      across.length + labels + 1 >= widthOf(valued) - 1 &&
      !down.every(isValue) &&
      !across.some(isNumeric);
    return (shared >= 2 && shared * 2 >= Math.min(names.size, down.length, 40)) || triangle || told;
  }
  // Numbers for names: the first row and column of a symmetric matrix without names agree as well.
  if (
    names.size < across.length ||
    shared < Math.max(2, Math.min(names.size, down.length) - 1) ||
    new Set(down).size < down.length
  )
    return false;
  if (!isValue(corner)) return true;
  const rising = across.every((cell, k) => k === 0 || Number(cell) > Number(across[k - 1]));
  const counting = across.every((cell, k) => Number(cell) === Number(across[0]) + k) && Number(across[0]) <= 1;
  if (corner === "" && (rising || valued.every((row, k) => cellAt(row, labels + 1 + k) !== ""))) return true;
  if (options.layout === "matrix" || (corner !== "" && !(counting && across.length > 2))) return false;
  refuse(
    `Row ${header.number} and the first column could be node numbers or traffic. If they name the nodes, write ` +
      '"from/to" in the corner cell; if they are traffic, give --layout matrix.',
  );
}

/** Finds a square or triangle of numbers with names on one side at most. */
export function findBareMatrix(sheet: Sheet, options: ReadOptions): MatrixShape | undefined {
  const rows = sheet.rows.filter((row) => !isComment(row));
  const holdsValues = ({ cells }: Row, from: number) => {
    const filled = cells.slice(from).filter(Boolean);
    return filled.filter((cell) => isNumeric(cell) || isVoid(cell)).length * 2 > filled.length;
  };
  const isLabelled = (row: Row) =>
    !isValue(row.cells[firstFilled(row)]) &&
    row.cells.length > firstFilled(row) + 2 &&
    holdsValues(row, firstFilled(row) + 1);
  const start = rows
    .slice(0, HEADER_SEARCH_ROWS)
    .findIndex((row) => isLabelled(row) || (isValue(row.cells[firstFilled(row)]) && holdsValues(row, 0)));
  if (start < 0) return undefined;
  const end = rows.findLastIndex((row) => row.cells.some((cell) => cell && isValue(cell)));
  const body = rows.slice(start, end + 1);
  const margin = body.reduce((least, row) => Math.min(least, firstFilled(row)), Infinity);
  const labels = body.every((row) => !isValue(cellAt(row, margin))) ? margin : undefined;
  const left = labels === undefined ? margin : margin + 1;
  const [size, width] = [body.length, widthOf(body) - left];
  const padded = body.every(({ raw }) => raw.length - left >= size);
  if (
    size < 2 ||
    (width !== size && !(padded && width === size - 1 && body.every((row, k) => cellAt(row, left + k) === "")))
  )
    return undefined;
  if (labels === undefined && body.slice(0, 40).some((row) => !holdsValues(row, left) && !row.cells.some(isAmount)))
    return undefined;
  if (size <= 4 && options.layout !== "matrix" && !isSurelyMatrix(body, left, labels)) return undefined;
  enforceNodeLimit(size);
  const above = rows[start - 1];
  const named = above && above.cells.slice(left).filter(Boolean).length === size && above.cells.length === left + size;
  const header = named && (sheet.separator !== " " || labels === undefined) ? above : undefined;
  const titles = sheet.rows.filter((row) => row !== header && row.number < body[0].number);
  return { layout: "matrix", sheet, titles, header, labels, left, body, certain: false };
}

/** A few rows of three or four cells may as well be a list. */
function isSurelyMatrix(body: Row[], left: number, labels: number | undefined): boolean {
  const diagonalVoid = body.every((row, k) => isVoid(cellAt(row, left + k)));
  const numbers = body.every((row) => row.cells.slice(left).every((cell) => isNumeric(cell) || isVoid(cell)));
  const ragged = body.some((row) => row.cells.slice(left).filter(Boolean).length < body.length);
  if (diagonalVoid || (numbers && (ragged || body.length === 4 || labels !== undefined))) return true;
  if (!numbers) return false;
  refuse(
    `Rows ${body[0].number} to ${body[body.length - 1].number} could be a matrix or a list of from, to and count; give --layout matrix or --layout list.`,
  );
}
