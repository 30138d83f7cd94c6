import { fillsCircle } from "../counting/unit-views.ts";
import { Prices } from "./patterns/prices.ts";
import type { Quest } from "./quest.ts";
import type { Relaxation } from "./relaxation.ts";
import type { Solver } from "./solver/mip.ts";
import { Program, roundUp, type Term } from "./solver/program.ts";
import type { Work } from "./solver/work.ts";

const CLASS_RATIO = 1.3;
const ENTRIES_PER_STEP = 130;
/** The solver cannot pause, so it is never given more than this. */
const MOST_STEPS = 6000;

/** Ranges of ADM counts, each a little wider than the last. */
function sizeClasses(largest: number): [low: number, high: number][] {
  const classes: [number, number][] = [];
  for (let low = 2; low <= largest; low = classes[classes.length - 1][1] + 1) {
    classes.push([low, Math.min(largest, Math.floor(low * CLASS_RATIO))]);
  }
  return classes;
}

/** The terms of the rows that tie the classes together. */
interface Totals {
  groups: Term[][];
  nodes: Term[][];
  layers: Term[][];
}

/** Adds the sum of all the layers of one fibre that have from `low` to `high` ADMs. */
function addClass(program: Program, relaxation: Relaxation, totals: Totals, fibre: number, low: number, high: number) {
  const { view, mostLayers } = relaxation;
  const { size, slots } = view;
  const atMostZero = (terms: Term[]) => terms.length > 1 && program.constrain(terms, -Infinity, 0);
  const layers = program.variable(mostLayers);
  const adms = Array.from({ length: size }, () => program.variable(mostLayers, 1));
  totals.layers[fibre].push([layers, 1]);
  const ways = view.duplex ? 1 : 2;
  const pairsOn = (p: number) => (ways * p * (p - 1)) / 2;
  // The chord of `pairsOn` across the class, which lies above it.
  const slope = high > low ? (pairsOn(high) - pairsOn(low)) / (high - low) : 0;
  const pairs: Term[] = [[layers, slope * low - pairsOn(low)], ...adms.map((adm): Term => [adm, -slope])];
  const stars = adms.map((adm): Term[] => [[adm, -ways * (high - 1)]]);
  const sides = adms.map((adm): Term[][] => [[[adm, -slots]], [[adm, -slots]]]);
  const spans = Array.from({ length: fillsCircle(view) ? 1 : size }, (): Term[] => [[layers, -slots]]);

  view.groups.forEach(({ a, b, count, routes }, group) => {
    for (const { start, length } of routes.filter((route) => route.fibre === fibre)) {
      const share = program.variable(1);
      totals.groups[group].push([share, 1]);
      pairs.push([share, 1]);
      for (const node of [a, b]) {
        stars[node].push([share, 1]);
        sides[node][node === start || fillsCircle(view) ? 0 : 1].push([share, count]);
      }
      for (let hop = 0; hop < Math.min(length, spans.length); hop++) {
        spans[(start + hop) % spans.length].push([share, count]);
      }
    }
  });

  for (const terms of [pairs, ...stars, ...sides.flat(), ...spans]) atMostZero(terms);
  program.constrain([[layers, -low], ...adms.map((adm): Term => [adm, 1])], 0, Infinity);
  atMostZero([[layers, -high], ...adms.map((adm): Term => [adm, 1])]);
  adms.forEach((adm, node) => {
    totals.nodes[node].push([adm, 1]);
    atMostZero([
      [adm, 1],
      [layers, -1],
    ]);
  });
}

function sizeProgram(relaxation: Relaxation): { program: Program; toPrices(duals: Float64Array): Prices } {
  const { view, needs, largest, fewestLayers, mostLayers } = relaxation;
  const program = new Program();
  const lists = (length: number) => Array.from({ length }, (): Term[] => []);
  const totals = { groups: lists(view.groups.length), nodes: lists(view.size), layers: lists(view.fibres) };
  for (let fibre = 0; fibre < view.fibres; fibre++) {
    for (const [low, high] of sizeClasses(largest)) addClass(program, relaxation, totals, fibre, low, high);
  }
  const groupRows = totals.groups.map((terms) => program.constrain(terms, 1, Infinity));
  const tallyRows = [
    ...totals.nodes.map((terms, node) => ({ terms, tally: { kind: "node", node } as const, lower: needs[node] })),
    { terms: totals.layers.flat(), tally: { kind: "layers", fibre: -1 } as const, lower: fewestLayers },
  ].map(({ terms, tally, lower }) => ({ tally, lower, row: program.constrain(terms, lower, Infinity) }));
  for (const terms of totals.layers) program.constrain(terms, -Infinity, mostLayers);

  const toPrices = (duals: Float64Array) => {
    const prices = new Prices(relaxation);
    groupRows.forEach((row, group) => {
      prices.group[group] = Math.max(0, duals[row]) / view.groups[group].count;
      prices.total += Math.max(0, duals[row]);
    });
    for (const { tally, lower, row } of tallyRows) {
      prices.pay(tally, Math.max(0, duals[row]));
      prices.total += Math.max(0, duals[row]) * lower;
    }
    return prices;
  };
  return { program, toPrices };
}

/**
 * A bound for rings with too many node sets to price. Wavelengths of about the same ADM count are added together, and
 * each such sum must respect its spans, its nodes' slots, and the pairs that its ADMs can join. Returns its
 * prices, which are a good start for the pattern programme.
 */
export function* sizeLp(
  { highs, secondsLeft }: Solver,
  relaxation: Relaxation,
  quest: Quest,
): Work<Prices | undefined> {
  const { view, largest } = relaxation;
  const lengths = view.groups.flatMap(({ routes }) => routes.map(({ length }) => (fillsCircle(view) ? 1 : length)));
  const steps = (lengths.reduce((sum, length) => sum + length + 6, 0) * sizeClasses(largest).length) / ENTRIES_PER_STEP;
  if (steps > Math.min(quest.effort, MOST_STEPS)) return undefined;
  const { program, toPrices } = sizeProgram(relaxation);
  // The programme is so degenerate that the simplex method stalls on it.
  const options = { output_flag: false, solver: "ipm", run_crossover: "off", ipm_optimality_tolerance: 1e-6 };
  const duals = highs.withModel(program.toModel(), (model) => {
    model.options.set({ ...options, ...(secondsLeft && { time_limit: Math.max(0.001, secondsLeft()) }) });
    model.run();
    return model.getSolution().rowDual;
  });
  quest.raise(roundUp(program.boundFrom(duals)), "size-lp");
  yield steps;
  return duals.every(Number.isFinite) && duals.length > 0 ? toPrices(duals) : undefined;
}
