import { type Circuit, checkPlan, type Demand, type Plan, type Problem, parseProblem } from "@ring/model";
import { NodeNames } from "../node-names.ts";
import type { ReadOptions } from "../options.ts";
import type { Remarks } from "../remarks.ts";
import type { Settings, Traffic } from "../traffic.ts";
import { quote } from "../wording.ts";
import { loadOf } from "./build-problem.ts";
import { type Live, liveCircuits } from "./live-circuits.ts";
import { ringOrder } from "./ring-order.ts";
import { settleRing } from "./ring-settings.ts";

/** Makes a plan of a list that says where each circuit runs. `base` is the ring, unless the list has its own. */
export function buildPlan(traffic: Traffic, options: ReadOptions, base: Problem | undefined, remarks: Remarks): Plan {
  const file: Settings = { ...(traffic.settings ?? { ...base, limits: undefined }) };
  file.nodes ??= base?.nodes;
  const ring = settleRing(file, options, loadOf(traffic.entries), remarks);
  const bidirectional = ring.settings.ring === "bidirectional";
  const nodes =
    file.nodes && !options.order
      ? file.nodes
      : ringOrder({ nodes: file.nodes ?? traffic.nodes }, options.order, remarks);
  if (!file.nodes && !options.order && (bidirectional || !ring.settings.duplex)) {
    remarks.warn("The list does not give the ring order, which decides the spans that circuits take; give --order.");
  }
  const positions = positionsOn(nodes, traffic, remarks);
  const live = liveCircuits(traffic, ring, remarks);
  remarks.stopIfFaulty();

  /** The clockwise spans of a circuit less its counter-clockwise ones. */
  const excessOf = ({ entry }: Live) =>
    2 * ((positions[entry.to] - positions[entry.from] + nodes.length) % nodes.length) - nodes.length;
  for (const circuit of live) {
    circuit.direction ??= bidirectional ? shorterWay(circuit, excessOf(circuit), remarks) : "cw";
  }
  remarks.stopIfFaulty();
  const longWay =
    bidirectional && live.some((circuit) => excessOf(circuit) * (circuit.direction === "cw" ? 1 : -1) > 0);
  if (longWay && !options.routing && !traffic.settings?.routing) {
    remarks.note('Some circuits take the longer way, so the routing is "any".');
    ring.settings.routing = "any";
  }

  const { demands, circuits } = groupInDemands(
    live,
    positions.map((position) => nodes[position]),
  );
  const problem = parseProblem({ ...ring.settings, nodes, demands });
  const { adms, wavelengths } = checkPlan({ problem, circuits });
  const summary = { adms, wavelengths, admsLowerBound: 0, wavelengthsLowerBound: 0, optimal: adms === 0 };
  return { format: "ring-plan", version: 1, problem, circuits, summary };
}

/** The place on the ring of each of the list's nodes. */
function positionsOn(nodes: string[], traffic: Traffic, remarks: Remarks): number[] {
  const onRing = new NodeNames(nodes);
  const positions = traffic.nodes.map((name) => onRing.find(name) ?? -1);
  for (const { from, to, place } of traffic.entries) {
    const stranger = [from, to].find((node) => positions[node] < 0);
    if (stranger === undefined) continue;
    remarks.fault(place(), `${quote(traffic.nodes[stranger])} is not on the ring; correct it, or add it with --order`);
  }
  return positions;
}

function shorterWay({ entry }: Live, excess: number, remarks: Remarks): Circuit["direction"] {
  remarks.note("Circuits with no direction take the shorter way.");
  if (excess === 0) {
    remarks.fault(entry.place(), 'both ways round are as short; give cw or ccw in a "direction" column');
  }
  return excess > 0 ? "ccw" : "cw";
}

function groupInDemands(live: Live[], names: string[]): { demands: Demand[]; circuits: Circuit[] } {
  const demands: Demand[] = [];
  const known = new Map<string, number>();
  const circuits = live.map(({ entry, width, wavelength, slots, direction = "cw", ids }): Circuit => {
    const [from, to, rate] = [names[entry.from], names[entry.to], entry.rate?.name ?? entry.label];
    const key = `${entry.from} ${entry.to} ${width} ${rate}`;
    const index =
      known.get(key) ?? demands.push({ from, to, count: 0, width: width > 1 ? width : undefined, rate }) - 1;
    known.set(key, index);
    const demand = demands[index];
    demand.count++;
    const circuit: Circuit = { demand: index, wavelength, slots, direction };
    if (ids.length === 0) return circuit;
    circuit.id = ids.join("+");
    demand.ids ??= [];
    demand.ids.push(circuit.id);
    return circuit;
  });
  return { demands, circuits };
}
