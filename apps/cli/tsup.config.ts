import { copyFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { defineConfig } from "tsup";

const HIGHS = resolve("src/highs.ts");

/** Bundles the program with all that it imports, so that it installs anywhere and loads each part only when needed. */
export default defineConfig({
  entry: { ring: "src/ring.ts", "node-worker": "src/node-worker.ts" },
  format: "esm",
  target: "node20",
  splitting: true,
  clean: true,
  removeNodeProtocol: false,
  // ink imports this only when DEV is set.
  external: ["react-devtools-core"],
  env: { NODE_ENV: "production" },
  // CommonJS dependencies call `require` for Node's own modules.
  banner: {
    js: 'import { createRequire as createNodeRequire } from "node:module"; const require = createNodeRequire(import.meta.url);',
  },
  esbuildPlugins: [
    {
      name: "highs",
      setup: (build) =>
        build.onResolve({ filter: /^highs$/ }, ({ importer }) => (importer === HIGHS ? undefined : { path: HIGHS })),
    },
  ],
  esbuildOptions(options) {
    options.conditions = ["@ring/source"];
  },
  async onSuccess() {
    const wasm = createRequire(import.meta.url).resolve("highs/runtime");
    copyFileSync(wasm, "dist/highs.wasm");
    copyFileSync(resolve(wasm, "../../LICENSE"), "dist/highs.LICENSE.txt");
  },
});
