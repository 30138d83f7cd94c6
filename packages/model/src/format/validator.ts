import { type Fault, RingError, type RingErrorCode, show } from "../errors.ts";
import { LEFT_TO_CHECKER, type Schema } from "./schema.ts";

/** Listing more than this only costs memory. */
const MAX_FAULTS = 10_000;

/** A quick reader for the items of a long list. It returns undefined for an item that needs the schema. */
export interface Shortcut {
  items: Schema;
  read(value: unknown): unknown;
}

/** Reads untrusted JSON by a schema. A bad value is noted and left undefined, so that all errors are found at once. */
export class Validator {
  private readonly faults: Fault[] = [];
  /** The keys and indexes that lead to the value being read. */
  private readonly path: (string | number)[] = [];
  /** What to call the whole value. */
  private readonly root: string;
  private readonly shortcut: Shortcut | undefined;

  constructor(root: string, shortcut?: Shortcut) {
    this.root = root;
    this.shortcut = shortcut;
  }

  fault(place: string, message: string): void {
    if (this.faults.length < MAX_FAULTS) this.faults.push({ place, message });
  }

  /** A copy of a value, with its defaults filled in. It has the type `Shape` only once `finish` has returned. */
  read<Shape>(schema: Schema, value: unknown): Shape {
    if (schema.anyOf) return value === null ? (null as Shape) : this.read(schema.anyOf[0], value);
    const wanted = whatIsWanted(schema, value);
    if (wanted) return this.reject(`found ${show(value)}; give ${wanted}`) as Shape;
    if (schema.properties) return this.readObject(schema, value as Record<string, unknown>) as Shape;
    return (schema.items ? this.readList(schema, schema.items, value as unknown[]) : value) as Shape;
  }

  /** Throws if anything so far was wrong. */
  finish(code: RingErrorCode, summary: string): void {
    if (this.faults.length > 0) throw new RingError(code, summary, this.faults);
  }

  private readObject(schema: Schema, given: Record<string, unknown>) {
    const { properties = {} } = schema;
    for (const key of Object.keys(given)) {
      if (Object.hasOwn(properties, key)) continue;
      this.reject(`unknown key ${show(key)}; remove it or use one of ${Object.keys(properties).join(", ")}`);
    }
    const copy: Record<string, unknown> = {};
    const members = membersOf(schema);
    for (let k = 0; k < members.length; k++) {
      const { key, fallback, required } = members[k];
      const found = given[key];
      const value = found === undefined ? fallback : found;
      if (value !== undefined || required) copy[key] = this.readAt(key, members[k].schema, value);
    }
    return copy;
  }

  private readList({ minItems = 0, uniqueItems, $comment }: Schema, items: Schema, given: unknown[]): unknown[] {
    const shortcut = this.shortcut?.items === items ? this.shortcut : undefined;
    const copy: unknown[] = [];
    for (let k = 0; k < given.length; k++) copy.push(shortcut?.read(given[k]) ?? this.readAt(k, items, given[k]));
    if ($comment === LEFT_TO_CHECKER) return copy;
    if (copy.length < minItems) this.reject(`found ${copy.length}; give at least ${minItems}`);
    if (!uniqueItems) return copy;
    const seen = new Set<unknown>();
    for (const [index, item] of copy.entries()) {
      if (item !== undefined && seen.has(item)) this.reject(`${show(item)} is listed twice; give each once`, index);
      seen.add(item);
    }
    return copy;
  }

  private readAt(step: string | number, schema: Schema, value: unknown): unknown {
    this.path.push(step);
    const copy = this.read(schema, value);
    this.path.pop();
    return copy;
  }

  private reject(message: string, ...further: number[]): undefined {
    const steps = [...this.path, ...further].map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`));
    this.fault(steps.join("").replace(/^\./, "") || this.root, message);
  }
}

const MEMBERS = new WeakMap<Schema, { key: string; schema: Schema; fallback: unknown; required: boolean }[]>();

/** The properties of an object's schema as a list, which is quicker to go through. */
function membersOf(object: Schema) {
  const known = MEMBERS.get(object);
  if (known) return known;
  const members = Object.entries(object.properties ?? {}).map(([key, schema]) => {
    return { key, schema, fallback: schema.default, required: object.required?.includes(key) === true };
  });
  MEMBERS.set(object, members);
  return members;
}

/** What to give in place of a value that does not fit a schema; undefined if it fits. */
function whatIsWanted(schema: Schema, value: unknown): string | undefined {
  const { type, minimum = -Infinity, maximum = Infinity } = schema;
  const choices = type === "boolean" ? [true, false] : schema.enum;
  if (choices) return choices.includes(value) ? undefined : choices.map(show).join(" or ");
  if (type === "array") return Array.isArray(value) ? undefined : "a list";
  if (type === "object") return typeof value === "object" && value && !Array.isArray(value) ? undefined : "an object";
  if (type === "string") return typeof value === "string" && value !== "" ? undefined : "text in quotes";
  if (type === undefined) return undefined;
  if (schema.$comment === LEFT_TO_CHECKER) return typeof value === "number" ? undefined : "a number";
  const inRange = typeof value === "number" && value >= minimum && (type === "integer" || value <= maximum);
  if (type === "integer") return inRange && Number.isInteger(value) ? undefined : `a whole number from ${minimum}`;
  return inRange ? undefined : `a number from ${minimum}${maximum < Infinity ? ` to ${maximum}` : ""}`;
}
