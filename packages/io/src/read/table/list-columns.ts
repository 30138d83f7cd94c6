import { findRate, type Rate } from "@ring/model";
import { unitWithin } from "../bandwidth.ts";
import { COLUMN_ROLES, type ColumnRole, type ReadOptions } from "../options.ts";
import { type Remarks, refuse, refuseOption } from "../remarks.ts";
import { few, quote } from "../wording.ts";
import { isAmount, isDash, isNumeric } from "./amounts.ts";
import { headingKey, type Meaning, meaningOf, rateCounted } from "./headings.ts";
import { type ListShape, namedColumn } from "./list-header.ts";
import { cellAt, columnLetters, firstFilled, isComment, widthOf } from "./sheet.ts";

/** Where a list keeps each thing. */
export type Columns = Partial<Record<ColumnRole | "frequency", number>> & {
  from: number;
  to: number;
  /** The columns that each count one rate. */
  perRate: [column: number, rate: Rate][];
  /** Whether the count's heading leaves open that it holds traffic. */
  vague: boolean;
};

interface Column {
  index: number;
  /** For messages. */
  label: string;
  stack: string[];
  meaning?: Meaning;
  /** Some of its cells that are not empty. */
  sample: string[];
}

const SAMPLE_CELLS = 100_000;
const mostly = ({ sample }: Column, test: (cell: string) => unknown) => sample.filter(test).length * 2 > sample.length;
const numeric = (column: Column) => mostly(column, (cell) => isAmount(cell) && !findRate(cell));
const rated = (column: Column) => mostly(column, findRate);

function describe({ headings, body }: ListShape): Column[] {
  const width = Math.max(headings.length, widthOf(body));
  const step = Math.ceil(body.length / Math.min(500, SAMPLE_CELLS / width));
  const rows = body.filter((row, k) => k % step === 0 && !isComment(row));
  return Array.from({ length: width }, (_, index) => {
    const stack = headings[index] ?? [];
    const [own, under, over] = stack;
    const heading = own || under || over;
    const label = heading ? `${quote(heading)} (${columnLetters(index)})` : columnLetters(index);
    const isEnd = (meaning?: Meaning) => meaning === "from" || meaning === "to";
    const inherited = over && (!own || !isEnd(meaningOf(over))) ? meaningOf(over) : undefined;
    const meaning = meaningOf(own ?? "") ?? meaningOf(under ?? "") ?? inherited;
    const sample = rows.map((row) => cellAt(row, index)).filter((cell) => cell && !isDash(cell));
    return { index, label, stack, meaning, sample };
  });
}

