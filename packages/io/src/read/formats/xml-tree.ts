import { enforceLimit } from "../limits.ts";
import { type Attributes, xmlStream } from "./xml.ts";

/** An XML element. */
export interface XmlElement {
  name: string;
  attributes: Attributes;
  children: XmlElement[];
  text: string;
  place: string;
}

/** Parses a document into its root element. */
export function parseXml(text: string): XmlElement {
  const open: XmlElement[] = [{ name: "", attributes: {}, children: [], text: "", place: "" }];
  let count = 0;
  const stream = xmlStream({
    open(name, attributes, _, line) {
      enforceLimit("elements", ++count);
      const element = { name, attributes, children: [], text: "", place: `line ${line}` };
      open[open.length - 1].children.push(element);
      open.push(element);
    },
    close(_, inner) {
      open[open.length - 1].text = inner.trim();
      open.pop();
    },
  });
  // Only the declaration must come first; the blank lines before it still count.
  stream.write(text.replace(/^(\s+)(<\?xml[^>]*>)/, "$2$1"));
  stream.end();
  return open[0].children[0];
}

/** The elements at the end of a path of names. */
export function select(element: XmlElement, ...path: string[]): XmlElement[] {
  return path.reduce(
    (found, name) => found.flatMap(({ children }) => children.filter((child) => child.name === name)),
    [element],
  );
}
