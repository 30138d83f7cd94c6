import { RingError } from "@ring/model";
import { SaxesParser } from "saxes";
import { enforceLimit } from "../limits.ts";

const STEP = 65_536;

/** An element's attributes, by their names as written. */
export type Attributes = Record<string, string | undefined>;

/** Receives a document's elements, by name without the namespace prefix. `path` lists those around the element. */
export interface XmlVisitor {
  open?(name: string, attributes: Attributes, path: readonly string[], line: number): void;
  /** `text` is what stood since the last tag. */
  close?(name: string, text: string, path: readonly string[]): void;
}

/** Parses XML in pieces, keeping nothing. A DOCTYPE is refused, so no entity is ever expanded or fetched. */
export function xmlStream(visitor: XmlVisitor, summary = "The XML is not well formed:") {
  const parser = new SaxesParser({ position: true, xmlns: false } as const);
  const path: string[] = [];
  let text = "";
  const fail = (message: string) => {
    throw new RingError("invalid-input", summary, [{ place: `line ${parser.line}, column ${parser.column}`, message }]);
  };
  const gather = (piece: string) => {
    text += piece;
  };
  let [attributeCount, sinceTag] = [0, 0];
  parser.on("error", (error) => fail(error.message.replace(/^\d+:\d+: |\.$/g, "").slice(0, 200)));
  parser.on("doctype", () => fail("found a DOCTYPE, which may declare entities and is not read; remove it"));
  parser.on("text", gather);
  parser.on("cdata", gather);
  parser.on("attribute", () => enforceLimit("attributes", ++attributeCount));
  parser.on("opentag", (tag) => {
    const name = tag.name.slice(tag.name.indexOf(":") + 1);
    visitor.open?.(name, tag.attributes, path, parser.line);
    enforceLimit("depth", path.push(name));
    text = "";
    [attributeCount, sinceTag] = [0, 0];
  });
  parser.on("closetag", () => {
    const name = path.pop() ?? "";
    visitor.close?.(name, text, path);
    text = "";
  });
  const write = (piece: string) => {
    for (let at = 0; at < piece.length; at += STEP) {
      const step = piece.slice(at, at + STEP);
      sinceTag += step.length;
      parser.write(step);
      enforceLimit("text", sinceTag);
    }
  };
  return { write, end: () => void parser.close() };
}
