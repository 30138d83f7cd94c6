import { type Demand, type Problem, parseProblem } from "@ring/model";

/** What sets one sheet of the demand matrix apart from the others. */
export type Service = Pick<Demand, "rate" | "width">;

/** A text that is the same for two services just when they share a sheet. */
export const serviceKey = ({ rate = "", width = 1 }: Service) => `${width} ${rate}`;

/** The services of some demands, narrowest first. There is always one. */
export function listServices(demands: readonly Service[]): Service[] {
  const services = new Map(demands.map(({ rate, width }) => [serviceKey({ rate, width }), { rate, width }]));
  return services.size > 0 ? [...services.values()].sort((x, y) => (x.width ?? 1) - (y.width ?? 1)) : [{}];
}

/** The circuits of one service, under `from * nodes + to`. A duplex circuit counts in both directions. */
export function countMatrix({ nodes, demands, duplex }: Problem, service: Service): Map<number, number> {
  const position = new Map(nodes.map((name, node) => [name, node]));
  const counts = new Map<number, number>();
  const add = (from: string, to: string, count: number) => {
    const cell = (position.get(from) ?? 0) * nodes.length + (position.get(to) ?? 0);
    counts.set(cell, (counts.get(cell) ?? 0) + count);
  };
  for (const demand of demands.filter((demand) => serviceKey(demand) === serviceKey(service))) {
    add(demand.from, demand.to, demand.count);
    if (duplex) add(demand.to, demand.from, demand.count);
  }
  return counts;
}

/**
 * Sets the circuits of one service between two nodes. Several demands for them become one, which keeps their ids.
 * @throws RingError if the problem would not be valid.
 */
export function setCount(problem: Problem, from: string, to: string, service: Service, count: number): Problem {
  const matches = (demand: Demand) =>
    serviceKey(demand) === serviceKey(service) &&
    ((demand.from === from && demand.to === to) || (problem.duplex && demand.from === to && demand.to === from));
  const old = problem.demands.filter(matches);
  const ids = old.flatMap((demand) => demand.ids ?? []).slice(0, count);
  const merged = { ...(old[0] ?? { from, to, ...service }), count, ids: ids.length > 0 ? ids : undefined };
  const place = old.length > 0 ? problem.demands.indexOf(old[0]) : problem.demands.length;
  const others = problem.demands.filter((demand) => !matches(demand));
  return parseProblem({ ...problem, demands: count > 0 ? others.toSpliced(place, 0, merged) : others });
}

/**
 * Renames a node and moves it to a position on the ring. With no `old` name, it adds one.
 * @throws RingError if the problem would not be valid.
 */
export function placeNode(problem: Problem, old: string | undefined, name: string, position: number): Problem {
  const nodes = problem.nodes.filter((node) => node !== old).toSpliced(position, 0, name);
  const renamed = (node: string) => (node === old ? name : node);
  const demands = problem.demands.map((demand) => ({ ...demand, from: renamed(demand.from), to: renamed(demand.to) }));
  return parseProblem({ ...problem, nodes, demands });
}

/**
 * Takes a node and its demands off the ring.
 * @throws RingError if the problem would not be valid.
 */
export function removeNode(problem: Problem, name: string): Problem {
  const demands = problem.demands.filter(({ from, to }) => from !== name && to !== name);
  return parseProblem({ ...problem, nodes: problem.nodes.filter((node) => node !== name), demands });
}
