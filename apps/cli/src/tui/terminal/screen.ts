import { Writable } from "node:stream";

const csi = (...codes: string[]) => codes.map((code) => `\u001b[${code}`).join("");

/** The alternate screen, with no cursor, no wrapping, and pasted text marked as such. */
const ENTER = csi("?1049h", "?25l", "?7l", "?2004h");
const LEAVE = csi("0m", "?2004l", "?7h", "?25h", "?1049l");

/**
 * The stream that ink writes whole frames to. It passes on only the rows that changed, in one synchronised update.
 * Left to itself, ink clears the terminal and its scrollback for each frame that fills the screen, which flickers.
 */
export class Screen extends Writable {
  private frame: string[] = [];
  private painted: string[] = [];
  private entered = false;

  constructor(private readonly terminal: NodeJS.WriteStream) {
    super({ decodeStrings: false });
  }

  get columns(): number {
    return this.terminal.columns || 80;
  }

  get rows(): number {
    return this.terminal.rows || 24;
  }

  /** Takes over the terminal. */
  enter(): void {
    if (!this.entered) this.terminal.write(ENTER);
    this.entered = true;
    this.repaint();
  }

  /** Gives the terminal back as it was. Frames that come later are not shown. */
  leave(): void {
    if (this.entered) this.terminal.write(LEAVE);
    this.entered = false;
  }

  /** Paints every row again, for a terminal whose contents are no longer known. */
  repaint(): void {
    this.painted = [];
    this.paint();
  }

  override _write(frame: string, _encoding: string, done: () => void): void {
    if (frame !== "") this.frame = frame.split("\n");
    this.paint();
    done();
  }

  private paint(): void {
    if (!this.entered) return;
    const rows = Array.from({ length: this.rows }, (_, y) => this.frame[y] ?? "");
    const changes = rows.map((row, y) => (row === this.painted[y] ? "" : csi(`${y + 1};1H`, "0m", "2K") + row));
    this.painted = rows;
    if (changes.some(Boolean)) this.terminal.write(csi("?2026h") + changes.join("") + csi("?2026l"));
  }
}
