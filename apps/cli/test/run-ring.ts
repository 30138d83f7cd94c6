import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

/** The built program. Build it first, with `npx tsup`. */
export const RING = fileURLToPath(new URL("../dist/ring.js", import.meta.url));

const EXAMPLES = fileURLToPath(new URL("../../../examples", import.meta.url));

/** A folder for one test, holding a copy of `examples/` and the given files, in which the built program can be run. */
export function workFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "ring-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name) => join(folder, name);
  const write = (name, content) =>
    writeFileSync(path(name), typeof content === "string" ? content : JSON.stringify(content));
  cpSync(EXAMPLES, path("examples"), { recursive: true });
  for (const [name, content] of Object.entries(files)) write(name, content);

  /** `args` is a list, or a line that is split at its spaces. */
  const ring = (args, options = {}) => {
    const list = typeof args === "string" ? args.split(" ").filter(Boolean) : args;
    const settings = { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 28, ...options };
    const { status, stdout, stderr } = spawnSync(process.execPath, [RING, ...list], settings);
    return { status, stdout, stderr };
  };
  return { folder, path, write, ring, read: (name) => readFileSync(path(name), "utf8") };
}
