import { expect, test } from "vitest";
import { checkPlan, findHeadroom, listEquipment, parseProblem, Random } from "../src/index.ts";
import { admsOf, fibreOf, listOf, planOf, randomPlan, walk } from "./random-plan.ts";

const plans = Array.from({ length: 300 }, (_, seed) => randomPlan(new Random(seed)));

test("the equipment list agrees with a walk along every circuit", () => {
  for (const plan of plans) {
    const { problem } = plan;
    const list = listOf(plan);
    const onLayer = ({ wavelength, fibre }) =>
      list.filter((c) => c.wavelength === wavelength && fibreOf(problem, c) === fibre);
    const load = (circuits, span) =>
      circuits.filter((c) => walk(problem, c).includes(span)).flatMap((c) => c.slots).length;
    const { nodes, wavelengths, spans, admsEverywhere, saving } = listEquipment(plan);

    const listed = nodes.flatMap(({ name, adms }) => adms.map((adm) => `${name} ${adm.wavelength} ${adm.fibre}`));
    expect(listed.sort()).toEqual([...admsOf(problem, list)].sort());
    expect(admsEverywhere * (1 - saving)).toBeCloseTo(checkPlan(plan).adms);
    nodes.forEach(({ name, adms }, node) => {
      for (const adm of adms) {
        const count = (holds) => onLayer(adm).filter(holds).length;
        expect(adm).toMatchObject({
          added: count((c) => c.from === name || (problem.duplex && c.to === name)),
          dropped: count((c) => c.to === name || (problem.duplex && c.from === name)),
          passedThrough: count((c) => c.from !== name && c.to !== name && walk(problem, c).includes(node)),
        });
      }
    });
    for (const layer of wavelengths) {
      expect(layer.circuits.map((index) => list[index])).toEqual(onLayer(layer));
      expect(layer.spanLoad).toEqual(problem.nodes.map((_, span) => load(onLayer(layer), span)));
    }
    for (const { span, fibre, used, capacity } of spans) {
      const onFibre = list.filter((c) => fibreOf(problem, c) === fibre);
      expect([used, capacity]).toEqual([
        load(onFibre, span),
        new Set(onFibre.map((c) => c.wavelength)).size * problem.slots,
      ]);
    }
  }
});

test("a BLSR wavelength earns a warning from its 17th ADM, and a UPSR never", () => {
  const nodes = Array.from({ length: 18 }, (_, k) => `N${k}`);
  const warnings = (ring, adms) => {
    const chain = nodes.slice(1, adms).map((to, k) => ({ from: nodes[k], to, wavelength: 2, slots: [k] }));
    return listEquipment(planOf(parseProblem({ ring, slots: 20, nodes, demands: [] }), chain)).warnings;
  };
  expect(warnings("bidirectional", 16)).toEqual([]);
  expect(warnings("bidirectional", 17)).toEqual([expect.stringMatching(/^Wavelength 3 has more than the 16 ADMs/)]);
  expect(warnings("unidirectional", 18)).toEqual([]);
});

function slotChoices({ slots, contiguous }, width, from = 0) {
  if (width === 0) return [[]];
  const firsts = Array.from({ length: slots - from }, (_, k) => from + k);
  if (contiguous) return firsts.map((first) => Array.from({ length: width }, (_, k) => first + k));
  return firsts.flatMap((first) => slotChoices({ slots }, width - 1, first + 1).map((rest) => [first, ...rest]));
}

/** Adds circuits between two nodes for as long as the checker accepts them and counts no new ADM. */
function fill(plan, from, to, width) {
  const list = listOf(plan);
  const adms = admsOf(plan.problem, list);
  for (const wavelength of new Set(list.map((c) => c.wavelength))) {
    for (const direction of ["cw", "ccw"]) {
      if ([...admsOf(plan.problem, [{ from, to, wavelength, direction }])].some((adm) => !adms.has(adm))) continue;
      for (const slots of slotChoices(plan.problem, width)) {
        list.push({ from, to, wavelength, direction, slots });
        if (!checkPlan(planOf(plan.problem, list)).valid) list.pop();
      }
    }
  }
  return list.length - plan.circuits.length;
}

test.each([1, 2, 3])("headroom for width %i is what the checker lets in", (width) => {
  let pairsWithRoom = 0;
  for (const plan of plans.slice(0, 150)) {
    const { nodes, duplex } = plan.problem;
    const expected = nodes
      .flatMap((from, a) => nodes.filter((_, b) => (duplex ? a < b : a !== b)).map((to) => ({ from, to })))
      .map(({ from, to }) => ({ from, to, circuits: fill(plan, from, to, width) }))
      .filter(({ circuits }) => circuits > 0);
    expect(findHeadroom(plan, width)).toEqual(expected);
    pairsWithRoom += expected.length;
  }
  expect(pairsWithRoom).toBeGreaterThan(50);
});

test.each([0, 1.5, Number.NaN])("headroom refuses the width %d", (width) => {
  expect(() => findHeadroom(plans[0], width)).toThrow(expect.objectContaining({ code: "invalid-option" }));
});
