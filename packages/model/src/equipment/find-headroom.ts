import { FieldReader } from "../field-reader.ts";
import type { Problem } from "../problem.ts";
import { type Layer, listLayers, type PlacedCircuits } from "./layers.ts";

/** How many more circuits fit between two nodes, given by name. */
export interface Headroom {
  from: string;
  to: string;
  circuits: number;
}

/**
 * Counts the circuits of `width` slots that still fit in a valid plan, with no new ADM and no circuit moved.
 * Each pair is taken alone, so the counts cannot be added up. Pairs come in ring order; those without room are left out.
 * @throws RingError `invalid-option` for a width that is not a whole number from 1.
 */
export function findHeadroom(plan: PlacedCircuits, width = 1): Headroom[] {
  const read = new FieldReader();
  read.whole("width", width, 1);
  read.finish("invalid-option", "The headroom cannot be counted:");

  const { problem } = plan;
  const size = problem.nodes.length;
  const longest = problem.ring === "bidirectional" && problem.routing === "shortest" ? size / 2 : size;
  const room = new Map<number, number>();
  for (const layer of listLayers(plan)) {
    forEachFreeArc(problem, layer, width, (start, end, circuits) => {
      if ((end - start + size) % size > longest) return;
      const backwards = problem.duplex ? start > end : layer.fibre === 1;
      const pair = backwards ? end * size + start : start * size + end;
      room.set(pair, (room.get(pair) ?? 0) + circuits);
    });
  }
  return [...room]
    .sort(([x], [y]) => x - y)
    .map(([pair, circuits]) => ({
      from: problem.nodes[Math.floor(pair / size)],
      to: problem.nodes[pair % size],
      circuits,
    }));
}

/** Visits each clockwise arc between two ADMs that has room, with the number of circuits that fit along it. */
function forEachFreeArc(
  problem: Problem,
  layer: Layer,
  width: number,
  visit: (start: number, end: number, circuits: number) => void,
): void {
  const { nodes } = layer;
  const wholeRing = problem.ring === "unidirectional" && problem.duplex;
  // A contiguous circuit needs one whole aligned block; any other needs `width` single slots.
  const blockSize = problem.contiguous ? width : 1;
  const blocks = Math.floor(problem.slots / blockSize);
  const taken = markTaken(layer, problem.nodes.length, blockSize, blocks);
  const everyBlock = Array.from({ length: blocks }, (_, block) => block);
  nodes.forEach((start, first) => {
    let free = everyBlock;
    // On a UPSR both ways between two nodes are the same circuit, so each pair is visited once.
    const reach = wholeRing ? nodes.length - first : nodes.length;
    for (let hops = 1; hops < reach; hops++) {
      const section = (first + hops - 1) % nodes.length;
      free = free.filter((block) => !taken[section * blocks + block]);
      const circuits = Math.floor((free.length * blockSize) / width);
      if (circuits === 0) return;
      visit(start, nodes[(first + hops) % nodes.length], circuits);
    }
  });
}

/** `[section * blocks + block]`: whether a slot of the block is in use from one ADM to the next, where no circuit ends. */
function markTaken({ nodes, circuits }: Layer, size: number, blockSize: number, blocks: number): Uint8Array {
  const taken = new Uint8Array(nodes.length * blocks);
  for (const { arc, slots } of circuits) {
    nodes.forEach((node, section) => {
      if ((node - arc.start + size) % size >= arc.length) return;
      for (const slot of slots) {
        const block = Math.floor(slot / blockSize);
        if (block < blocks) taken[section * blocks + block] = 1;
      }
    });
  }
  return taken;
}
