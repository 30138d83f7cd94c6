import { readFileSync } from "node:fs";
import { defineConfig } from "tsup";

type Exports = Record<string, string | { "@ring/source"?: string; default?: string }>;

const { exports }: { exports: Exports } = JSON.parse(readFileSync("package.json", "utf8"));

/** Builds a library. Its entry points are the `@ring/source` files that its package.json exports with a build. */
export default defineConfig({
  entry: Object.values(exports).flatMap((target) =>
    typeof target === "string" || !target.default ? [] : (target["@ring/source"] ?? []),
  ),
  format: "esm",
  target: "es2023",
  // `npm run typecheck` checks the sources, so the build does not check them again for each package that imports them.
  dts: { compilerOptions: { noCheck: true } },
  sourcemap: true,
  // The packages hold their sources, which the maps name.
  esbuildOptions(options) {
    options.sourcesContent = false;
  },
  clean: true,
  removeNodeProtocol: false,
});
