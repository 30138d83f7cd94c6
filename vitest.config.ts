import { readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { defineConfig } from "vitest/config";
import shared from "./vitest.shared.ts";

const inRoot = (path: string) => join(import.meta.dirname, path);

const sourceTests = [...readdirSync(inRoot("packages")).map((name) => `packages/${name}`), "apps/cli", "bench"].flatMap(
  (folder) =>
    readdirSync(inRoot(`${folder}/test`), { recursive: true, encoding: "utf8" })
      .filter((file) => /\.test\.tsx?$/.test(file))
      .map((file) => `${folder}/test/${file.replaceAll("\\", "/")}`),
);

/** A mock takes effect only on a module that is not loaded yet, and would outlive its file. */
const mocking = sourceTests.filter((file) =>
  /\bvi\.(mock|doMock|resetModules)\(/.test(readFileSync(inRoot(file), "utf8")),
);

/** Every test, in one pool of processes. Projects start in the order of their names, which puts the longest files first. */
export default defineConfig({
  test: {
    // The extra process uses the time in which another waits for a browser, a terminal or a download.
    maxWorkers: availableParallelism() + 1,
    projects: [
      "apps/web",
      // The tests of the workspace as a whole use the built packages, as a user would.
      { test: { name: "checkout", include: ["test/*.test.ts"], testTimeout: 400_000, hookTimeout: 400_000 } },
      { ...shared, test: { ...shared.test, name: "mocks", include: mocking } },
      // These files share their processes, so that each loads and optimises the sources and HiGHS only once.
      {
        test: {
          ...shared.test,
          name: "sources",
          include: sourceTests,
          exclude: mocking,
          isolate: false,
          // Node itself loads the other packages' builds. Through vitest, each call between modules is a lookup.
          server: { deps: { external: [/\/packages\/\w+\/dist\//] } },
        },
      },
    ],
  },
});
