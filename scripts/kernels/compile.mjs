// Compiles the `kernel` folder of the current package to WebAssembly, and writes it as a module in the folder given, so
// that no bundler has a file to lose.
import { readFile, writeFile } from "node:fs/promises";
import asc from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";

const FLAGS =
  "-O3 --runtime stub --enable simd --noAssert --uncheckedBehavior always --use abort= --importMemory".split(" ");
/** Larger than the compiler's own limit, since Node 20 does not inline calls within WebAssembly. */
const INLINE_SIZE = 60;
const [folder, ...options] = process.argv.slice(2);

const inlineSmallFunctions = {
  afterCompile(module) {
    binaryen.setAlwaysInlineMaxSize(INLINE_SIZE);
    module.runPasses(["simplify-locals", "vacuum", "merge-blocks", "remove-unused-brs", "inlining-optimizing"]);
  },
};

// With `--debug`, a CPU profile shows the names of the kernel's functions.
const { error } = await asc.main(["index.ts", "--outFile", "kernel.wasm", ...FLAGS, ...options], {
  stderr: process.stderr,
  transforms: [inlineSmallFunctions],
  readFile: (name) => readFile(`kernel/${name}`, "utf8").catch(() => null),
  writeFile(_, binary) {
    const base64 = Buffer.from(binary).toString("base64");
    return writeFile(
      `${folder}/kernel-binary.ts`,
      `// Written by scripts/kernels/compile.mjs.\nexport const KERNEL_BASE64: string = "${base64}";\n`,
    );
  },
});
if (error) throw error;
