import type { Canvas } from "../draw/canvas.ts";
import { STYLE } from "../draw/styles.ts";
import { type Line, widthOf } from "../draw/text.ts";
import type { Binding } from "../widgets/binding.ts";

/** The keys that are worth showing, as many whole ones as fit. The last `pinned` are never left out. */
export function keyLine(bindings: readonly Binding[], width: number, pinned = 0): Line {
  const items = bindings.filter(({ quiet }) => !quiet).map(({ label, does }): Line => [[label, STYLE.key], ` ${does}`]);
  const line = () => items.flatMap((item, index) => [index > 0 ? "  " : "", ...item]);
  while (widthOf(line()) > width && items.length > pinned) items.splice(items.length - pinned - 1, 1);
  return line();
}

/** Draws the tabs, each with its digit. Where the names do not fit, only the chosen tab has one. */
export function drawTabs(canvas: Canvas, titles: readonly string[], chosen: number): void {
  const needed = titles.reduce((sum, title) => sum + title.length + 3, 1);
  const gap = needed + 2 * titles.length <= canvas.width ? 3 : 1;
  let x = 1;
  titles.forEach((title, index) => {
    const name = index === chosen || needed <= canvas.width ? `:${title}` : "";
    const end = canvas.line(x, 0, [[`${index + 1}`, STYLE.key], name]);
    if (index === chosen) canvas.part(x - 1, 0, end - x + 2).restyle(STYLE.selected);
    x = end + gap;
  });
}
