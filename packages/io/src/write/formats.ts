import { RingError } from "@ring/model";

/** The formats that a plan can be written in. Each is also the extension of its files. */
export const EXPORT_FORMATS = ["json", "csv", "xlsx", "svg", "html"] as const;

/** A format that a plan can be written in. */
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

/**
 * The format that a file's extension names, in either case. `.htm` counts as `.html`.
 * @throws RingError `invalid-option` for any other extension.
 */
export function formatOfPath(path: string): ExportFormat {
  const extension = /\.([^./\\]+)$/.exec(path)?.[1].toLowerCase();
  const format = EXPORT_FORMATS.find((known) => known === (extension === "htm" ? "html" : extension));
  if (format) return format;
  const message = `Cannot tell which format to write from ${JSON.stringify(path)}`;
  throw new RingError("invalid-option", `${message}; end the name in .json, .csv, .xlsx, .svg or .html.`);
}
