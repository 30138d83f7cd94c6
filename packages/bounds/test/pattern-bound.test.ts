import { describe, expect, test, vi } from "vitest";
import { bestBound, countingBounds } from "../src/index.ts";
import { patternBound } from "../src/lp.ts";
import { allToAll, randomRing, ringOf } from "./rings.ts";

const counted = (ring) => bestBound(countingBounds(ring), "adms");

describe("patternBound", () => {
  test.each([0, 1, 2, 3])("beats counting on kind %i, by rising steps that can be repeated", async (seed) => {
    const ring = randomRing(seed, 9);
    const seen = [counted(ring)];
    const bound = await patternBound(ring, { steps: 150, onBound: ({ value }) => seen.push(value) });
    expect(bound.value).toBeGreaterThan(seen[0]);
    expect(seen).toEqual([...new Set(seen)].sort((x, y) => x - y));
    expect(seen.at(-1)).toBe(bound.value);
    expect(await patternBound(ring, { steps: 150 })).toEqual(bound);
  });

  // A Steiner system or a near miss: the optimum is known, and no bound may pass it.
  test.each([
    [7, 3, 21],
    [8, 3, 31],
    [7, 6, 17],
    [13, 7, 52],
    [16, 12, 60],
  ])("stops at the optimum of all-to-all traffic on %i nodes with %i slots", async (nodes, slots, adms) => {
    expect((await patternBound(allToAll(nodes, slots), { steps: 150 })).value).toBe(adms);
  });

  test("gives the counting bound when it has no time, is aborted, or cannot help", async () => {
    const ring = randomRing(0, 9);
    expect((await patternBound(ring, { seconds: 0 })).value).toBe(counted(ring));
    expect((await patternBound(ring, { signal: AbortSignal.abort() })).value).toBe(counted(ring));
    for (const other of [allToAll(100, 16), ringOf(3, [])]) {
      expect((await patternBound(other, { highsUrl: "never-read.wasm" })).value).toBe(counted(other));
    }
  });

  test("refuses bad limits, and says when HiGHS is missing", async () => {
    await expect(patternBound(allToAll(5, 3), { seconds: -1 })).rejects.toMatchObject({ code: "invalid-option" });
    await expect(patternBound(allToAll(5, 3), { highsUrl: "missing.wasm" })).rejects.toMatchObject({
      code: "unsupported",
      message: expect.stringContaining("missing.wasm"),
    });
  });

  test("reports what needs no HiGHS before it says that HiGHS is missing", async () => {
    const lastBound = async (ring, steps, goal) => {
      const bounds = [];
      const options = { steps, goal, highsUrl: "missing.wasm", onBound: (bound) => bounds.push(bound) };
      await expect(patternBound(ring, options)).rejects.toMatchObject({ code: "unsupported" });
      return bounds.at(-1);
    };
    expect((await lastBound(randomRing(0, 12), 400)).name).toBe("pattern-lp");
    // The degree programme asks for HiGHS within the shorter run, and `covering` must go on.
    const uniform = allToAll(24, 16);
    const { value } = await lastBound(uniform, 60);
    expect((await lastBound(uniform, 400, value + 1)).value).toBe(value + 1);
  });

  test("says when there is no WebAssembly", async () => {
    // Fresh modules have no kernel memory left from the other tests.
    vi.resetModules();
    const lp = await import("../src/lp.ts");
    vi.stubGlobal("WebAssembly", undefined);
    const failure = await lp.patternBound(randomRing(1, 12), { steps: 50 }).catch((error) => error);
    vi.unstubAllGlobals();
    expect(failure).toMatchObject({ code: "unsupported", message: expect.stringContaining("WebAssembly could not") });
  });
});

test("only a solver's run loads HiGHS", async () => {
  const loaded = vi.fn(() => ({}));
  vi.resetModules();
  vi.doMock("highs", loaded);
  const counting = await import("../src/index.ts");
  const lp = await import("../src/lp.ts");
  expect(counting.bestBound(counting.countingBounds(allToAll(7, 3)), "adms")).toBe(21);
  expect(loaded).not.toHaveBeenCalled();
  await lp.patternBound(allToAll(8, 3)).catch(() => {});
  expect(loaded).toHaveBeenCalled();
  vi.doUnmock("highs");
});
