// HiGHS's npm package finds its WebAssembly file by `import.meta.url`, and imports `node:module`. Bundlers lose the first
// and refuse the second. So the libraries' builds hold a copy of HiGHS that needs neither.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";

const WASM = createRequire(new URL("../../packages/bounds/", import.meta.url)).resolve("highs/runtime");

/** The changes to HiGHS's loader. The build fails if a release of HiGHS no longer has one of these texts. */
const PATCHES = [
  ['const{createRequire}=await import("node:module");', ""],
  ["createRequire(import.meta.url)", "process.getBuiltinModule"],
  ["_scriptName=import.meta.url", '_scriptName=""'],
  ['new URL("highs.wasm",import.meta.url).href', '"highs.wasm"'],
  ["var wasmBinary;", 'var wasmBinary=Module["wasmBinary"];'],
  ["function getBinarySync(file){", "function getBinarySync(file){if(wasmBinary)return wasmBinary;"],
];

const ENTRY = `
import { decodeBase64 } from "@ring/model/internal";
import start from "highs-loader";

export default async function (options) {
  if (options.locateFile) return start(options);
  const { default: base64 } = await import("highs-binary");
  const reader = new Blob([decodeBase64(base64)]).stream().pipeThrough(new DecompressionStream("gzip")).getReader();
  const wasmBinary = new Uint8Array(${readFileSync(WASM).length});
  for (let at = 0, part; !(part = await reader.read()).done; at += part.value.length) wasmBinary.set(part.value, at);
  return start({ ...options, wasmBinary });
}`;

function loader() {
  const licence = readFileSync(join(dirname(WASM), "../LICENSE"), "utf8");
  let text = readFileSync(join(dirname(WASM), "highs.mjs"), "utf8");
  for (const [found, wanted] of PATCHES) {
    if (!text.includes(found)) throw new Error(`HiGHS's loader no longer has ${found}; update embed-highs.mjs.`);
    text = text.replace(found, wanted);
  }
  return `/*! highs-js and HiGHS\n${licence}*/\n${text}`;
}

/** @type {Record<string, () => string>} */
const MODULES = {
  highs: () => ENTRY,
  "highs-loader": loader,
  "highs-binary": () => gzipSync(readFileSync(WASM)).toString("base64"),
};

/**
 * Makes `import("highs")` give that copy.
 * @type {NonNullable<import("tsup").Options["esbuildPlugins"]>[number]}
 */
export const embedHighs = {
  name: "embed-highs",
  setup(build) {
    build.onResolve({ filter: /^highs(-loader|-binary)?$/ }, ({ path }) => ({ path, namespace: "highs" }));
    build.onLoad({ filter: /./, namespace: "highs" }, ({ path }) => ({
      contents: MODULES[path](),
      loader: path === "highs-binary" ? "text" : "js",
      resolveDir: process.cwd(),
    }));
  },
};
