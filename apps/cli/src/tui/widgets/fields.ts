import { RingError } from "@ring/model";
import type { Canvas } from "../draw/canvas.ts";
import { STYLE } from "../draw/styles.ts";
import { messageOf } from "../wording.ts";
import { TextField } from "./text-field.ts";

/** One row of a form. */
export interface Field {
  readonly label: string;
  readonly help: string;
  /** Whether it is typed in, and not chosen. */
  readonly typed: boolean;
  focus(): void;
  type(key: string): void;
  draw(canvas: Canvas, focused: boolean): void;
}

/** A field with a few values to choose from. */
export class Choice<Value> implements Field {
  readonly typed = false;
  onChange?: () => void;

  constructor(
    readonly label: string,
    readonly help: string,
    private readonly choices: readonly (readonly [value: Value, name: string])[],
    public value: NoInfer<Value>,
  ) {}

  focus(): void {}

  /** Arrows and the space bar step through the choices, and a letter goes to the next one that starts with it. */
  type(key: string): void {
    const index = this.choices.findIndex(([value]) => value === this.value);
    const onward = [...this.choices.slice(index + 1), ...this.choices.slice(0, index + 1)];
    const stepped = key === "left" ? onward.at(-2) : key === "right" || key === " " ? onward[0] : undefined;
    const chosen = stepped ?? onward.find(([, name]) => name[0].toLowerCase() === key.toLowerCase());
    if (!chosen) return;
    this.value = chosen[0];
    this.onChange?.();
  }

  draw(canvas: Canvas, focused: boolean): void {
    const name = this.choices.find(([value]) => value === this.value)?.[1] ?? String(this.value);
    canvas.line(0, 0, focused ? [[`‹ ${name} ›`, STYLE.selected]] : [name]);
  }
}

/** Choices whose values are their names. */
export function named<const Name extends string>(names: readonly Name[]): [Name, string][] {
  return names.map((name) => [name, name]);
}

/** A field whose text is parsed. */
export class Input<Value> implements Field {
  readonly typed = true;
  readonly field: TextField;

  /** @param blank What an empty field means. Without it, the field must be filled in. */
  constructor(
    readonly label: string,
    readonly help: string,
    private readonly parse: (text: string) => Value,
    initial: string | number | undefined,
    private readonly blank?: string,
  ) {
    this.field = new TextField(`${initial ?? ""}`);
  }

  /** The value, or undefined for an empty field. It throws a `RingError` that names the field for bad text. */
  get optional(): Value | undefined {
    return this.field.text.trim() === "" ? undefined : this.value;
  }

  /** The value. It throws a `RingError` that names the field for bad text, or none. */
  get value(): Value {
    const text = this.field.text.trim();
    if (text === "") throw new RingError("invalid-option", `${this.label}: fill this in.`);
    try {
      return this.parse(text);
    } catch (error) {
      throw new RingError("invalid-option", `${this.label}: found "${text}". ${messageOf(error)}`);
    }
  }

  focus(): void {
    this.field.select();
  }

  type(key: string): void {
    this.field.type(key);
  }

  draw(canvas: Canvas, focused: boolean): void {
    if (focused) this.field.draw(canvas, this.blank);
    else canvas.line(0, 0, [this.field.text || [this.blank ?? "", STYLE.muted]]);
  }
}
