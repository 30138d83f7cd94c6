import { Random } from "@ring/model";
import { expect, test } from "vitest";
import { Appraiser } from "../src/lp/patterns/appraiser.ts";
import { Prices } from "../src/lp/patterns/prices.ts";
import { scan } from "../src/lp/patterns/scan.ts";
import { relax } from "../src/lp/relaxation.ts";
import { loadHighs } from "../src/lp/solver/load-highs.ts";
import { Program } from "../src/lp/solver/program.ts";
import { randomRing } from "./rings.ts";

function priced(seed, size) {
  const random = new Random(seed, 1);
  const relaxation = relax(randomRing(seed, size), 0);
  const prices = new Prices(relaxation);
  for (const group of prices.group.keys()) prices.group[group] = seed % 3 ? random.next() / 3 : random.below(3) / 8;
  return { random, relaxation, prices, view: relaxation.view, appraiser: new Appraiser(relaxation) };
}

test("the packer finds the optimum that HiGHS finds", async () => {
  const highs = await loadHighs();
  for (let seed = 0; seed < 240; seed++) {
    const { random, view, prices, appraiser } = priced(seed, 4 + (seed % 9));
    const fibre = random.below(view.fibres);
    const nodes = [...Array(view.size).keys()].filter((node) => node < 2 || random.below(4) > 0);
    const program = new Program();
    program.variable(0);
    const spans = Array.from({ length: view.size }, () => []);
    view.groups.forEach(({ a, b, count, routes }, group) => {
      const usable = routes.filter((route) => route.fibre === fibre && nodes.includes(a) && nodes.includes(b));
      const terms = usable.map(({ start, length }) => {
        const term = [program.variable(count, -prices.group[group]), 1];
        for (let hop = 0; hop < length; hop++) spans[(start + hop) % view.size].push(term);
        return term;
      });
      program.constrain(terms, 0, count);
    });
    for (const terms of spans) program.constrain(terms, 0, view.slots);
    const optimum = highs.withModel(program.toModel(), (model) => {
      model.options.set("output_flag", false);
      model.run();
      const { rowDual } = model.getSolution();
      expect(program.boundFrom(rowDual)).toBeCloseTo(model.getObjectiveValue(), 6);
      expect(program.boundFrom(rowDual.map((price) => price + random.next() - 0.5))).toBeLessThan(
        model.getObjectiveValue() + 1e-9,
      );
      return -model.getObjectiveValue();
    });
    const { loads } = appraiser.pattern(prices, { fibre, nodes });
    expect(appraiser.rate(prices, nodes, nodes.length, fibre, -Infinity) * nodes.length, `seed ${seed}`).toBeCloseTo(
      optimum,
      6,
    );
    expect(loads.reduce((sum, [group, load]) => sum + load * prices.group[group], 0)).toBeCloseTo(optimum, 4);
  }
});

test("a scan finds the best rate of all node sets, whatever the tallies pay", () => {
  for (let seed = 0; seed < 160; seed++) {
    const { random, relaxation, view, prices, appraiser } = priced(seed, 10);
    const setOf = (mask) => [...Array(view.size).keys()].filter((node) => mask & (1 << node));
    const [a, b, node] = random.shuffle(setOf(-1));
    const set = { fibre: 0, nodes: setOf(3 | random.below(1024)) };
    for (const tally of [
      { kind: "layers", fibre: random.below(3) - 1 },
      { kind: "larger", size: 2 + random.below(5) },
      { kind: "node", node },
      { kind: "pair", a, b },
      { kind: "set", set },
    ]) {
      prices.pay(tally, (random.next() - 0.5) * (tally.kind === "set" ? 10 : 3));
    }
    let best = 0;
    for (let mask = 0; mask < 2 ** view.size * view.fibres; mask++) {
      const nodes = setOf(mask);
      if (nodes.length > 1)
        best = Math.max(best, appraiser.rate(prices, nodes, nodes.length, mask >> view.size, -Infinity));
    }
    for (const enough of [0, best * 0.99]) {
      const work = scan(relaxation, appraiser, prices, enough, Infinity);
      let step = work.next();
      while (!step.done) step = work.next();
      expect(step.value.rate, `seed ${seed}`).toBeCloseTo(best, 7);
    }
  }
});
