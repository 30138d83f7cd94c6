import { rmSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { reportApi } from "./api-report.ts";
import { LIBRARIES, scratchFolder } from "./checkout.ts";

test.each(LIBRARIES)("$name exports what its report in api/ says, all of it documented", async (library) => {
  const { report, undocumented } = reportApi(library);
  const remedy = 'If the change is meant, run "npm run api" and add a changeset';
  await expect(report, remedy).toMatchFileSnapshot(`../api/${library.short}.md`);
  expect(undocumented).toEqual([]);
});

test("a report follows types that are not exported, and finds a missing doc comment", () => {
  const folder = scratchFolder({
    "dist/index.d.ts": `
      interface Inner { slots: number }
      interface Outer { inner: Inner }
      interface Unused { spare: true }
      /** Documented. */
      declare function first(options: Outer): void;
      declare const second: 2;
      export { first, second };`,
  });
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const entries = [{ specifier: "sample", types: `${folder}/dist/index.d.ts` }];
  const { report, undocumented } = reportApi({ name: "sample", folder, entries });
  expect(report).toContain("function first(options: Outer): void;");
  expect(report).toContain("slots: number");
  expect(report).not.toContain("Unused");
  expect(undocumented).toEqual(["sample: second"]);
});
