import { generateTraffic, parseProblem, Random } from "@ring/model";

export const KINDS = [
  { ring: "unidirectional", duplex: true },
  { ring: "unidirectional", duplex: false },
  { ring: "bidirectional", duplex: true },
  { ring: "bidirectional", duplex: false },
];

/** Random traffic of one width between most pairs. */
export function denseProblem(kind, nodes, slots, seed = 1) {
  return parseProblem({ ...kind, slots, ...generateTraffic({ pattern: "random", nodes, seed, duplex: kind.duplex }) });
}

/** The seeds go through all four kinds, with mixed widths, idle nodes, no demands, and from 2 to 70 nodes. */
export function variedProblem(seed) {
  const random = new Random(seed);
  const size = [2, 3, 5, 8, 12, 33, 70][seed % 7];
  const nodes = Array.from({ length: size }, (_, k) => `n${k}`);
  const slots = [1, 4, 7, 24, 32, 48, 80][random.below(7)];
  const widths = [[1], [1], [3], [1, 3, 12], [2, 5], [1, 2, 8]][random.below(6)].map((width) => Math.min(width, slots));
  const demands = Array.from({ length: seed % 11 === 0 ? 0 : random.below(40) }, () => {
    const [from, to] = random.shuffle([...nodes]);
    return { from, to, count: random.below(6), width: widths[random.below(widths.length)] };
  });
  return parseProblem({
    ...KINDS[seed % 4],
    routing: random.below(2) ? "any" : "shortest",
    contiguous: random.below(3) > 0,
    slots,
    nodes,
    demands,
    ...(random.below(4) === 0 && { limits: { admsPerWavelength: 2 + random.below(4) } }),
  });
}

/** The same ring later: some demands shrink, some grow, and some are new. */
export function grownProblem(problem, seed) {
  const random = new Random(seed, 1);
  const changed = problem.demands.map((demand) => ({
    ...demand,
    count: Math.max(0, demand.count + random.below(4) - 1),
  }));
  const added = problem.demands.slice(0, 3).map(({ width }) => {
    const [from, to] = random.shuffle([...problem.nodes]);
    return { from, to, count: 2, width };
  });
  return { ...problem, demands: random.shuffle([...changed, ...added]) };
}
