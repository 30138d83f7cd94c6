import { describe, expect, test } from "vitest";
import { checkPlan, parseProblem, Random, workOrder } from "../src/index.ts";
import { admsOf, listOf, placeAtRandom, planOf, randomRing, randomWishes } from "./random-plan.ts";

const ringOf = (extra = {}) =>
  parseProblem({ ring: "unidirectional", slots: 2, nodes: [..."ABCD"], demands: [], ...extra });
const at = (ends, wavelength, slots, extra = {}) => ({ from: ends[0], to: ends[1], wavelength, slots, ...extra });
const actions = ({ steps }) => steps.map(({ action, id, from, to }) => `${action} ${id ?? from + to}`);

function placeKey(ring, { from, to, wavelength, slots, direction }) {
  const swapped = ring.duplex && from > to;
  const clockwise = ring.ring === "unidirectional" || (direction === "cw") !== swapped;
  return `${swapped ? to + from : from + to} ${wavelength} ${slots} ${clockwise}`;
}

/** Carries out an order on `ring`, which has the nodes of both plans. The checker judges each step with both places lit. */
function replay(ring, before, after, order) {
  const live = new Map(listOf(before).map((circuit) => [placeKey(ring, circuit), circuit]));
  const adms = admsOf(ring, listOf(before));
  for (const { node, install } of order.adms) {
    for (const { wavelength, fibre } of install) {
      expect(adms.has(`${node} ${wavelength} ${fibre}`)).toBe(false);
      adms.add(`${node} ${wavelength} ${fibre}`);
    }
  }
  for (const { from, to, id, source, target } of order.steps) {
    const sourceKey = source && placeKey(ring, { from, to, ...source });
    if (target) {
      const circuit = { from, to, id, ...target };
      // The live circuits do not collide with each other, so only those that share a slot with this one can break a rule.
      const sharing = [...live.values()].filter(({ slots }) => slots.some((slot) => circuit.slots.includes(slot)));
      expect(checkPlan(planOf({ ...ring, routing: "any" }, [...sharing, circuit])).violations).toEqual([]);
      expect([...admsOf(ring, [circuit])].filter((adm) => !adms.has(adm))).toEqual([]);
      live.set(placeKey(ring, circuit), circuit);
    }
    if (source) {
      expect(live.get(sourceKey).id ?? id).toBe(id);
      live.delete(sourceKey);
    }
  }
  for (const { node, recover } of order.adms) {
    for (const { wavelength, fibre } of recover) expect(adms.delete(`${node} ${wavelength} ${fibre}`)).toBe(true);
  }
  expect(adms).toEqual(admsOf(ring, listOf(after)));
  expect(live.size).toBe(after.circuits.length);
  for (const circuit of listOf(after)) {
    const { id } = live.get(placeKey(ring, circuit));
    if (id && circuit.id) expect(id).toBe(circuit.id);
  }
}

test("replaying the order gives the new plan, on every kind of ring and as nodes come and go", () => {
  const seen = new Set();
  for (let seed = 0; seed < 200 * Number(process.env.RING_TWIN_SCALE ?? 1); seed++) {
    const random = new Random(seed);
    const ring = randomRing(random);
    const wishes = randomWishes(random, ring, 18).map((wish, k) =>
      random.next() < 0.6 ? { ...wish, id: `c${k}` } : wish,
    );
    const [before, after] = [0, 1].map(() => {
      const missing = ring.nodes.length > 3 && random.next() < 0.3 ? ring.nodes[random.below(ring.nodes.length)] : "";
      const nodes = ring.nodes.filter((name) => name !== missing);
      nodes.push(...nodes.splice(0, random.below(nodes.length)));
      const wanted = wishes
        .filter(({ from, to }) => from !== missing && to !== missing && random.next() < 0.9)
        .map((wish) => (ring.duplex && random.next() < 0.2 ? { ...wish, from: wish.to, to: wish.from } : wish))
        .map((wish) => (random.next() < 0.1 ? { ...wish, id: undefined } : wish));
      return placeAtRandom(random, { ...ring, nodes }, wanted);
    });
    const order = workOrder(before, after);
    replay(ring, before, after, order);
    const { unchanged, moved, removed, added } = order.circuits;
    expect([unchanged + moved + removed, unchanged + moved + added]).toEqual([
      before.circuits.length,
      after.circuits.length,
    ]);
    expect(order.steps.filter(({ action }) => action === "restore")).toHaveLength(order.interruptions);
    expect(workOrder(after, after).steps).toEqual([]);
    for (const { action } of order.steps) seen.add(action);
  }
  expect([...seen].sort()).toEqual(["add", "interrupt", "move", "park", "remove", "restore"]);
});

