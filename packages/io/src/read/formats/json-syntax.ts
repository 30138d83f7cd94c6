import { RingError } from "@ring/model";
import { enforceLimit } from "../limits.ts";
import { quote } from "../wording.ts";

const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/**
 * Parses JSON after a pass of its own over the text, because `JSON.parse` gives no line on some engines, sets no
 * limit on nesting or size, and silently keeps the last of two equal keys.
 */
export function parseJson(text: string): unknown {
  new JsonScanner(text).scan();
  return JSON.parse(text);
}

class JsonScanner {
  private at = 0;
  private values = 0;
  private readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  scan(): void {
    this.value(1);
    if (this.peek() !== undefined) this.expected("the end of the file");
  }

  /** The next character that is not white space. */
  private peek(): string | undefined {
    for (; ; this.at++) {
      const code = this.text.charCodeAt(this.at);
      if (code !== 32 && code !== 10 && code !== 13 && code !== 9) return this.text[this.at];
    }
  }

  private value(depth: number): void {
    enforceLimit("depth", depth);
    enforceLimit("values", ++this.values);
    const first = this.peek();
    if (first === '"') this.string();
    else if (first === "[") this.members("]", depth);
    else if (first === "{") this.members("}", depth, new Set());
    else if (!this.skip(SCALAR)) this.expected("a value");
  }

  private members(close: string, depth: number, keys?: Set<string>): void {
    this.at++;
    if (this.peek() !== close) {
      for (; ; this.at++) {
        if (keys) this.key(keys);
        this.value(depth + 1);
        if (this.peek() !== ",") break;
      }
      if (this.peek() !== close) this.expected(`a comma or ${close}`);
    }
    this.at++;
  }

  private key(keys: Set<string>): void {
    if (this.peek() !== '"') this.expected("a key in double quotes, with no comma after the last one");
    const start = this.at;
    this.string();
    const key = this.text.slice(start + 1, this.at - 1);
    if (keys.has(key)) this.fail(`the key ${quote(key)} is given twice; keep one`, start);
    keys.add(key);
    if (this.peek() !== ":") this.expected("a colon");
    this.at++;
  }

  private string(): void {
    for (this.at++; ; ) {
      const code = this.text.charCodeAt(this.at);
      if (code === 34) break;
      if (!(code >= 32)) this.expected("a closing quote");
      if (code !== 92) this.at++;
      else if (!this.skip(ESCAPE)) this.expected("an escape such as \\\\ or \\n");
    }
    this.at++;
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  private expected(wanted: string): never {
    const word = /^(?:[\w.+-]+|.)/s.exec(this.text.slice(this.at, this.at + 20))?.[0];
    this.fail(`found ${word === undefined ? "the end of the file" : quote(word)}; expected ${wanted}`, this.at);
  }

  private fail(message: string, at: number): never {
    let [row, start] = [1, 0];
    for (let k = 0; k < at; k++) {
      if (this.text[k] !== "\n" && (this.text[k] !== "\r" || this.text[k + 1] === "\n")) continue;
      row++;
      start = k + 1;
    }
    const place = `line ${row}, column ${at - start + 1}`;
    throw new RingError("invalid-input", "The JSON is not well formed:", [{ place, message }]);
  }
}
