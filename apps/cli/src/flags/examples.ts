/** The end of a command's help, for `addHelpText("after", ...)`. Each key is a command line, and its value a caption. */
export function examples(captions: Record<string, string>): string {
  const entries = Object.entries(captions).map(([line, caption]) => `  # ${caption}\n  ${line}`);
  return `\nExamples:\n${entries.join("\n\n")}`;
}
