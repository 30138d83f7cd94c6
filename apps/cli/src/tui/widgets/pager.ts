import type { Canvas } from "../draw/canvas.ts";
import { STYLE } from "../draw/styles.ts";
import type { Line } from "../draw/text.ts";
import { Cursor } from "./cursor.ts";

/** Lines that scroll when there are too many for their canvas. */
export class Pager {
  private hidden = 0;
  /** The first line on screen. */
  readonly top = new Cursor(() => this.hidden + 1);

  get scrolls(): boolean {
    return this.hidden > 0;
  }

  draw(canvas: Canvas, lines: readonly Line[]): void {
    const room = lines.length > canvas.height ? canvas.height - 1 : canvas.height;
    this.hidden = Math.max(0, lines.length - room);
    this.top.window(room);
    const { index } = this.top;
    canvas.lines(lines.slice(index, index + room));
    const more = [index > 0 && `↑ ${index} more`, index < this.hidden && `↓ ${this.hidden - index} more`];
    canvas.text(0, room, more.filter(Boolean).join("  "), STYLE.accent);
  }
}
