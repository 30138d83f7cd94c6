import { isUpsr } from "../arcs.ts";
import type { Leg, PlacedCircuits } from "../legs.ts";
import type { Line, Problem } from "../problem.ts";
import { eachLayer, type Layer, listLayers } from "./layers.ts";
import { warnOfBand, warnOfFarHubs, warnOfLargeBlsr } from "./warnings.ts";

/** One ADM and its circuits. A duplex circuit is both added and dropped at each of its ends. */
export interface AdmUse {
  wavelength: number;
  fibre: number;
  added: number;
  dropped: number;
  /** Circuits that cross this ADM without ending at it. */
  passedThrough: number;
}

/** One wavelength of one fibre. */
export interface WavelengthUse {
  wavelength: number;
  fibre: number;
  /** The positions of its ADMs, in ring order. */
  nodes: number[];
  /** Indexes into the plan's `circuits`. */
  circuits: number[];
  /** The legs of those circuits that run on it. */
  legs: Leg[];
  line: Line;
  /** The slots in use on each span. */
  spanLoad: number[];
}

/** What a plan needs, by node, by wavelength and by span. Everything counts from 0. */
export interface Equipment {
  /** Every node, in ring order. */
  nodes: { name: string; adms: AdmUse[] }[];
  /** Those in use, by wavelength and then by fibre. */
  wavelengths: WavelengthUse[];
  /** By fibre and then by span, in slots. `capacity` counts the wavelengths in use on that fibre. */
  spans: { span: number; fibre: number; used: number; capacity: number }[];
  /** The ADMs needed with one at every node on every wavelength, and fibre, in use. */
  admsEverywhere: number;
  /** The share of `admsEverywhere` that the plan does without, from 0 to 1. */
  saving: number;
  warnings: string[];
}

/** Lists the ADMs of a valid plan, and the load on its wavelengths and spans. */
export function listEquipment(plan: PlacedCircuits): Equipment {
  const { problem } = plan;
  const size = problem.nodes.length;
  const nodes: Equipment["nodes"] = problem.nodes.map((name) => ({ name, adms: [] }));
  const fibres = problem.ring === "bidirectional" && !problem.duplex ? [0, 1] : [0];
  const spans = fibres.flatMap((fibre) => nodes.map((_, span) => ({ span, fibre, used: 0, capacity: 0 })));
  const counters = Array.from({ length: 4 }, () => new Array<number>(size));
  let adms = 0;
  const wavelengths = listLayers(plan).map((layer): WavelengthUse => {
    const { fibre, line, legs } = layer;
    const uses = countAtAdms(problem, layer, counters);
    for (let k = 0; k < uses.length; k++) nodes[layer.nodes[k]].adms.push(uses[k]);
    adms += uses.length;
    const spanLoad = sumOverSpans(new Array<number>(size), layer, true);
    for (let span = 0; span < size; span++) {
      spans[fibre * size + span].used += spanLoad[span];
      spans[fibre * size + span].capacity += line.slots;
    }
    const circuits: number[] = [];
    // The legs of one circuit are neighbours.
    for (let k = 0; k < legs.length; k++)
      if (k === 0 || legs[k].circuit !== legs[k - 1].circuit) circuits.push(legs[k].circuit);
    return { wavelength: layer.wavelength, fibre, line, nodes: layer.nodes, legs, circuits, spanLoad };
  });
  const admsEverywhere = size * wavelengths.length;
  const saving = admsEverywhere === 0 ? 0 : (admsEverywhere - adms) / admsEverywhere;
  const warnings = warningsOf(problem, wavelengths);
  return { nodes, wavelengths, spans, admsEverywhere, saving, warnings };
}

/** The `warnings` of `listEquipment` alone, which take far less time and memory on a large plan. */
export function listEquipmentWarnings(plan: PlacedCircuits): string[] {
  const { problem } = plan;
  const layers = Array.from(eachLayer(plan), (layer) => (problem.hubs ? layer : { ...layer, legs: [] }));
  return warningsOf(problem, layers);
}

/** Only a ring with hubs needs the layers' legs. */
function warningsOf(problem: Problem, layers: readonly Layer[]): string[] {
  return [...warnOfLargeBlsr(problem, layers), ...warnOfBand(problem, layers), ...warnOfFarHubs(problem, layers)];
}

/** Fills `sums` with the circuits that cross each span, or with their slots. */
function sumOverSpans(sums: number[], { legs }: Layer, inSlots: boolean): number[] {
  const size = sums.length;
  sums.fill(0);
  for (let k = 0; k < legs.length; k++) {
    const { arc, slots } = legs[k];
    const weight = inSlots ? slots.length : 1;
    const end = arc.start + arc.length;
    sums[arc.start] += weight;
    if (end >= size) sums[0] += weight;
    sums[end % size] -= weight;
  }
  for (let span = 1; span < size; span++) sums[span] += sums[span - 1];
  return sums;
}

/** The use of each of a layer's `nodes`. `counters` are four lists to work in, with an item for each node of the ring. */
function countAtAdms(problem: Problem, layer: Layer, counters: number[][]): AdmUse[] {
  const { wavelength, fibre, legs } = layer;
  const [starting, ending, arcsStarting, leaving] = counters;
  sumOverSpans(leaving, layer, false);
  for (const node of layer.nodes) starting[node] = ending[node] = arcsStarting[node] = 0;
  for (let k = 0; k < legs.length; k++) {
    starting[legs[k].from]++;
    ending[legs[k].to]++;
    arcsStarting[legs[k].arc.start]++;
  }
  return layer.nodes.map((node) => {
    const both = starting[node] + ending[node];
    const added = problem.duplex ? both : starting[node];
    const dropped = problem.duplex ? both : ending[node];
    const passedThrough = leaving[node] - (isUpsr(problem) ? both : arcsStarting[node]);
    return { wavelength, fibre, added, dropped, passedThrough };
  });
}
