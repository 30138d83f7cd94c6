import { checkPlan, parseProblem } from "../src/index.ts";

export const KINDS = [
  { ring: "unidirectional", duplex: true },
  { ring: "unidirectional", duplex: false },
  { ring: "bidirectional", duplex: true },
  { ring: "bidirectional", duplex: false },
];

export const pick = (random, items) => items[random.below(items.length)];

/** A small ring of any kind, without traffic. */
export function randomRing(random) {
  return parseProblem({
    ...pick(random, KINDS),
    routing: pick(random, ["shortest", "any"]),
    contiguous: random.next() < 0.5,
    slots: 1 + random.below(6),
    nodes: [..."ABCDEFG"].slice(0, 2 + random.below(6)),
    demands: [],
  });
}

/** A plan with one demand for each of `{ from, to, wavelength, slots, direction?, id? }`. It need not be valid. */
export function planOf(ring, list) {
  const demands = list.map(({ from, to, slots, id }) => ({
    from,
    to,
    count: 1,
    width: slots.length,
    ...(id && { ids: [id] }),
  }));
  const circuits = list.map(({ wavelength, slots, direction = "cw", id }, demand) => ({
    demand,
    wavelength,
    slots,
    direction,
    ...(id && { id }),
  }));
  return { problem: { ...ring, demands }, circuits };
}

/** The reverse of `planOf`. */
export const listOf = ({ problem, circuits }) =>
  circuits.map(({ demand, ...place }) => ({
    from: problem.demands[demand].from,
    to: problem.demands[demand].to,
    ...place,
  }));

/** Circuits that want a place: `{ from, to, width }`. */
export function randomWishes(random, ring, count) {
  return Array.from({ length: count }, () => {
    const [from, to] = random.shuffle([...ring.nodes]);
    return { from, to, width: random.next() < 0.6 ? 1 : 1 + random.below(Math.min(3, ring.slots)) };
  });
}

/** Adds circuits to `placed` by trial and error, with the checker as the judge. Those that find no room are left out. */
export function placeAtRandom(random, ring, wishes, placed = []) {
  const list = [...placed];
  for (const { width, ...wish } of wishes) {
    for (let attempt = 0; attempt < 8; attempt++) {
      const all = Array.from({ length: ring.slots }, (_, slot) => slot);
      const first = ring.contiguous ? width * random.below(Math.floor(ring.slots / width)) : 0;
      const slots = (ring.contiguous ? all : random.shuffle(all)).slice(first, first + width).sort();
      const direction = ring.ring === "bidirectional" ? pick(random, ["cw", "ccw"]) : "cw";
      const circuit = { ...wish, wavelength: pick(random, [0, 0, 1, 3]), slots, direction };
      if (!checkPlan(planOf(ring, [...list, circuit])).valid) continue;
      list.push(circuit);
      break;
    }
  }
  return planOf(ring, list);
}

/** A small valid plan of any kind. */
export function randomPlan(random) {
  const ring = randomRing(random);
  return placeAtRandom(random, ring, randomWishes(random, ring, random.below(14)));
}

/** The spans under a circuit, found by walking from node to node. */
export function walk({ ring, duplex, nodes }, { from, to, direction }) {
  if (ring === "unidirectional" && duplex) return nodes.map((_, span) => span);
  const spans = [];
  for (let at = nodes.indexOf(from); nodes[at] !== to; ) {
    const next = (at + (direction === "cw" ? 1 : nodes.length - 1)) % nodes.length;
    spans.push(direction === "cw" ? at : next);
    at = next;
  }
  return spans;
}

export const fibreOf = ({ duplex }, { direction }) => (!duplex && direction === "ccw" ? 1 : 0);

/** Each ADM as `node wavelength fibre`. */
export const admsOf = (ring, list) =>
  new Set(
    list.flatMap((circuit) =>
      [circuit.from, circuit.to].map((node) => `${node} ${circuit.wavelength} ${fibreOf(ring, circuit)}`),
    ),
  );