/** Decides what each column of a list holds: by the options, then by headings, then by content. */
export function assignColumns(shape: ListShape, options: ReadOptions, remarks: Remarks): Columns {
  const all = describe(shape);
  const free = new Set(all);
  const found: Partial<Record<ColumnRole | "frequency", Column>> = {};
  /** Gives a role to the one free column that passes a test. Several are an error, unless any of them would do. */
  const take = (role: keyof typeof found, test: (column: Column) => unknown, first = false) => {
    if (found[role]) return;
    const fitting = [...free].filter(test);
    if (fitting.length > 1 && !first) {
      const labels = few(fitting.map(({ label }) => label));
      refuse(
        `Columns ${labels} could each be "${role}"; choose one, as with --columns ${role}=${columnLetters(fitting[0].index)}.`,
      );
    }
    if (fitting[0]) found[role] = fitting[0];
    free.delete(fitting[0]);
  };
  const meant = (meaning: Meaning) => (column: Column) => column.meaning === meaning;

  for (const role of COLUMN_ROLES) {
    const name = options.columns?.[role];
    if (name === undefined) continue;
    take(role, ({ index }) => index === namedColumn(name, shape.headings));
    const has = few(
      all.map(({ label }) => label),
      20,
    );
    if (!found[role]) refuseOption(`--columns ${role}=${name} names no free column; the list has ${has}.`);
  }
  const left = shape.body[0] ? firstFilled(shape.body[0]) : 0;
  for (const role of ["from", "to"] as const) {
    if (shape.certain) take(role, meant(role), distinctSpellings(all.filter(meant(role))));
    else take(role, ({ index }) => index >= left, true);
  }
  const { from, to } = found;
  if (!from || !to) refuse("The list's two ends were not found; name them, as with --columns from=A,to=B.");

  const told = found.count ?? found.bandwidth;
  const perRate = [...free].flatMap((column): Columns["perRate"] => {
    const rate = column.stack.slice(0, 2).map(rateCounted).find(Boolean);
    return rate && !told && !rated(column) && free.delete(column) ? [[column.index, rate]] : [];
  });
  for (const role of ["wavelength", "frequency", "direction"] as const) take(role, meant(role), true);
  if (found.wavelength ?? found.frequency) take("slot", meant("slot"), true);
  take("width", meant("width"));
  if (perRate.length === 0) takeAmounts();
  take("id", meant("id"), true);
  take("id", (column) => /^(?:name|amount)$/.test(column.meaning ?? "") && isUnique(column) && !numeric(column), true);
  const vague = found.count !== undefined && !options.columns?.count && found.count.meaning !== "count";

  function takeAmounts(): void {
    const text = (column: Column) => column.sample.length > 0 && !column.sample.some(isAmount);
    const named = (column: Column) => headingKey(column.stack[0] ?? "") === "circuits" && text(column);
    if (!found.bandwidth) take("count", (column) => column.meaning === "count" && !named(column));
    take("rate", (column) => column.meaning === "rate" && (column.sample.length > 0 || !found.count));
    if (!options.columns?.count && !(found.rate && rated(found.rate))) take("bandwidth", meant("bandwidth"));
    if (!found.bandwidth) take("rate", (column) => column.meaning === "name" && column.sample.some(findRate));
    if (!found.bandwidth) take("rate", (column) => !column.meaning && rated(column));
    if (found.bandwidth) return;
    take(
      "count",
      (column) =>
        (column.meaning === "amount" || column.meaning === "slot") &&
        !(text(column) && isUnique(column) && column.sample.length > 1),
    );
    if (found.count || found.slot || (found.rate && shape.certain && shape.header)) return;
    const after = Math.min(from?.index ?? 0, to?.index ?? 0);
    take(
      "count",
      (column) =>
        !column.meaning && column.index > after && column.sample.some(isAmount) && (numeric(column) || !shape.certain),
    );
  }

  const roles = Object.entries(found).map(([role, { label }]) => `${role} is ${label}`);
  const rates = perRate.map(([index, rate]) => `${rate.name} is counted in ${all[index].label}`);
  const account = `Columns: ${[...roles, ...rates].join(", ")}.`;
  const guessed = (!shape.certain && shape.header) || (vague && shape.header && !found.count?.meaning);
  if (guessed) remarks.warn(`Not all headings were understood. ${account} --columns sets others.`);
  else remarks.note(account);
  reportLeftOut([...free], shape, remarks);
  const indexes = Object.fromEntries(Object.entries(found).map(([role, { index }]) => [role, index]));
  return { ...indexes, from: from.index, to: to.index, perRate, vague: vague && shape.header !== undefined };
}

/** `Source ID` beside `Source name` is one end twice over; two columns both headed `From` are two tables. */
function distinctSpellings(columns: Column[]): boolean {
  return new Set(columns.map(({ stack }) => stack.map(headingKey).join())).size === columns.length;
}

function isUnique({ sample }: Column): boolean {
  return sample.length > 0 && new Set(sample).size === sample.length;
}

function reportLeftOut(columns: Column[], shape: ListShape, remarks: Remarks): void {
  const filled = columns.filter(({ sample }) => sample.length > 0);
  const counts = filled.filter(
    (column) => column.meaning !== "other" && column.meaning !== "id" && mostly(column, isAmount),
  );
  const serial = ({ sample }: Column) =>
    sample.length > 2 && sample.every((cell, k) => isNumeric(cell) && Number(cell) === Number(sample[0]) + k);
  const doubtful = counts.filter((column) => !serial(column));
  const labels = (some: Column[]) =>
    few(
      some.map(({ label }) => label),
      10,
    );
  if (doubtful.length > 0 && !shape.certain) {
    refuse(
      `The list has no headings that say what column ${labels(doubtful)} holds; give --columns from=A,to=B,count=C.`,
    );
  }
  if (doubtful.length > 0) {
    remarks.warn(
      `Left out columns that hold numbers or rates: ${labels(doubtful)}. If one is traffic, name it with --columns.`,
    );
  }
  const rest = filled.filter((column) => !doubtful.includes(column));
  if (rest.length > 0) remarks.note(`Left out columns: ${labels(rest)}.`);
}

/** The unit, in Mbit/s, that a column's headings give. */
export function unitOfColumn({ headings }: ListShape, column: number | undefined): number | undefined {
  return unitWithin((headings[column ?? -1] ?? []).join(" ").slice(0, 300));
}
