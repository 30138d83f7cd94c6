import type { Canvas } from "../draw/canvas.ts";
import { STYLE } from "../draw/styles.ts";
import { tail } from "../draw/text.ts";
import { isCharacter } from "./binding.ts";

const segmenter = new Intl.Segmenter();
const characters = (text: string) => Array.from(segmenter.segment(text), ({ segment }) => segment);

/** One line of text that is being typed. */
export class TextField {
  private before = "";
  private after = "";
  /** While the text is selected, typing replaces it. */
  private selected = false;

  constructor(text = "") {
    this.select(text);
  }

  get text(): string {
    return this.before + this.after;
  }

  /** Replaces the text, with the caret at its end. */
  set text(text: string) {
    [this.before, this.after, this.selected] = [text, "", false];
  }

  /** Selects the whole text. */
  select(text = this.text): void {
    this.text = text;
    this.selected = text !== "";
  }

  /** Types a character, or obeys an editing key. */
  type(key: string): void {
    if (key === "ctrl-u" || (this.selected && (isCharacter(key) || key === "delete"))) this.text = "";
    const [last, next] = [characters(this.before).at(-1) ?? "", characters(this.after)[0] ?? ""];
    const [shorter, rest] = [this.before.slice(0, this.before.length - last.length), this.after.slice(next.length)];
    if (isCharacter(key)) this.before += key;
    else if (key === "backspace") this.before = shorter;
    else if (key === "delete") this.after = rest;
    else if (key === "ctrl-w") this.before = this.before.replace(/[^\s/]*[\s/]*$/, "");
    else if (key === "left") [this.before, this.after] = [shorter, last + this.after];
    else if (key === "right") [this.before, this.after] = [this.before + next, rest];
    else if (key === "home" || key === "ctrl-a") [this.before, this.after] = ["", this.text];
    else if (key === "end" || key === "ctrl-e") [this.before, this.after] = [this.text, ""];
    this.selected = false;
  }

  /** Draws the text in one row, scrolled to its caret. */
  draw(canvas: Canvas, placeholder = ""): void {
    const [caret = " ", ...rest] = characters(this.after);
    const x = canvas.text(0, 0, tail(this.before, canvas.width - 1), this.selected ? STYLE.selected : STYLE.plain);
    if (this.selected) return;
    const end = canvas.text(x, 0, caret, STYLE.cursor);
    if (this.text === "") canvas.line(end, 0, [[placeholder, STYLE.muted]]);
    else canvas.text(end, 0, rest.join(""));
  }
}
