import { InvalidArgumentError, Option } from "commander";

const DECIMAL = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** A parser for a flag that takes a whole number. */
export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = DECIMAL.test(text) ? Number(text) : Number.NaN;
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    const upTo = most < Number.MAX_SAFE_INTEGER ? ` to ${most}` : "";
    throw new InvalidArgumentError(`Give a whole number from ${least}${upTo}.`);
  };
}

/** Parses a flag that takes any number from 0. */
export function amount(text: string): number {
  if (DECIMAL.test(text) && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("Give a number from 0, such as 5 or 2.5.");
}

/** Parses a flag that takes any number above 0. */
export function positiveAmount(text: string): number {
  if (DECIMAL.test(text) && Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("Give a number above 0, such as 10 or 155.52.");
}

/** Parses a list with commas between its items. An item that holds a comma goes in double quotes, as in CSV. */
export function commaList(text: string): string[] {
  const item = /\s*(?:"((?:[^"]|"")*)"\s*|([^,]*))(,|$)/y;
  const items: string[] = [];
  for (let match = item.exec(text); match; match = match[3] ? item.exec(text) : null) {
    items.push(match[1]?.replaceAll('""', '"') ?? match[2].trim());
  }
  if (items.includes("")) throw new InvalidArgumentError("The list has an empty item; put one comma between items.");
  return items;
}

/** Parses one of a few words, in either case. */
export function oneOf<Word extends string>(words: readonly Word[], text: string): Word {
  const word = words.find((known) => known === text.toLowerCase());
  if (word) return word;
  throw new InvalidArgumentError(`Give ${words.slice(0, -1).join(", ")} or ${words.at(-1)}.`);
}

/** A flag that takes one of a few words. Its description should name them. */
export function choice(flags: string, description: string, words: readonly string[]): Option {
  return new Option(flags, description).argParser((text) => oneOf(words, text));
}

/** A copy without the keys that are undefined, so that a flag left out overrides nothing. */
export function givenOnly<Options extends object>(options: Options): Options {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as Options;
}
