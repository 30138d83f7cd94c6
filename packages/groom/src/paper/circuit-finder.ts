import type { Connection } from "@ring/circles";
import { type ArcRing, isUpsr, type Placement, RingError } from "@ring/model";

/**
 * Returns a look-up from a connection to the circuit that it stands for. It gives undefined for the return connection
 * of a UPSR circuit, which the outward connection stands for. Each connection is looked up once: the first ones on an
 * arc go to the group whose direction dictates that arc, and the rest to the pair's other group.
 */
export function circuitFinder(
  ring: ArcRing,
): (connection: Connection, fibre: number) => Pick<Placement, "group" | "route"> | undefined {
  const { size, groups } = ring;
  const thereAndBack = isUpsr(ring);
  const cell = (start: number, end: number, fibre: number) => (fibre * size + start) * size + end;
  const owners = new Int32Array(ring.fibres * size * size).fill(-1);
  const dictated = new Map<number, { group: number; left: number }>();
  groups.forEach(({ a, b, direction, count, routes }, group) => {
    routes.forEach(({ start, fibre }, route) => {
      const arc = cell(start, start === a ? b : a, fibre);
      if (direction) dictated.set(arc, { group, left: count });
      else owners[arc] = 2 * group + route;
    });
  });
  return ({ start, end }, fibre) => {
    if (thereAndBack && start > end) return undefined;
    const first = dictated.size > 0 ? dictated.get(cell(start, end, fibre)) : undefined;
    if (first && first.left-- > 0) return { group: first.group, route: 0 };
    const owner = owners[cell(start, end, fibre)];
    if (owner >= 0) return { group: owner >> 1, route: owner & 1 };
    const where = `from node ${start} to node ${end} on fibre ${fibre}`;
    throw new RingError("internal", `The circle builder made a connection ${where}, where no circuit may run.`);
  };
}
