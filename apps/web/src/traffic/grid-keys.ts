import type { KeyboardEvent } from "react";

const STEPS: Record<string, [down: number, across: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  Enter: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** The input of a table that a key leads to, if any. Left and right move the caret first, where it can move. */
export function neighbouringInput(event: KeyboardEvent<HTMLInputElement>): HTMLInputElement | undefined {
  const { key, currentTarget: input } = event;
  if (!STEPS[key] || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return undefined;
  const [down, across] = STEPS[key];
  if ((across < 0 && input.selectionStart !== 0) || (across > 0 && input.selectionEnd !== input.value.length)) {
    return undefined;
  }
  const { rows } = input.closest("table") as HTMLTableElement;
  const { rowIndex } = input.closest("tr") as HTMLTableRowElement;
  const { cellIndex } = input.closest("td, th") as HTMLTableCellElement;
  const at = (steps: number) =>
    rows[rowIndex + steps * down]?.cells[cellIndex + steps * across]?.querySelector("input");
  // The diagonal has no input, and is stepped over.
  return at(1) ?? at(2) ?? undefined;
}
