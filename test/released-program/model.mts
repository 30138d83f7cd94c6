import { deepEqual, equal, ok, throws } from "node:assert/strict";
import * as model from "@ring/model";
import { grown, input, plan, problem } from "./ring.mjs";

deepEqual(model.parsePlan(JSON.parse(JSON.stringify(plan))), plan);
equal(model.parseProblem(input).routing, "shortest");
throws(
  () => model.parseProblem({ ...input, slots: 0 }),
  (error) => error instanceof model.RingError && error.faults[0].place === "slots",
);
ok(model.SIZE_LIMITS.slots >= 8192 && model.SIZE_LIMITS.nodes >= 1024);
const faults: model.Fault[] = [{ message: "no", place: "A1", row: 1, column: 1, sheet: "One" }];
const code: model.RingErrorCode = "invalid-input";
equal(new model.RingError(code, "Wrong:", faults).code, code);

const checked: model.CheckResult = { valid: true, adms: 4, wavelengths: 1, violations: [] };
deepEqual(model.checkPlan(plan), checked);
const [violation]: model.Violation[] = model.checkPlan({ problem, circuits: plan.circuits.slice(1) }).violations;
equal(violation.rule, "count" satisfies model.Rule);

const arc: model.Arc = model.arcBetween(problem, 0, 1, "cw");
const group: model.Group = { a: 0, b: 1, width: 1, count: 2, routes: [arc] };
const byHand: model.ArcRing = {
  size: 4,
  slots: 4,
  contiguous: true,
  duplex: true,
  bidirectional: false,
  fibres: 1,
  maxWavelengths: Infinity,
  maxAdms: Infinity,
  groups: [group],
};
const bundled: model.BundledRing = model.bundleRing(byHand);
const bundle: model.Placement = { group: 0, route: 0, wavelength: 0, slots: [0] };
deepEqual([bundled.size, bundled.unbundle([bundle]).length], [2, 2]);
deepEqual(model.bundleCounts(4, [2, 6]), { size: 2, slots: 2, counts: [1, 3] } satisfies model.Bundles);
deepEqual(model.demandEnds(problem).flat(), [0, 1, 2, 3]);

const placements = model.toPlacements(problem, plan.circuits);
equal(new Set(placements.map(model.placementKey)).size, 3);
deepEqual(model.toCircuits(problem, placements, plan), plan.circuits);
const adm: model.Adm = { wavelength: 0, fibre: 0, node: 0 };
const inService: model.InService = { adms: [adm], placements: [], displaced: [0, 0], maxMoves: 0 };
const { adms, wavelengths, newAdms, moves } = model.countUsage(model.toArcRing(problem), placements, inService);
const usage: model.Usage = { adms: 4, wavelengths: 1, newAdms: 3, moves: 0 };
deepEqual({ adms, wavelengths, newAdms, moves }, usage);
equal(model.toInService(model.parseProblem(grown), plan, 1).placements.length, 3);

const equipment: model.Equipment = model.listEquipment(plan);
const [use]: model.AdmUse[] = equipment.nodes[0].adms;
const [wavelength]: model.WavelengthUse[] = equipment.wavelengths;
deepEqual([use.added, use.passedThrough, wavelength.nodes, equipment.admsEverywhere], [2, 1, [0, 1, 2, 3], 4]);
deepEqual([equipment.spans[0].used, equipment.spans[0].capacity, equipment.saving], [3, 3, 0]);
const smaller = { problem: { ...problem, demands: problem.demands.slice(0, 1) }, circuits: plan.circuits.slice(0, 2) };
const headroom: model.Headroom[] = model.findHeadroom(smaller, 1);
equal(headroom.find(({ from, to }) => from === "A" && to === "B")?.circuits, 1);
equal(model.channelFrequency(1, 50), 193.15);

const order: model.WorkOrder = model.workOrder(smaller, plan);
const [step]: model.WorkStep[] = order.steps;
const [work]: model.AdmWork[] = order.adms;
const target: model.Place = { wavelength: 0, slots: [2], direction: "cw" };
deepEqual([step.action, step.target, work.node, order.circuits.added], ["add", target, "C", 1]);

const [line, tributary, wide]: (model.Rate | undefined)[] = ["OC-48", "STS-1", "STS-3c"].map(model.findRate);
ok(line && tributary && wide);
const framing = { line, tributary } satisfies model.Framing;
const carriage: model.Carriage | undefined = model.carryRate(wide, framing);
deepEqual([carriage?.width, carriage?.share, model.workingSlots(framing, "blsr2")], [3, 1, 24]);
deepEqual([model.isOtn(framing), Math.floor(model.slotPayload(framing) / 10)], [false, 4]);
equal(model.defaultTributary([wide], line, false)?.name, "STS-3c");
ok(model.LINE_NAMES.includes("OC-48") && model.TRIBUTARY_NAMES.includes("VC-4"));
deepEqual(model.findRingKind("blsr2"), { ring: "bidirectional", preset: "blsr2" } satisfies model.RingKind);

const traffic: model.TrafficOptions = { pattern: "uniform", nodes: 4, count: 2, seed: 1, duplex: false };
equal(model.generateTraffic(traffic).demands.length, 12);
const random = new model.Random(7, 1);
deepEqual([random.below(1), random.next() < 1, random.shuffle([3, 1, 2], 3).sort()], [0, true, [1, 2, 3]]);
