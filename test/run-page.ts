import { chmodSync, cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { execute, linkLibraries, plainEnvironment, ROOT, scratchFolder, writeFiles } from "./checkout.ts";

const FENCE = /^( *)(`{3,})(\w*)[^\n`]*\n(.*?)^ *\2 *$/gms;

/** The `sh` and `js` blocks of a Markdown page, in order. */
export function runnableBlocks(markdown) {
  return [...markdown.matchAll(FENCE)]
    .filter(([, , , language]) => language === "sh" || language === "js")
    .map(({ 1: indent, 3: language, 4: code, index }) => ({
      language,
      code: code.replace(new RegExp(`^${indent}`, "gm"), ""),
      line: markdown.slice(0, index).split("\n").length,
    }));
}

/**
 * Runs a page's blocks in order, in one empty folder with a copy of `examples/`, where the built `ring` is on the path
 * and the built packages can be imported. It rejects at the first command that fails.
 */
export async function runPage(markdown) {
  const home = scratchFolder({ "bin/ring": '#!/bin/sh\nexec "$RING_NODE" "$RING_PROGRAM" "$@"\n' });
  try {
    chmodSync(join(home, "bin/ring"), 0o755);
    linkLibraries(home);
    const work = join(home, "work");
    cpSync(join(ROOT, "examples"), join(work, "examples"), { recursive: true });
    const env = { ...plainEnvironment(), RING_NODE: process.execPath, RING_PROGRAM: `${ROOT}apps/cli/dist/ring.js` };
    env.PATH = `${home}/bin:${env.PATH}`;

    for (const { language, code, line } of runnableBlocks(markdown)) {
      const file = `block-at-line-${line}.${language === "js" ? "mjs" : "sh"}`;
      writeFiles(work, { [file]: code });
      if (language === "js") await execute(process.execPath, [file], work, env);
      else await execute("bash", ["-eux", "-o", "pipefail", file], work, env);
    }
  } finally {
    rmSync(home, { recursive: true, force: true });
  }
}
