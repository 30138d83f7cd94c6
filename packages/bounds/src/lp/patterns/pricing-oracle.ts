import { costOfLayer, type Relaxation } from "../relaxation.ts";
import type { Duals } from "./duals.ts";
import type { NodeSet } from "./node-sets.ts";
import { PricingLp } from "./pricing-lp.ts";

/** A column of the master: one layer's ADMs, and the load of each group that it carries. */
export interface Pattern extends NodeSet {
  loads: [group: number, load: number][];
}

const OPERATIONS_PER_STEP = 250_000;

/** Prices one node set at a time. A set's ratio is the highest dual value of a pattern on it, divided by its cost. */
export class PricingOracle {
  readonly lp: PricingLp;
  private readonly relaxation: Relaxation;

  constructor(relaxation: Relaxation) {
    this.relaxation = relaxation;
    this.lp = new PricingLp(relaxation.ring);
  }

  /** An upper bound on a set's ratio, which is exact if it is above `cutoff`. */
  ratio(duals: Duals, set: NodeSet, cutoff: number): number {
    const { nodes } = set;
    const count = nodes.length;
    const fixed = duals.nodeSetValue(nodes, count, set);
    const cost = costOfLayer(this.relaxation, set.line, count);
    this.lp.options.list(nodes, count, set.fibre, duals.group);
    this.lp.slots = this.relaxation.lines[set.line].slots;
    this.lp.operations += 2 * count * count;
    return (fixed + this.lp.solve(cutoff * cost - fixed)) / cost;
  }

  /** The pattern with the highest dual value on a node set. */
  pattern(duals: Duals, set: NodeSet): Pattern {
    this.ratio(duals, set, -Infinity);
    return this.lastPattern(set);
  }

  /** The same for the set whose exact `ratio` was the last to be worked out. */
  lastPattern(set: NodeSet): Pattern {
    const loads: Pattern["loads"] = [];
    this.lp.loads().forEach((load, listed) => {
      if (load > 1e-6) loads.push([this.lp.options.group[listed], load]);
    });
    return { fibre: set.fibre, line: set.line, nodes: set.nodes, loads };
  }

  /** The steps of effort since the last `takeSteps`. */
  get steps(): number {
    return this.lp.operations / OPERATIONS_PER_STEP;
  }

  /** Returns `steps`, and starts counting again. */
  takeSteps(): number {
    const { steps } = this;
    this.lp.operations = 0;
    return steps;
  }
}
