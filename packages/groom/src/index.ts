export { NoPlanError } from "./planner/no-plan-error.ts";
export type { Objective, PlannerWorker, PlanOptions, PlanResult, Progress } from "./planner/options.ts";
export { planRing } from "./planner/plan-ring.ts";
export type { SearchContext, Solution, Strategy, Task } from "./search/strategy.ts";
export type { Prices, Tradeoff, TradeoffOptions, TradeoffPoint } from "./tradeoff/options.ts";
export { tradeoff } from "./tradeoff/tradeoff.ts";
