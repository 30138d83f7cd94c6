import type { Canvas } from "../draw/canvas.ts";
import { STYLE } from "../draw/styles.ts";
import { fit, type Line, shortNames, widest } from "../draw/text.ts";
import type { Cursor } from "./cursor.ts";

/** A grid with a column for each node, which scrolls both ways under its headings. */
export interface Grid {
  rows: Cursor;
  columns: Cursor;
  corner: string;
  nodes: readonly string[];
  rowTitleWidth: number;
  rowTitle(row: number): string;
  /** The least width of a column. */
  narrowest?: number;
  /** Columns fill the canvas, and names start at their left edges. */
  spans?: boolean;
  /** A line `width` cells wide. */
  cell(row: number, column: number, width: number): Line;
  /** Figures in a last column and a last row. */
  totals?: { title: string; row(row: number): string; column(column: number): string };
}

/** Draws a grid, and returns the cell under its cursors. Arrows show where there is more. */
export function drawGrid(canvas: Canvas, grid: Grid): Canvas {
  const { rows, columns, nodes, totals, rowTitleWidth } = grid;
  const left = rowTitleWidth + 2;
  const totalsWidth = totals ? Math.max(6, totals.title.length + 1) : 0;
  const room = canvas.width - left - totalsWidth - 1;
  const wanted = grid.spans ? 28 : Math.min(16, Math.max(6, widest(nodes) + 2));
  const width = Math.max(grid.narrowest ?? 4, Math.min(wanted, Math.floor(room / nodes.length)));
  const across = columns.window(Math.floor(room / width));
  const down = rows.window(canvas.height - (totals ? 2 : 1));
  const right = left + across.length * width;
  const names = shortNames(nodes, width - 1);
  const titleStyle = (chosen: boolean) => (chosen ? STYLE.key : STYLE.muted);

  canvas.text(0, 0, fit(grid.corner, rowTitleWidth), STYLE.muted);
  across.forEach((column, place) => {
    const x = left + place * width;
    canvas.text(x, 0, fit(names[column], width, grid.spans ? "left" : "centre"), titleStyle(column === columns.index));
    if (totals) canvas.text(x, down.length + 1, fit(totals.column(column), width, "centre"), STYLE.strong);
  });
  down.forEach((row, place) => {
    canvas.text(0, place + 1, fit(grid.rowTitle(row), rowTitleWidth), titleStyle(row === rows.index));
    const cells = across.flatMap((column) => grid.cell(row, column, width));
    canvas.line(left, place + 1, cells);
    if (totals) canvas.text(right + 1, place + 1, fit(totals.row(row), totalsWidth, "right"), STYLE.strong);
  });
  if (totals) {
    canvas.text(right + 1, 0, fit(totals.title, totalsWidth, "right"), STYLE.muted);
    canvas.text(0, down.length + 1, fit(totals.title, rowTitleWidth), STYLE.muted);
  }
  if (across[0] > 0) canvas.text(left - 1, 0, "←", STYLE.accent);
  if (across[0] + across.length < nodes.length) canvas.text(right, 0, "→", STYLE.accent);
  if (down[0] > 0) canvas.text(left - 2, 1, "↑", STYLE.accent);
  if (down[0] + down.length < rows.count()) canvas.text(left - 2, down.length, "↓", STYLE.accent);

  const chosen = canvas.part(left + (columns.index - across[0]) * width, 1 + rows.index - down[0], width, 1);
  chosen.restyle(STYLE.selected);
  return chosen;
}
