// What Ring's other packages build on. It is no part of the public API, and may change in any release.
export { countBits } from "./count-bits.ts";
export { countCircuits } from "./count-circuits.ts";
export { dictatedDirection, oppositeOf } from "./direction.ts";
export { orientationOf, spansInOrder } from "./edit/span-lengths.ts";
export { listEquipmentWarnings } from "./equipment/list-equipment.ts";
export { parsePlanSharingCircuits } from "./format/parse-plan.ts";
export { PLAN_SCHEMA } from "./format/plan-schema.ts";
export { PRESETS, PROBLEM_SCHEMA } from "./format/problem-schema.ts";
export { decodeBase64, explainStartError, KernelError, KernelScope, kernelFactory, requireMemory } from "./kernels.ts";
export { matchingCaveat } from "./matching-caveat.ts";
export { admKey, placementOf } from "./placements.ts";
export { roundCost } from "./prices.ts";
export { C_BAND, CHANNEL_SPACINGS, OPTICAL_RANGE } from "./rates/channels.ts";
export { circuitIds, type NamedAmount, roundUp } from "./rates/circuit-ids.ts";
export { isLowOrder, lowOrderSize } from "./rates/framing.ts";
export { framingOf, joinMembers, recarry } from "./rates/services.ts";
export { cheapestLine } from "./usage.ts";
