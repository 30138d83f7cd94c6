import { plainText } from "@ring/io/internal/wording";
import stringWidth from "string-width";
import { type Line, piecesOf } from "./print.ts";

/** Characters of one column each, which need no look-up. */
const NARROW = /^[ -~·λ●○█░–→×]*$/;

/** The columns that a line fills on a terminal. */
export function widthOf(line: Line): number {
  let width = 0;
  for (const piece of piecesOf(line)) {
    const text = typeof piece === "string" ? piece : piece.text;
    width += NARROW.test(text) ? text.length : stringWidth(plainText(text));
  }
  return width;
}

/** Breaks text between words into lines of at most `width` columns. A longer word gets a line of its own. */
export function wrap(text: string, width: number): string[] {
  return fill(text.split(" "), width);
}

/** Fills lines of at most `width` columns with items, a space between them, and never breaks an item. */
export function fill(items: readonly string[], width: number): string[] {
  const lines: string[] = [];
  let used = Infinity;
  for (const item of items) {
    const needed = widthOf(item);
    if (used + 1 + needed > width) {
      lines.push(item);
      used = needed;
    } else {
      lines[lines.length - 1] += ` ${item}`;
      used += 1 + needed;
    }
  }
  return lines;
}
