import { fillLines, plainText } from "@ring/io/wording";

/** Latin letters, punctuation and the app's own symbols, which all take one cell. */
const NARROW = /^[ -~·±×¹λ–—…←-↓≥─-●⠀-⣿]*$/;
let segmenter: Intl.Segmenter | undefined;

/**
 * Splits text into terminal cells; a wide character is followed by an empty string. Everything in the terminal app comes
 * through here, so users' text cannot carry an escape sequence.
 */
export function toCells(text: string): string[] {
  if (NARROW.test(text)) return text.split("");
  // The bundler runs a required module at its first use. Setting up its Unicode patterns would delay every command.
  const { default: stringWidth }: typeof import("string-width") = require("string-width");
  segmenter ??= new Intl.Segmenter();
  return [...segmenter.segment(plainText(text))].flatMap(({ segment }) => {
    return Array.from({ length: stringWidth(segment) }, (_, cell) => (cell === 0 ? segment : ""));
  });
}

/** The cells that some text takes. */
export const textWidth = (text: string): number => (NARROW.test(text) ? text : toCells(text)).length;

/** Breaks text, between its words or its given items, into lines of at most `width` cells. */
export function wrap(text: string | readonly string[], width: number): string[] {
  return fillLines(typeof text === "string" ? text.split(" ") : text, width, textWidth);
}
