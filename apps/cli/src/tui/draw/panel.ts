import type { Canvas } from "./canvas.ts";
import { STYLE, type Style } from "./styles.ts";
import { type Line, widthOf } from "./text.ts";

/** What a panel's border says. */
export interface PanelOptions {
  title: string | Line;
  /** At the top right, if there is room. */
  aside?: string;
  /** At the bottom right, if there is room. */
  foot?: string;
  border?: Style;
}

/** Draws a border round a canvas, and returns the space inside, less a column of padding on each side. */
export function drawPanel(canvas: Canvas, { title, aside, foot, border = STYLE.muted }: PanelOptions): Canvas {
  const { width, height } = canvas;
  const rule = "─".repeat(Math.max(0, width - 2));
  canvas.text(0, 0, `╭${rule}╮`, border);
  for (let y = 1; y < height - 1; y++) for (const x of [0, width - 1]) canvas.text(x, y, "│", border);
  canvas.text(0, height - 1, `╰${rule}╯`, border);
  const heading: Line = typeof title === "string" ? [[title, STYLE.strong]] : title;
  const end = canvas.part(0, 0, width - 2).line(2, 0, [" ", ...heading, " "]);
  const note = (text: string | undefined, y: number, from: number) => {
    const x = width - 4 - widthOf(text ?? "");
    if (text && x > from) canvas.text(x, y, ` ${text} `, STYLE.muted);
  };
  note(aside, 0, end);
  note(foot, height - 1, 1);
  return insidePanel(canvas);
}

/** The space that `drawPanel` leaves inside. */
export function insidePanel(canvas: Canvas): Canvas {
  return canvas.part(2, 1, canvas.width - 4, canvas.height - 2);
}

/** Dims the screen and opens a panel in its middle, with room inside for `width` by `height` cells if it has them. */
export function drawPopup(screen: Canvas, width: number, height: number, options: PanelOptions): Canvas {
  screen.restyle(STYLE.muted);
  const [outerWidth, outerHeight] = [Math.min(width + 4, screen.width), Math.min(height + 2, screen.height)];
  const [x, y] = [(screen.width - outerWidth) >> 1, (screen.height - outerHeight) >> 1];
  const popup = screen.part(x, y, outerWidth, outerHeight);
  popup.clear();
  return drawPanel(popup, { border: STYLE.accent, ...options });
}

/** The width inside a popup: as wanted, or what the screen allows. */
export function popupWidth(screen: Canvas, wanted: number): number {
  return Math.min(wanted, screen.width - 8);
}

/** Splits a canvas into a left part of the given width, and the rest. */
export function splitColumns(canvas: Canvas, left: number): [Canvas, Canvas] {
  return [canvas.part(0, 0, left), canvas.part(left, 0)];
}

/** Splits a canvas into a top part of the given height, and the rest. */
export function splitRows(canvas: Canvas, top: number): [Canvas, Canvas] {
  return [canvas.part(0, 0, canvas.width, top), canvas.part(0, top)];
}
