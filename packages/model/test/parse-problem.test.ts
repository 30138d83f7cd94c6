import { expect, test } from "vitest";
import { parseProblem, RingError, SIZE_LIMITS } from "../src/index.ts";

const base = { ring: "bidirectional", slots: 12, nodes: ["A", "B", "C"], demands: [{ from: "A", to: "C", count: 2 }] };
const withDemand = (change) => ({ demands: [{ ...base.demands[0], ...change }] });
const names = (count) => [...base.nodes, ...Array.from({ length: count - 3 }, (_, k) => `N${k}`)];

function refusal(value) {
  try {
    parseProblem(value);
  } catch (error) {
    expect(error).toBeInstanceOf(RingError);
    return error;
  }
  throw new Error("The problem was accepted.");
}

test("fills in the defaults", () => {
  expect(parseProblem(base)).toEqual({
    ...base,
    format: "ring-problem",
    version: 1,
    duplex: true,
    routing: "shortest",
    contiguous: true,
  });
});

test("keeps every field, in a copy that shares nothing with the input", () => {
  const full = {
    ...parseProblem(base),
    ...withDemand({ width: 3, rate: "STS-3c", ids: ["x"] }),
    duplex: false,
    routing: "any",
    contiguous: false,
    limits: { wavelengths: 2, admsPerWavelength: 3 },
    preset: "blsr4",
    line: "OC-12",
    tributary: "STS-1",
  };
  const copy = parseProblem(full);
  expect(copy).toEqual(full);
  for (const part of [(p) => p.nodes, (p) => p.limits, (p) => p.demands[0], (p) => p.demands[0].ids]) {
    expect(part(copy)).not.toBe(part(full));
  }
});

test("takes names that mean something to JavaScript as plain text", () => {
  const demands = [{ from: "__proto__", to: "007", count: 0 }];
  expect(parseProblem({ ...base, nodes: ["__proto__", "007"], demands }).demands).toEqual(demands);
  expect(refusal({ ...base, ...withDemand({ to: "constructor" }) }).faults[0].place).toBe("demands[0].to");
});

test.each([
  [{ format: "ring-plan" }, "format", '"ring-plan"'],
  [{ version: 2 }, "version", "2"],
  [{ ring: undefined }, "ring", "nothing"],
  [{ duplex: null }, "duplex", "null"],
  [{ routing: "longest" }, "routing", '"longest"'],
  [{ contiguous: "yes" }, "contiguous", '"yes"'],
  [{ slots: 0, ...withDemand({ width: 3 }) }, "slots", "0"],
  [{ slots: "48" }, "slots", '"48"'],
  [{ nodes: ["A"], demands: [] }, "nodes", "at least 2"],
  [{ nodes: ["A", "C", "A"] }, "nodes[2]", "twice"],
  [{ nodes: ["A", "C", 3] }, "nodes[2]", "3"],
  [{ nodes: "A,B,C" }, "nodes", "a list"],
  [{ demands: {} }, "demands", "a list"],
  [{ demands: [null] }, "demands[0]", "an object"],
  [withDemand({ to: "Z" }), "demands[0].to", '"Z"'],
  [withDemand({ to: "A" }), "demands[0]", "both ends"],
  [withDemand({ count: 1.5 }), "demands[0].count", "1.5"],
  [withDemand({ count: -1, ids: ["x"] }), "demands[0].count", "-1"],
  [withDemand({ width: 13 }), "demands[0].width", "12 slots"],
  [withDemand({ ids: ["x", "y", "z"] }), "demands[0].ids", "3 ids for 2"],
  [withDemand({ priority: 1 }), "demands[0]", '"priority"'],
  [{ limits: 4 }, "limits", "an object"],
  [{ limits: { wavelengths: 0 } }, "limits.wavelengths", "0"],
  [{ limits: { adms: 4 } }, "limits", '"adms"'],
  [{ preset: "upsr" }, "preset", '"blsr2"'],
  [{ maxWavelengths: 4 }, "problem", '"maxWavelengths"'],
])("reports %j as one fault at %s", (change, place, text) => {
  expect(refusal({ ...base, ...change })).toMatchObject({
    code: "invalid-problem",
    faults: [{ place, message: expect.stringContaining(text) }],
  });
});

test.each([[null], [[]], ["ring"], [undefined]])("reports %j as one fault", (value) => {
  expect(refusal(value).faults).toEqual([{ place: "problem", message: expect.stringContaining("an object") }]);
});

test("keeps every fault, and prints the first hundred", () => {
  const { faults, message } = refusal({ ...base, demands: Array(130).fill({ from: "A", to: "Z", count: 1 }) });
  expect(faults).toHaveLength(130);
  expect(message).toMatch(/demands\[99\]\.to: .*\n {2}and 30 more$/);
});

test.each([
  ["nodes", (over) => ({ nodes: names(SIZE_LIMITS.nodes + over) })],
  ["slots on a wavelength", (over) => ({ slots: SIZE_LIMITS.slots + over })],
  ["circuits", (over) => withDemand({ count: SIZE_LIMITS.circuits + over })],
  ["slots of traffic", (over) => withDemand({ width: 8, count: SIZE_LIMITS.circuitSlots / 8 + over })],
  [
    "slots of traffic times nodes",
    (over) => ({ nodes: names(1000), ...withDemand({ count: SIZE_LIMITS.slotSpans / 1000 + over }) }),
  ],
])("accepts the limit on %s, and no more", (what, change) => {
  expect(parseProblem({ ...base, ...change(0) })).toMatchObject(change(0));
  expect(refusal({ ...base, ...change(1) })).toMatchObject({
    code: "too-large",
    message: expect.stringContaining(`${what}, and`),
  });
});
