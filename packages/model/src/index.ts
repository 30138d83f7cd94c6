export { adaptToInService } from "./adapt-to-in-service.ts";
export {
  type Arc,
  type ArcRing,
  arcBetween,
  demandEnds,
  type Group,
  isUpsr,
  layerKey,
  routesBetween,
  toArcRing,
} from "./arcs.ts";
export { type Bound, gapOf } from "./bound.ts";
export { type BundledRing, type Bundles, bundleCounts, bundleRing } from "./bundling.ts";
export { type CheckResult, checkPlan, type Rule, type Violation } from "./check-plan.ts";
export {
  analyseCuts,
  type CircuitRoute,
  type CutAnalysis,
  type CutOptions,
  type Delay,
  type Failure,
  type FailureEffect,
  type Outcome,
  type WorstCut,
} from "./cuts/analyse-cuts.ts";
export type { Protection } from "./cuts/protection.ts";
export { type DemandKind, demandKinds, kindKey, kindOfRate, listKinds, serviceCount } from "./edit/demand-kinds.ts";
export { countDirections, setDirections } from "./edit/directions.ts";
export { type MatrixCell, placeNode, removeNode, setTraffic, trafficMatrix } from "./edit/edit-problem.ts";
export { lowOrderTributary, tributariesFor, tributaryOnLine } from "./edit/tributaries.ts";
export { type Bill, type BillItem, type BillOfMaterials, billOfMaterials } from "./equipment/bill-of-materials.ts";
export { findHeadroom, type Headroom } from "./equipment/find-headroom.ts";
export { type AdmChanges, compareAdms, withInstalled } from "./equipment/installed.ts";
export { type AdmUse, type Equipment, listEquipment, type WavelengthUse } from "./equipment/list-equipment.ts";
export { type Fault, RingError, type RingErrorCode } from "./errors.ts";
export { type Feature, type Supporting, unsupportedFeatures } from "./features.ts";
export { parsePlan } from "./format/parse-plan.ts";
export { parseProblem } from "./format/parse-problem.ts";
export { toInService } from "./in-service.ts";
export { type Leg, lineOf, listLegs } from "./legs.ts";
export {
  type Adm,
  admsByLayer,
  type InService,
  legsOf,
  type PlacedLeg,
  type Placement,
  placementKey,
  toPlacements,
} from "./placements.ts";
export type {
  Circuit,
  CostSummary,
  Installed,
  KeptSummary,
  Plan,
  PlanSource,
  Provenance,
  Summary,
  Via,
} from "./plan.ts";
export { isPriced } from "./prices.ts";
export {
  type Channels,
  type Demand,
  type Limits,
  type Line,
  type Prices,
  type Problem,
  type ProblemInput,
  SIZE_LIMITS,
} from "./problem.ts";
export { Random } from "./random.ts";
export { channelFrequency, frequenciesOf } from "./rates/channels.ts";
export {
  type Carriage,
  carryRate,
  defaultTributary,
  type Framing,
  isOtn,
  slotPayload,
  workingSlots,
} from "./rates/framing.ts";
export { findRingKind, type RingKind } from "./rates/presets.ts";
export { findRate, LINE_NAMES, type Rate, TRIBUTARY_NAMES } from "./rates/rate.ts";
export { type Services, servicesOf } from "./rates/services.ts";
export { runStarts, type SlotRule, slotRule } from "./slot-rule.ts";
export { toCircuits } from "./to-circuits.ts";
export { generateTraffic, type TrafficOptions } from "./traffic/generate-traffic.ts";
export { chooseLines, countUsage, linesOf, type Usage } from "./usage.ts";
export type { LineChange } from "./work-order/shared-ring.ts";
export type { Place, WorkStep } from "./work-order/steps.ts";
export { type AdmWork, type WorkOrder, workOrder } from "./work-order/work-order.ts";
