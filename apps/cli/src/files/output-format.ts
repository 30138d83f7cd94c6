import { extname } from "node:path";
import { RingError } from "@ring/model";

/**
 * The one of `formats` that a path's extension names, in either case.
 * @throws RingError `invalid-option` for any other, which names `what` was to be written.
 */
export function outputFormat<Format extends string>(path: string, what: string, formats: readonly Format[]): Format {
  const format = formats.find((known) => `.${known}` === extname(path).toLowerCase());
  if (format) return format;
  const endings = formats.map((known) => `.${known}`).join(" or ");
  throw new RingError("invalid-option", `Cannot write ${what} as ${path}; end the name in ${endings}.`);
}
