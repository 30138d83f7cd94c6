import { cpSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { execute, linkLibraries, ROOT, scratchFolder } from "./checkout.ts";

// The program compiles and runs against commit 952bc28. If it fails here, correct the packages and leave it as it is.
describe("a program that was written against the first release", () => {
  const folder = scratchFolder();
  let typeErrors = "";

  beforeAll(async () => {
    cpSync(join(ROOT, "test/released-program"), folder, { recursive: true });
    linkLibraries(folder);
    symlinkSync(join(ROOT, "node_modules/@types"), join(folder, "node_modules/@types"));
    typeErrors = await execute(join(ROOT, "node_modules/.bin/tsc"), [], folder).catch(({ message }) => message);
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  test("type-checks against the built declarations", () => {
    expect(typeErrors).toBe("");
  });

  test("gets the same results from the libraries, which print nothing", async () => {
    expect(await execute("sh", ["-c", '"$0" libraries.mjs 2>&1', process.execPath], folder)).toBe("");
  });

  test("gets the same results from the command line", async () => {
    expect(await execute(process.execPath, ["cli.mjs", join(ROOT, "apps/cli/dist/ring.js")], folder)).toBe("");
  });
});
