import { defineConfig } from "tsup";

/** The packages stay outside the bundle, so that what is measured is what users import. */
export default defineConfig({
  entry: ["src/bench.ts", "src/run-job.ts", "src/run-calls.ts"],
  format: "esm",
  target: "node20",
  clean: true,
  removeNodeProtocol: false,
});
