import { expect, test } from "vitest";
import { findChromium } from "./browser/find-chromium.ts";

test("a missing Chromium skips the browser tests, except in CI or when CHROMIUM names it", () => {
  expect(findChromium({ PATH: "" })).toBeUndefined();
  expect(() => findChromium({ PATH: "", CI: "true" })).toThrow("apt-get install chromium");
  expect(() => findChromium({ CHROMIUM: "no-such-program" })).toThrow("does not exist");
  expect(findChromium({ CHROMIUM: process.execPath, CI: "true" })).toBe(process.execPath);
});
