import { expect, test } from "vitest";
import { branchAndPrice } from "../src/lp/patterns/branch-and-price.ts";
import { relax } from "../src/lp/relaxation.ts";
import { sizeLp } from "../src/lp/size-lp.ts";
import { loadHighs } from "../src/lp/solver/load-highs.ts";
import { sizeLists } from "../src/lp/uniform/size-lists.ts";
import { byCovering, byDegrees } from "../src/lp/uniform/uniform-bounds.ts";
import { asUniform } from "../src/lp/uniform/uniform-ring.ts";
import { allToAll, randomRing, ringOf } from "./rings.ts";

const highs = await loadHighs();

/** Runs one method from nothing, and returns its bound and the ADMs of the layout at which it ended. */
function run(method) {
  const result = { bound: 1, layout: undefined };
  const quest = {
    effort: Infinity,
    floor: () => result.bound,
    goal: () => 200,
    raise: (adms) => Object.assign(result, { bound: Math.min(200, Math.max(result.bound, adms)) }),
    seeds: () => [],
    *layout(layers) {
      result.layout = layers.reduce((sum, { nodes }) => sum + nodes.length, 0);
      yield 0;
    },
  };
  Array.from(method(quest));
  return result;
}

test("on uniform rings two unrelated exact methods agree, and the degree programme stays below them", () => {
  let met = 0;
  for (let k = 0; k < 72; k++) {
    const [nodes, slots, load] = [
      3 + (k % 3),
      [2, 3, 5, 7, 8, 11][Math.floor(k / 3) % 6],
      1 + (Math.floor(k / 18) % 2),
    ];
    const ring = allToAll(nodes, slots, k < 36 ? {} : { limits: { admsPerWavelength: 3 } });
    for (const group of ring.groups) group.count = load;
    const relaxation = relax(ring, 0);
    const exact = run((quest) => branchAndPrice(highs, relaxation, quest));
    expect(exact.layout, `case ${k}`).toBe(exact.bound);
    expect(
      run((quest) => byCovering(asUniform(relaxation), quest)),
      `case ${k}`,
    ).toEqual(exact);
    const { bound } = run((quest) => byDegrees({ highs }, asUniform(relaxation), quest));
    expect(bound, `case ${k}`).toBeLessThanOrEqual(exact.bound);
    if (bound === exact.bound) met++;
  }
  expect(met).toBeGreaterThan(36);
});

test("the covering search does not merge wavelengths whose mixed widths may not pack", () => {
  const demands = ["AB", "AC", "BC"].flatMap((ends) => [
    [ends, 1, 4],
    [ends, 1, 7],
  ]);
  const uniform = asUniform(relax(ringOf(3, demands, { slots: 44 }), 0));
  expect([...sizeLists(uniform, 5)]).toEqual([[3, 2]]);
  expect([...sizeLists({ ...uniform, oneWidth: true }, 5)]).toEqual([]);
});

test("the size LP stays below a layout that carries the load, and not far below", () => {
  for (let seed = 0; seed < 24; seed++) {
    const relaxation = relax(randomRing(seed, 5), 0);
    const { layout } = run((quest) => branchAndPrice(highs, relaxation, quest));
    const { bound } = run((quest) => sizeLp({ highs }, relaxation, quest));
    expect(bound, `seed ${seed}`).toBeLessThanOrEqual(layout);
    expect(bound, `seed ${seed}`).toBeGreaterThan(layout * 0.6);
  }
});

test("the size LP gives a true bound when its time is up", () => {
  const relaxation = relax(randomRing(1, 16), 0);
  const hurried = run((quest) => sizeLp({ highs, secondsLeft: () => 0 }, relaxation, quest));
  expect(hurried.bound).toBeLessThanOrEqual(run((quest) => sizeLp({ highs }, relaxation, quest)).bound);
});
