// The types of planRing, tradeoff, consolidate and retire, which both of their entry points export.
export type {
  ConsolidateOptions,
  Consolidation,
  ConsolidationPoint,
  Recovery,
  RecoveryPlan,
  Retiree,
  Retirement,
  RetireOptions,
  RunReport,
} from "./consolidation/options.ts";
export type { Objective, Prices, Solution, Task } from "./core/task.ts";
export type { GroomedRing, Groomer } from "./paper/groomer.ts";
export type { PlannerWorker, PlanOptions, PlanResult, Progress } from "./planner/options.ts";
export type { SearchContext, Strategy } from "./search/strategy.ts";
export type { Tradeoff, TradeoffOptions, TradeoffPoint } from "./tradeoff/options.ts";
