import { KernelError, KernelScope } from "@ring/model/internal";
import { afterEach, expect, it, vi } from "vitest";
import { planRing } from "../../src/index.ts";
import { createKernel } from "../../src/search/adm-sets/kernel.ts";
import { denseProblem, KINDS } from "../seeded-problems.ts";

const problem = denseProblem(KINDS[2], 8, 8);
afterEach(() => vi.restoreAllMocks());

it("uses a kernel's memory again once its scope is closed, with nothing left in it", () => {
  const [first, second] = [new KernelScope(), new KernelScope()];
  const { memory } = first.run(createKernel);
  const fresh = Buffer.from(memory.buffer.slice(0));
  new Uint8Array(memory.buffer).fill(7);
  expect(second.run(createKernel).memory).not.toBe(memory);
  first.close();
  expect(second.run(createKernel).memory).toBe(memory);
  expect(fresh.equals(Buffer.from(memory.buffer))).toBe(true);
});

it("takes no new memory for a run that follows another", async () => {
  await planRing(problem, { iterations: 3, solver: false });
  const made = vi.spyOn(WebAssembly, "Memory");
  await planRing(problem, { iterations: 3, solver: false });
  expect(made).not.toHaveBeenCalled();
});

it("reports a kernel that cannot grow", () => {
  const { Instance } = WebAssembly;
  const memory = new WebAssembly.Memory({ initial: 2, maximum: 2 });
  vi.spyOn(WebAssembly, "Instance").mockImplementation(function inSmallMemory(module) {
    return new Instance(module, { env: { memory } });
  });
  const grow = () => {
    const kernel = createKernel();
    kernel.beginRing(1, 100, 8, 100, 1, 1, 100);
    kernel.beginGroups(1e6, 1e6, 0);
  };
  expect(() => new KernelScope().run(grow)).toThrow(KernelError);
});

it("warns of a kernel that fails in a portfolio within a strategy", async () => {
  vi.spyOn(WebAssembly, "Instance").mockImplementation(function refuse() {
    throw new Error("forbidden");
  });
  const options = { iterations: 5, solver: false, strategies: ["single-line"] };
  const { warnings } = await planRing({ ...problem, hubs: [problem.nodes[0]] }, options);
  expect(warnings).toEqual([expect.stringMatching(/^WebAssembly could not run.*forbidden$/)]);
});

it("does not ask for memory again soon after a refusal", () => {
  const asked = vi.spyOn(WebAssembly, "Memory").mockImplementation(function refuse() {
    throw new RangeError("could not allocate memory");
  });
  const useUpSpares = () => Array.from({ length: 40 }, createKernel);
  // In the past, so that the refusal is over for later tests.
  const clock = vi.spyOn(Date, "now").mockReturnValue(0);
  expect(useUpSpares).toThrow("--disable-wasm-trap-handler");
  expect(createKernel).toThrow("--disable-wasm-trap-handler");
  expect(asked).toHaveBeenCalledOnce();
  asked.mockRestore();
  clock.mockRestore();
  expect(createKernel).not.toThrow();
});
