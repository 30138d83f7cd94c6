import type { Circuit, Plan, Problem, Provenance } from "@ring/model";

/** What `JSON.stringify` leaves raw, although it would act on a terminal or reorder a diff. */
const UNSAFE = /[\x7F-\x9F\u061C\u200E\u200F\u2028-\u202E\u2066-\u2069]/g;

const LINES_PER_PIECE = 500;

function quote(text: string): string {
  return JSON.stringify(text).replace(UNSAFE, (unsafe) => `\\u${unsafe.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function inline(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (Array.isArray(value)) return `[${value.map(inline).join(", ")}]`;
  if (typeof value !== "object" || value === null) return `${value}`;
  const members = membersOf(value);
  return members.length === 0 ? "{}" : `{ ${members.join(", ")} }`;
}

function membersOf(object: object): string[] {
  const members: string[] = [];
  for (const key of Object.keys(object)) {
    const value = object[key as keyof object];
    if (value !== undefined) members.push(`"${key}": ${inline(value)}`);
  }
  return members;
}

/** The last member of an object: a list with one item a line. */
function* listPieces<Item>(
  key: string,
  items: readonly Item[],
  write: (item: Item) => string,
  indent: string,
): Generator<string> {
  yield `${indent}"${key}": [`;
  const separator = `,\n${indent}  `;
  for (let k = 0; k < items.length; k += LINES_PER_PIECE) {
    const lines = items.slice(k, k + LINES_PER_PIECE).map((item) => write(item));
    yield (k === 0 ? separator.slice(1) : separator) + lines.join(separator);
  }
  yield items.length === 0 ? "]\n" : `\n${indent}]\n`;
}

function circuitJson({ demand, wavelength, slots, direction, id, via }: Circuit): string {
  const place = `"wavelength": ${wavelength}, "slots": [${slots.length === 1 ? slots[0] : slots.join(", ")}], "direction": "${direction}"`;
  const onward = via ? `, "via": ${inline(via)}` : "";
  return `{ "demand": ${demand}, ${place}${id === undefined ? "" : `, "id": ${quote(id)}`}${onward} }`;
}

function* problemPieces({ nodes, demands, ...settings }: Problem, indent: string): Generator<string> {
  yield "{\n";
  for (const member of membersOf({ ...settings, nodes })) yield `${indent}  ${member},\n`;
  yield* listPieces("demands", demands, inline, `${indent}  `);
  yield `${indent}}`;
}

/** A problem file, one demand a line. It keeps the order of the keys, so give it what `parseProblem` returns. */
export function* problemJson(problem: Problem): Generator<string> {
  yield* problemPieces(problem, "");
  yield "\n";
}

/** One source, or one wavelength's ADMs, a line. */
function provenanceJson({ date, sources, installed }: Provenance): string {
  const list = (key: string, items: readonly unknown[] | undefined, indent: string) =>
    items && [...listPieces(key, items, inline, indent)].join("").trimEnd();
  const object = (members: (string | undefined)[], indent: string) =>
    `{\n${members.filter(Boolean).join(",\n")}\n${indent}}`;
  const equipment = [list("adms", installed?.adms, "      "), list("switching", installed?.switching, "      ")];
  return object(
    [
      date && `    "date": ${quote(date)}`,
      list("sources", sources, "    "),
      installed && `    "installed": ${object(equipment, "    ")}`,
    ],
    "  ",
  );
}

/** A plan file: the summary first, where a reader looks, then one demand or circuit a line. */
export function* planJson({ format, version, summary, problem, lines, circuits, provenance }: Plan): Generator<string> {
  yield `{\n  ${membersOf({ format, version, summary }).join(",\n  ")},\n`;
  if (provenance) yield `  "provenance": ${provenanceJson(provenance)},\n`;
  yield `  "problem": `;
  yield* problemPieces(problem, "  ");
  yield lines ? `,\n  "lines": ${inline(lines)},\n` : ",\n";
  yield* listPieces("circuits", circuits, circuitJson, "  ");
  yield "}\n";
}
