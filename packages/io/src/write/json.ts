import type { Circuit, Plan, Problem } from "@ring/model";

/** What `JSON.stringify` leaves raw, although it would act on a terminal or reorder a diff. */
const UNSAFE = /[\x7F-\x9F\u061C\u200E\u200F\u2028-\u202E\u2066-\u2069]/g;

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
  return Object.entries(object).flatMap(([key, value]) => (value === undefined ? [] : `"${key}": ${inline(value)}`));
}

function block(open: string, lines: readonly string[], close: string, indent: string): string {
  return lines.length === 0 ? open + close : `${open}\n${indent}  ${lines.join(`,\n${indent}  `)}\n${indent}${close}`;
}

function circuitJson({ demand, wavelength, slots, direction, id }: Circuit): string {
  const place = `"wavelength": ${wavelength}, "slots": [${slots.join(", ")}], "direction": "${direction}"`;
  return `{ "demand": ${demand}, ${place}${id === undefined ? "" : `, "id": ${quote(id)}`} }`;
}

/** A problem as JSON, one demand a line. It keeps the order of the keys, so give it what `parseProblem` returns. */
export function problemJson({ nodes, demands, ...settings }: Problem, indent = ""): string {
  const list = block("[", demands.map(inline), "]", `${indent}  `);
  return block("{", [...membersOf({ ...settings, nodes }), `"demands": ${list}`], "}", indent);
}

/** A plan as JSON: the summary first, where a reader looks, then one demand or circuit a line. */
export function planJson({ format, version, summary, problem, circuits }: Plan): string {
  const members = [
    ...membersOf({ format, version, summary }),
    `"problem": ${problemJson(problem, "  ")}`,
    `"circuits": ${block("[", circuits.map(circuitJson), "]", "  ")}`,
  ];
  return block("{", members, "}", "");
}
