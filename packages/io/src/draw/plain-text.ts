const BREAKS = /\r\n|[\t\n\r\u2028\u2029]/g;
const UNSAFE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\uFFFE\uFFFF]/gu;

/**
 * Makes a user's text safe to show on one line, on a terminal or anywhere else. Tabs and line breaks become spaces.
 * Other control characters, those that reorder text and those that XML forbids become `�`.
 */
export function plainText(text: string): string {
  return text.replace(BREAKS, " ").replace(UNSAFE, "\uFFFD");
}
