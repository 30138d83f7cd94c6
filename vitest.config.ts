import { defineConfig } from "vitest/config";

/** The tests of the workspace as a whole. They use the built packages, as a user would. */
export default defineConfig({
  test: { include: ["test/*.test.ts"], testTimeout: 400_000, hookTimeout: 400_000, maxWorkers: 2 },
});
