import { cpSync, readdirSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { execute, LIBRARIES, ROOT, scratchFolder, writeFiles } from "./checkout.ts";

const esbuild = createRequire(realpathSync(join(ROOT, "node_modules/tsup/package.json")))("esbuild");
const PACKAGES = [...LIBRARIES.map(({ short }) => short), "cli"];
/** What consumer/bundled.mjs reports. */
const PLANNED = { warnings: [], solved: true, refusal: "unsupported", valid: true };
const home = scratchFolder();
const tarballs = join(home, "tarballs");
const tarballOf = (short) =>
  join(
    tarballs,
    readdirSync(tarballs).find((file) => file.startsWith(`ring-${short}-`)),
  );

/** Installs some of the tarballs, with npm, in an empty folder. */
async function consumerOf(name, packages) {
  const folder = join(home, name);
  writeFiles(folder, { "package.json": { private: true, type: "module" } });
  cpSync(join(ROOT, "test/consumer"), folder, { recursive: true });
  await execute("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", ...packages.map(tarballOf)], folder);
  return folder;
}

// This packs what is built already: another build would take dist/ from under the other tests.
beforeAll(() => {
  const args = ["--filter=./packages/*", "--filter=@ring/cli", "pack", "--pack-destination", tarballs];
  return execute(join(ROOT, "node_modules/.bin/pnpm"), args, ROOT);
});
afterAll(() => rmSync(home, { recursive: true, force: true }));

test.each(PACKAGES)("the tarball of @ring/%s passes publint", async (short) => {
  const tarball = new Uint8Array(readFileSync(tarballOf(short))).buffer;
  const { messages, pkg } = await publint({ pack: { tarball }, level: "warning" });
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
});

test("@ring/model and @ring/bounds work alone", async () => {
  const folder = await consumerOf("alone", ["model", "bounds"]);
  expect(readdirSync(join(folder, "node_modules/@ring"))).toEqual(["bounds", "model"]);
  // The Fano plane covers the 21 pairs of 7 nodes with 7 triangles.
  expect(JSON.parse(await execute("node", ["bounds-alone.mjs"], folder))).toEqual({ adms: 21, wavelengths: 7 });
});

describe("with every tarball installed", () => {
  let folder = "";
  const specifiers = LIBRARIES.flatMap(({ entries }) => entries.map(({ specifier }) => specifier));
  beforeAll(async () => {
    folder = await consumerOf("all", PACKAGES);
  });

  test("every subpath can be imported, and prints nothing", async () => {
    writeFiles(folder, { "imports.mjs": specifiers.map((specifier) => `import "${specifier}";`).join("\n") });
    expect(await execute("sh", ["-c", "node imports.mjs 2>&1"], folder)).toBe("");
  });

  test("@ring/groom plans with threads and the LP bound", async () => {
    expect(JSON.parse(await execute("node", ["bundled-node.mjs"], folder))).toEqual({ ...PLANNED, workers: 2 });
  });

  test("calls share a few workers, which do not keep the process alive", async () => {
    const { started, ...rest } = JSON.parse(await execute("node", ["many-calls.mjs"], folder));
    expect(started).toBeGreaterThanOrEqual(1);
    expect(started).toBeLessThanOrEqual(Math.min(16, availableParallelism()));
    expect(rest).toEqual({ ended: 0, plans: 1, inOtherContext: 0 });
  });

  test.runIf(process.platform === "linux")(
    "ring plans under a ulimit -v that leaves no room for all its threads",
    async () => {
      const line = 'ulimit -v 2000000; exec node_modules/.bin/ring plan "$0" --threads 6 --iterations 1 --json';
      const plan = JSON.parse(await execute("sh", ["-c", line, join(ROOT, "examples/metro.json")], folder));
      expect(plan.circuits).toHaveLength(96);
    },
  );

  test.each([
    { entry: "bundled-node.mjs", platform: "node", format: "cjs", file: "bundle.cjs" },
    { entry: "bundled-node.mjs", platform: "node", format: "esm", file: "bundle.mjs" },
    { entry: "bundled-page.mjs", platform: "browser", format: "iife", file: "bundle.js" },
  ])("a bundle for $platform as $format works with no other file", async ({ entry, platform, format, file }) => {
    const away = join(home, `${platform}-${format}`);
    const options = { entryPoints: [join(folder, entry)], outfile: join(away, file), bundle: true, platform, format };
    expect((await esbuild.build(options)).warnings).toEqual([]);
    expect(/Copyright .* HiGHS/.test(readFileSync(options.outfile, "utf8"))).toBe(true);
    // Without `process`, the libraries take Node for a browser.
    const page = ["-e", `console.log; Response; delete globalThis.process; require("./${file}")`];
    expect(JSON.parse(await execute("node", platform === "node" ? [file] : page, away))).toEqual({
      ...PLANNED,
      ...(platform === "node" && { workers: 2 }),
    });
  });

  test.each([
    { user: "Node", module: "NodeNext", lib: ["ES2023"], types: ["node"] },
    { user: "a bundler for browsers", module: "Preserve", lib: ["ES2023", "DOM"], types: [] },
  ])("the declarations type-check for $user", async ({ module, lib, types }) => {
    const typeRoots = [join(ROOT, "node_modules/@types")];
    const compilerOptions = {
      module,
      lib,
      types,
      typeRoots,
      target: "ES2023",
      strict: true,
      noEmit: true,
      skipDefaultLibCheck: true,
    };
    writeFiles(folder, {
      "subpaths.mts": specifiers.map((specifier, k) => `export * as entry${k} from "${specifier}";`).join("\n"),
      "tsconfig.json": { compilerOptions, files: ["typed.mts", "subpaths.mts"] },
    });
    expect(await execute(join(ROOT, "node_modules/.bin/tsc"), [], folder)).toBe("");
  });

  test("the installed ring plans, and checks its plan", async () => {
    const ring = (line) => execute(join(folder, "node_modules/.bin/ring"), line.split(" "), folder);
    await ring("plan --uniform 7 --slots 3 --threads 2 --time 60 --out plan.json");
    expect(JSON.parse(await ring("check plan.json --json"))).toMatchObject({ valid: true, adms: 21 });
  });
});
