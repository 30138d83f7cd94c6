import { checkPlan, Random } from "@ring/model";
import { describe, expect, it } from "vitest";
import { planRing } from "../../src/index.ts";
import { denseProblem, grownProblem, KINDS, variedProblem } from "../seeded-problems.ts";

/** Each circuit's ends, width and place, in terms that do not depend on the order of demands. */
function places({ problem, circuits }) {
  return circuits.map(({ demand, wavelength, slots, direction, id }) => {
    const { from, to } = problem.demands[demand];
    const flipped = problem.duplex && from > to;
    const way = problem.ring === "bidirectional" && (direction === "cw") === flipped;
    return { id, pair: `${flipped ? [to, from] : [from, to]} ${slots.length}`, place: `${wavelength} ${slots} ${way}` };
  });
}

function countMoved(before, after) {
  const [was, is] = [places(before), places(after)];
  let moved = 0;
  for (const pair of new Set(was.map((circuit) => circuit.pair))) {
    const [old, now] = [was, is].map((list) =>
      list.filter((circuit) => circuit.pair === pair).map(({ place }) => place),
    );
    moved += Math.min(old.length, now.length) - old.filter((place) => now.includes(place)).length;
  }
  return moved;
}

const withIds = (problem) => ({
  ...problem,
  demands: problem.demands.map((demand, d) => ({
    ...demand,
    ids: Array.from({ length: demand.count }, (_, k) => `c${d}.${k}`),
  })),
});

describe("planning around circuits in service", () => {
  it("moves no more circuits than allowed, and reports how many", async () => {
    let moves = 0;
    for (let seed = 0; seed < 56; seed++) {
      const { plan: keep } = await planRing(variedProblem(seed), { iterations: 0 });
      const maxMoves = [0, 1, 4][seed % 3];
      const { plan } = await planRing(grownProblem(keep.problem, seed), { keep, maxMoves, iterations: 8 });
      expect(checkPlan(plan).violations).toEqual([]);
      expect(plan.summary.kept.moved).toBe(countMoved(keep, plan));
      expect(plan.summary.kept.moved).toBeLessThanOrEqual(maxMoves);
      const lit = new Set([...keep.circuits, ...plan.circuits].map(({ wavelength }) => wavelength));
      expect(Math.max(-1, ...lit), "new wavelengths take the lowest numbers").toBe(lit.size - 1);
      moves += plan.summary.kept.moved;
    }
    expect(moves).toBeGreaterThan(0);
  });

  it.each(KINDS)("leaves each named circuit where it is on a $ring ring, duplex $duplex", async (kind) => {
    const { plan: keep } = await planRing(withIds(denseProblem(kind, 7, 8)), { iterations: 5 });
    const random = new Random(3);
    const demands = keep.problem.demands.map((demand, d) => {
      const ids = random.shuffle([...demand.ids.filter(() => random.below(4) > 0), `new${d}`]);
      return { ...demand, ids, count: ids.length + random.below(2) };
    });
    const { plan } = await planRing({ ...keep.problem, demands: demands.reverse() }, { keep, iterations: 10 });
    const wanted = new Set(demands.flatMap(({ ids }) => ids));
    const kept = places(keep).filter(({ id }) => wanted.has(id));
    expect(places(plan)).toEqual(expect.arrayContaining(kept));
  });

  it("changes nothing when the traffic is the same, and frees ADMs when circuits may move", async () => {
    const problem = denseProblem(KINDS[2], 9, 8);
    const { plan: keep } = await planRing(problem, { method: "paper" });
    expect((await planRing(problem, { keep, iterations: 10 })).plan.circuits).toEqual(keep.circuits);
    const { summary } = (await planRing(problem, { keep, maxMoves: 12, iterations: 60 })).plan;
    expect(summary.kept.newAdms).toBe(0);
    expect(summary.adms).toBeLessThan(keep.summary.adms);
  });

  it("allows a new node, and refuses another ring", async () => {
    const problem = denseProblem(KINDS[2], 6, 8);
    const { plan: keep } = await planRing(problem, { iterations: 5 });
    const [first, second, ...rest] = problem.nodes;
    const options = { keep, iterations: 5 };
    const inserted = { ...problem, routing: "any", nodes: [second, "New", ...rest, first] };
    expect(countMoved(keep, (await planRing(inserted, options)).plan)).toBe(0);
    await expect(planRing({ ...problem, nodes: [second, first, ...rest] }, options)).rejects.toThrow("another order");
    await expect(planRing({ ...problem, ring: "unidirectional" }, options)).rejects.toThrow("same kind");
    const broken = { ...keep, circuits: keep.circuits.slice(1) };
    await expect(planRing(problem, { keep: broken })).rejects.toMatchObject({ code: "invalid-plan" });
  });
});
