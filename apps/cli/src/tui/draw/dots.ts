import type { Canvas } from "./canvas.ts";
import type { Style } from "./styles.ts";

/** A place on a canvas, in cells. The middle of the top left cell is `[0.5, 0.5]`. */
export type Point = readonly [x: number, y: number];

/** `[row][column]`: the bit of each of a Braille character's eight dots. */
const BITS = [
  [0x01, 0x08],
  [0x02, 0x10],
  [0x04, 0x20],
  [0x40, 0x80],
];

/** Draws curves in Braille dots, two across and four down in each cell. */
export class Dots {
  private readonly cells: Uint8Array;

  constructor(private readonly canvas: Canvas) {
    this.cells = new Uint8Array(canvas.width * canvas.height);
  }

  /** Traces `at` from 0 to 1 in so many steps. */
  curve(at: (share: number) => Point, steps: number, style: Style): void {
    for (let step = 0; step <= steps; step++) this.dot(at(step / Math.max(1, steps)), style);
  }

  /** A straight line, with a dot at every `spacing` dots along it. */
  line([x, y]: Point, [endX, endY]: Point, style: Style, spacing = 1): void {
    const steps = Math.ceil(Math.max(2 * Math.abs(endX - x), 4 * Math.abs(endY - y)) / spacing);
    this.curve((share) => [x + share * (endX - x), y + share * (endY - y)], steps, style);
  }

  private dot([x, y]: Point, style: Style): void {
    const { width, height } = this.canvas;
    if (!(x >= 0 && y >= 0 && x < width && y < height)) return;
    const [column, row] = [Math.floor(x), Math.floor(y)];
    const cell = row * width + column;
    this.cells[cell] |= BITS[Math.floor(4 * (y - row))][Math.floor(2 * (x - column))];
    this.canvas.text(column, row, String.fromCharCode(0x2800 + this.cells[cell]), style);
  }
}
