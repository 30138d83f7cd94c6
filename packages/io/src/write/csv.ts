/** One cell of a table. An absent value leaves it empty. */
export type CsvCell = string | number | boolean | null | undefined;

/** What a spreadsheet would run as a formula, and the mark itself, so that taking it off again is never ambiguous. */
const NEEDS_MARK = /^[=+\-@\t\r']/;
const NEEDS_QUOTES = /[",;\t\r\n]|^[\s#]\S|^\s|\s$/;

function csvCell(cell: CsvCell): string {
  if (typeof cell !== "string") return `${cell ?? ""}`;
  const text = NEEDS_MARK.test(cell) ? `'${cell}` : cell;
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/**
 * Writes rows as CSV, each ended by a line feed. Text that a spreadsheet would take for a formula gets a leading `'`;
 * numbers, negative ones too, are written as they are.
 */
export function writeCsv(rows: Iterable<readonly CsvCell[]>): string {
  let text = "";
  for (const row of rows) text += `${row.map(csvCell).join(",")}\n`;
  return text;
}

/** The bytes of a CSV file. Excel reads UTF-8 only after a byte-order mark, so text beyond ASCII gets one. */
export function csvBytes(text: string): Uint8Array {
  return new TextEncoder().encode(/\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text);
}
