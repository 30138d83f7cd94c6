import { type Arc, arcBetween, demandEnds } from "../arcs.ts";
import type { Plan } from "../plan.ts";

/** The part of a plan that says where circuits run. */
export type PlacedCircuits = Pick<Plan, "problem" | "circuits">;

/** One wavelength of one fibre: a set of slots and ADMs that no other shares. */
export interface Layer {
  wavelength: number;
  fibre: number;
  /** The positions of its ADMs, in ring order. */
  nodes: number[];
  /** `index` is the circuit's place in the plan; `from` and `to` are positions on the ring. */
  circuits: { index: number; from: number; to: number; arc: Arc; slots: readonly number[] }[];
}

/** The layers in use, by wavelength and then by fibre. */
export function listLayers({ problem, circuits }: PlacedCircuits): Layer[] {
  const ends = demandEnds(problem);
  const layers = new Map<number, Layer>();
  circuits.forEach(({ demand, wavelength, slots, direction }, index) => {
    const [from, to] = ends[demand];
    const arc = arcBetween(problem, from, to, direction);
    const key = wavelength * 2 + arc.fibre;
    const layer = layers.get(key) ?? { wavelength, fibre: arc.fibre, nodes: [], circuits: [] };
    layers.set(key, layer);
    layer.circuits.push({ index, from, to, arc, slots });
  });
  for (const layer of layers.values()) {
    const nodes = new Set<number>();
    for (const { from, to } of layer.circuits) nodes.add(from).add(to);
    layer.nodes = [...nodes].sort((x, y) => x - y);
  }
  return [...layers.values()].sort((x, y) => x.wavelength - y.wavelength || x.fibre - y.fibre);
}
