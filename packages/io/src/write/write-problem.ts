import { type ProblemInput, parseProblem, RingError } from "@ring/model";
import { problemCsv } from "./circuit-list.ts";
import { csvBytes } from "./csv.ts";
import { problemJson } from "./json.ts";
import { utf8 } from "./utf8.ts";

/**
 * Checks a problem and writes it as a problem file, or as a CSV list of demands. `readProblem` reads both back.
 * @throws RingError `unsupported` for another format, or what `parseProblem` throws.
 */
export function writeProblem(problem: ProblemInput, format: "json" | "csv"): Uint8Array {
  if (format === "json") return utf8(problemJson(parseProblem(problem)));
  if (format === "csv") return csvBytes(problemCsv(parseProblem(problem)));
  throw new RingError("unsupported", `A problem cannot be written as ${format}; choose json or csv.`);
}
