import {
  type Circuit,
  checkPlan,
  type Demand,
  type Plan,
  type Problem,
  parseProblem,
  RingError,
  SIZE_LIMITS,
} from "@ring/model";
import { NodeNames } from "../node-names.ts";
import type { ReadOptions } from "../options.ts";
import type { Remarks } from "../remarks.ts";
import type { Settings, Traffic } from "../traffic.ts";
import { counted, quote } from "../wording.ts";
import { loadOf } from "./build-problem.ts";
import { addLive, type Live, piecesOf } from "./live-circuits.ts";
import { measurer } from "./measure.ts";
import { ringOrder } from "./ring-order.ts";
import { settleRing } from "./ring-settings.ts";

/** Makes a plan of a list that says where each circuit runs. `base` is the ring of a list that does not describe one. */
export function buildPlan(traffic: Traffic, options: ReadOptions, base: Problem | undefined, remarks: Remarks): Plan {
  const file: Settings = traffic.settings ?? { ...base, limits: undefined };
  const ring = settleRing(file, options, loadOf(traffic.entries), remarks);
  const measure = measurer({ ...traffic, values: "circuits" }, ring, undefined, remarks);
  const onRing = new NodeNames(file.nodes);
  const names = traffic.nodes.map((name) => (file.nodes ? onRing.names[onRing.find(name) ?? -1] : name));
  const live = new Map<string | number, Live>();
  let slots = 0;
  for (const entry of traffic.entries) {
    const stranger = [entry.from, entry.to].find((node) => names[node] === undefined);
    const [spot, carriage] = [entry.spot?.(remarks), measure(entry)];
    if (stranger !== undefined)
      remarks.fault(
        entry.place(),
        `${quote(traffic.nodes[stranger])} is not a node of the ring; correct it, or add it to the problem`,
      );
    else if (typeof carriage === "string") remarks.fault(entry.place(), carriage);
    else if (spot) {
      const pieces = piecesOf(entry, spot, carriage, ring.settings.contiguous);
      if (typeof pieces === "string") remarks.fault(entry.place(), pieces);
      else for (const piece of pieces) slots += addLive(live, piece, ring.settings.duplex);
    }
    if (slots > SIZE_LIMITS.circuitSlots)
      throw new RingError(
        "too-large",
        `The file is over the limit of ${counted(SIZE_LIMITS.circuitSlots, "slot")} of traffic.`,
      );
  }
  remarks.stopIfFaulty();
  const nodes =
    file.nodes && !options.order ? file.nodes : ringOrder({ nodes: file.nodes ?? names }, options.order, remarks);
  if (!file.nodes && !options.order && !(ring.settings.ring === "unidirectional" && ring.settings.duplex)) {
    remarks.warn(
      "The list does not give the ring order, which decides the spans that each circuit takes; give --order.",
    );
  }
  const position = new Map(nodes.map((name, index) => [name, index]));
  const demands = new Map<string, Demand & { index: number }>();
  let longWay = false;
  const circuits = [...live.values()].map(({ entry, width, wavelength, slots, direction, ids }): Circuit => {
    const [from, to, rate] = [names[entry.from], names[entry.to], entry.rate?.name ?? entry.label];
    const key = `${entry.from} ${entry.to} ${width} ${rate}`;
    const demand = demands.get(key) ?? {
      from,
      to,
      count: 0,
      width: width > 1 ? width : undefined,
      rate,
      index: demands.size,
    };
    demands.set(key, demand);
    demand.count++;
    const id = ids.join("+");
    if (id) demand.ids?.push(id) ?? Object.assign(demand, { ids: [id] });
    // Twice the clockwise spans less the ring's: below 0 where clockwise is the shorter way.
    const excess =
      2 * (((position.get(to) ?? 0) - (position.get(from) ?? 0) + nodes.length) % nodes.length) - nodes.length;
    const bidirectional = ring.settings.ring === "bidirectional";
    if (bidirectional && !direction) {
      remarks.note("Circuits with no direction take the shorter way.");
      if (excess === 0)
        remarks.fault(
          entry.place(),
          `both ways from ${quote(from)} to ${quote(to)} are as short; give cw or ccw in a "direction" column`,
        );
    }
    const way = direction ?? (bidirectional && excess > 0 ? "ccw" : "cw");
    longWay ||= bidirectional && (way === "cw" ? excess > 0 : excess < 0);
    return { demand: demand.index, wavelength, slots, direction: way, ...(id ? { id } : {}) };
  });
  remarks.stopIfFaulty();
  const anyWay = longWay && !options.routing && !traffic.settings?.routing;
  if (anyWay) remarks.note('Some circuits take the longer way, so the routing is "any".');
  const listed = [...demands.values()].map(({ index, ...demand }) => demand);
  const problem = parseProblem({ ...ring.settings, ...(anyWay ? { routing: "any" } : {}), nodes, demands: listed });
  const { adms, wavelengths } = checkPlan({ problem, circuits });
  const summary = { adms, wavelengths, admsLowerBound: 0, wavelengthsLowerBound: 0, optimal: adms === 0 };
  return { format: "ring-plan", version: 1, problem, circuits, summary };
}
