import { Program, type Term } from "../solver/program.ts";
import { capacityOf, pairsOf, type UniformRing } from "./uniform-ring.ts";

/**
 * Counts wavelengths by their size, and ADMs by the load that they end. The ADMs of each size must fit their
 * wavelengths, and all of them must fall into nodes whose loads add up exactly. Its optimum is a bound on the ADMs.
 */
export function degreeProgram(ring: UniformRing): Program {
  const { size, slots, load, largest, mostLayers } = ring;
  const degree = load * (size - 1);
  const total = load * pairsOf(size);
  const program = new Program();
  const layers: Term[] = [];
  /** `[d]`: the ADMs that end a load of `d`, less the times that nodes use one. */
  const byLoad = Array.from({ length: Math.min(degree, slots) + 1 }, (): Term[] => []);

  for (let p = 2; p <= largest; p++) {
    const count = program.variable(mostLayers, p, true);
    const carried = program.variable(total, 0, true);
    layers.push([count, 1]);
    const adms: Term[] = [[count, -p]];
    const ends: Term[] = [[carried, -2]];
    for (let d = 1; d <= Math.min(slots, load * (p - 1)); d++) {
      const these = program.variable(2 * total, 0, true);
      adms.push([these, 1]);
      ends.push([these, d]);
      byLoad[d].push([these, 1]);
    }
    program.constrain(adms, 0, 0);
    program.constrain(ends, 0, 0);
    program.constrain(
      [
        [carried, 1],
        [count, -capacityOf(ring, p)],
      ],
      -Infinity,
      0,
    );
  }
  program.constrain(layers, Math.ceil(total / slots), mostLayers);

  // Each node is a path from 0 to `degree`, with one step for each of its ADMs.
  const balance = Array.from({ length: degree + 1 }, (): Term[] => []);
  for (let reached = 0; reached < degree; reached++) {
    for (let d = 1; d < byLoad.length && reached + d <= degree; d++) {
      const nodes = program.variable(size, 0, true);
      balance[reached].push([nodes, 1]);
      balance[reached + d].push([nodes, -1]);
      byLoad[d].push([nodes, -1]);
    }
  }
  program.constrain(balance[0], size, size);
  for (const terms of [...balance.slice(1, -1), ...byLoad.slice(1)]) program.constrain(terms, 0, 0);
  return program;
}