describe("matching", () => {
  test("leaves unnamed circuits where they are, however the plans list them", () => {
    const before = planOf(ringOf({ slots: 3 }), [at("AB", 0, [0]), at("AB", 0, [1])]);
    const after = planOf(ringOf({ slots: 3 }), [at("BA", 0, [1]), at("AB", 0, [2])]);
    expect(workOrder(before, after).steps).toMatchObject([
      { action: "move", source: { slots: [0] }, target: { slots: [2] } },
    ]);
  });

  test("never takes two ids, or one id with new ends, for the same circuit", () => {
    const before = planOf(ringOf(), [at("AB", 0, [0], { id: "x" }), at("AB", 0, [1], { id: "z" })]);
    const after = planOf(ringOf(), [at("AB", 0, [0], { id: "y" }), at("AC", 0, [1], { id: "z" })]);
    expect(actions(workOrder(before, after))).toEqual(["remove x", "remove z", "add y", "add z"]);
  });

  test("sees no change in circuits that cross a new node", () => {
    const ring = { ring: "bidirectional", routing: "any" };
    const before = planOf(ringOf(ring), [at("AC", 0, [0])]);
    const after = planOf(ringOf({ ...ring, nodes: [..."CDAXB"] }), [
      at("CA", 0, [0], { direction: "ccw" }),
      at("AX", 0, [1]),
    ]);
    expect(workOrder(before, after)).toMatchObject({
      nodes: { added: ["X"], removed: [] },
      adms: [{ node: "X", install: [{ wavelength: 0, fibre: 0 }], recover: [] }],
      circuits: { unchanged: 1, added: 1 },
    });
  });
});

describe("cycles", () => {
  const swap = (ring, more = [[], []]) =>
    workOrder(
      planOf(ring, [at("AB", 0, [0]), at("AC", 0, [1]), ...more[0]]),
      planOf(ring, [at("AB", 0, [1]), at("AC", 0, [0]), ...more[1]]),
    );

  test("go through a spare slot", () => {
    expect(actions(swap(ringOf({ slots: 3 })))).toEqual(["park AB", "move AC", "move AB"]);
  });

  test("need an interruption when the only free slots lack ADMs", () => {
    const order = swap(ringOf(), [[at("CD", 1, [0])], [at("CD", 1, [0])]]);
    expect(actions(order)).toEqual(["interrupt AB", "move AC", "restore AB"]);
    expect(order.interruptions).toBe(1);
  });

  test("use a slot that another move frees", () => {
    expect(swap(ringOf({ slots: 3 }), [[at("CD", 0, [2])], [at("CD", 1, [0])]]).interruptions).toBe(0);
  });

  test("use a slot before another move fills it", () => {
    const order = swap(ringOf({ slots: 3 }), [[at("CD", 1, [0])], [at("CD", 0, [2])]]);
    expect(actions(order)).toEqual(["park AB", "move AC", "move AB", "move CD"]);
  });

  test("include a wide circuit that overlaps its own old place", () => {
    const ring = ringOf({ slots: 5, contiguous: false });
    const order = workOrder(planOf(ring, [at("AB", 0, [0, 1])]), planOf(ring, [at("AB", 0, [1, 2])]));
    expect(order.steps.map(({ target }) => target.slots)).toEqual([
      [3, 4],
      [1, 2],
    ]);
  });

  test.each([0, 1])("are all broken among hundreds of moves, with %i spare slot", (spare) => {
    const ring = ringOf({ slots: 405 + spare });
    const [before, after] = [0, 1].map((turn) =>
      planOf(
        ring,
        Array.from({ length: 405 }, (_, k) => at("AB", 0, [k - (k % 3) + ((k + turn) % 3)], { id: `c${k}` })),
      ),
    );
    const order = workOrder(before, after);
    replay(ring, before, after, order);
    expect(order.interruptions).toBe(spare ? 0 : 135);
  });
});

test.each([
  [{ ring: "bidirectional" }, /old ring is duplex unidirectional and the new one duplex bidirectional/],
  [{ nodes: [..."ACBD"] }, /"A" is followed by "B" in the old plan and by "C" in the new/],
  [{ tributary: "VC-4" }, /a slot holds "STS-1" in the old plan and "VC-4" in the new/],
])("refuses plans of different rings: %j", (change, message) => {
  expect(() => workOrder(planOf(ringOf({ tributary: "STS-1" }), []), planOf(ringOf(change), []))).toThrow(message);
});

test("refuses an invalid plan, and says which", () => {
  const broken = planOf(ringOf(), [at("AB", 0, [0]), at("CD", 0, [0])]);
  expect(() => workOrder(planOf(ringOf(), []), broken)).toThrow(/The new plan breaks these rules:\n.*collides/);
});
