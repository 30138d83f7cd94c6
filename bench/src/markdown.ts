import { availableParallelism, cpus } from "node:os";
import { plainText } from "@ring/io";

/** A table whose first column is text, and whose others are figures. */
export function markdownTable(titles: readonly string[], rows: readonly (readonly (string | number)[])[]): string {
  const line = (cells: readonly (string | number)[]) => `| ${cells.map(markdownText).join(" | ")} |`;
  return [line(titles), `|---|${"---:|".repeat(titles.length - 1)}`, ...rows.map(line)].join("\n");
}

/** Text that stays text in Markdown, or a number to at most one decimal. */
export function markdownText(cell: string | number): string {
  if (typeof cell === "number") return cell.toLocaleString("en-US", { maximumFractionDigits: 1 });
  return plainText(cell).replace(/[\\|<>*_`[\]]/g, "\\$&");
}

/** What the figures were measured on. */
export function describeMachine(): string {
  const processor = cpus()[0]?.model.trim() ?? process.arch;
  return `Node ${process.versions.node} on ${process.platform}, ${availableParallelism()} cores of ${processor}`;
}
