import { generateTraffic, parseProblem, toArcRing } from "@ring/model";

export const KINDS = ["unidirectional", "bidirectional"].flatMap((ring) =>
  [true, false].map((duplex) => ({ ring, duplex })),
);

export function ringOf(kind, traffic) {
  return toArcRing(parseProblem({ ...kind, slots: 1, ...generateTraffic({ ...traffic, duplex: kind.duplex }) }));
}

/** The spans that a circle's connections take, with repeats if they overlap. */
export function spansOf(connections, size) {
  return connections.flatMap(({ start, end }) =>
    Array.from({ length: (end - start + size) % size }, (_, k) => (start + k) % size),
  );
}

/** What is wrong with circles as a packing of a ring's circuits. */
export function faultsOf(circles, { size, duplex, bidirectional, groups }) {
  const faults = [];
  const left = groups.map(({ count }) => count);
  const owners = new Map(
    groups.flatMap(({ a, b, routes }, group) =>
      routes.map(({ start, fibre }) => [`${fibre} ${start} ${start === a ? b : a}`, group]),
    ),
  );
  for (const { fibre, connections } of circles) {
    const spans = spansOf(connections, size);
    if (spans.length === 0 || new Set(spans).size < spans.length) faults.push(`bad circle on spans ${spans}`);
    const thereAndBack = duplex && !bidirectional;
    if (thereAndBack && (connections.length !== 2 || spans.length < size)) faults.push("a circuit lacks its way back");
    for (const { start, end } of connections) {
      if (thereAndBack && start > end) continue;
      const group = owners.get(`${fibre} ${start} ${end}`);
      if (group === undefined) faults.push(`no circuit runs from ${start} to ${end} on fibre ${fibre}`);
      else left[group]--;
    }
  }
  return [...faults, ...left.flatMap((count, group) => (count === 0 ? [] : `group ${group} is off by ${count}`))];
}
