import type { Relaxation } from "../relaxation.ts";
import type { SizeRow } from "./node-profiles.ts";
import { type BranchingExpression, type LayerKind, type NodeSet, setKey, weightOf } from "./node-sets.ts";

/**
 * Duals of the master's rows. A pattern's dual value is its column times these. In any plan, Σ dual values + the cost of
 * switching ≥ `objective`. So if every pattern has dual value ≤ ratio × its cost, for a ratio ≥ 1, then the plan's
 * cost ≥ objective / ratio (Farley 1990).
 */
export class Duals {
  /** Σ dual × right-hand side. */
  objective = 0;
  /** For a unit of each group's load. Never negative. */
  readonly group: Float64Array;
  /** `[line][node]`. */
  readonly node: Float64Array[];
  /** `[a * size + b]`, symmetric. */
  readonly pair: Float64Array;
  /** `[line][fibre * (size + 1) + adms]`. */
  readonly layer: Float64Array[];
  /** For being just this node set, by its key. */
  readonly sets = new Map<number, { set: NodeSet; dual: number }>();

  private readonly relaxation: Relaxation;

  constructor(relaxation: Relaxation) {
    const { ring, lines } = relaxation;
    this.relaxation = relaxation;
    this.group = new Float64Array(ring.groups.length);
    this.node = lines.map(() => new Float64Array(ring.size));
    this.pair = new Float64Array(ring.size ** 2);
    this.layer = lines.map(() => new Float64Array(2 * (ring.size + 1)));
  }

  /** Sets every dual to 0. */
  clear(): void {
    this.objective = 0;
    for (const part of [this.group, this.pair, ...this.node, ...this.layer]) part.fill(0);
    this.sets.clear();
  }

  /** Takes in the duals of the groups' rows, whose loads are in shares of each group's `count`. */
  addGroupRows(duals: ArrayLike<number>): void {
    this.setGroups(this.relaxation.ring.groups.map(({ count }, group) => duals[group] / count));
  }

  /**
   * Takes in the duals for a unit of each group's load. A circuit is worth at least its cheapest route: its group's dual,
   * or the duals of two legs and the cost of switching.
   */
  setGroups(duals: ArrayLike<number>): void {
    const { demands, switchedRoutes, switchingCost } = this.relaxation;
    for (let group = 0; group < demands.length; group++) this.group[group] = Math.max(0, duals[group]);
    const cheapest = this.group.slice();
    for (const { group, legs } of switchedRoutes) {
      cheapest[group] = Math.min(cheapest[group], this.group[legs[0]] + this.group[legs[1]] + switchingCost);
    }
    for (let group = 0; group < demands.length; group++) this.objective += demands[group] * cheapest[group];
  }

  /** Takes in the dual of an expression's row. `rhs` is the side that the dual's sign selects; an infinite one voids it. */
  addRow(expression: BranchingExpression, dual: number, rhs: number): void {
    if (dual === 0 || !Number.isFinite(dual * rhs)) return;
    this.objective += dual * rhs;
    const { size } = this.relaxation.ring;
    if (expression.kind === "node") {
      for (const [line, node] of this.node.entries()) node[expression.node] += dual * weightOf(expression, line);
    } else if (expression.kind === "set") {
      const key = setKey(expression.set.nodes, expression.set);
      this.sets.set(key, { set: expression.set, dual: dual + (this.sets.get(key)?.dual ?? 0) });
    } else if (expression.kind === "pair") {
      this.pair[expression.a * size + expression.b] += dual;
      this.pair[expression.b * size + expression.a] += dual;
    } else {
      for (const fibre of [0, 1]) {
        if (expression.kind === "layers" && expression.fibre === 1 - fibre) continue;
        const smallest = expression.kind === "larger" ? expression.size + 1 : 0;
        for (const [line, layer] of this.layer.entries()) {
          for (let adms = smallest; adms <= size; adms++)
            layer[fibre * (size + 1) + adms] += dual * weightOf(expression, line);
        }
      }
    }
  }

  /** Takes in the row Σ weights[size] ≥ `lower`, over all layers, with the dual 1. */
  addSizeRow({ weights, lower }: SizeRow): void {
    const { size } = this.relaxation.ring;
    this.objective += lower;
    for (const layer of this.layer) {
      for (let adms = 0; adms < weights.length; adms++) {
        layer[adms] += weights[adms];
        layer[size + 1 + adms] += weights[adms];
      }
    }
  }

  /** The dual value of a pattern on the first `count` of `nodes`, apart from its loads. */
  nodeSetValue(nodes: ArrayLike<number>, count: number, kind: LayerKind): number {
    const node = this.node[kind.line];
    const size = node.length;
    let value = this.layer[kind.line][kind.fibre * (size + 1) + count];
    if (this.sets.size > 0) value += this.sets.get(setKey(nodes, kind, count))?.dual ?? 0;
    for (let i = 0; i < count; i++) {
      value += node[nodes[i]];
      for (let j = 0; j < i; j++) value += this.pair[nodes[i] * size + nodes[j]];
    }
    return value;
  }

  /** Moves these duals by `share` towards others. The inequality above holds for such a convex combination too. */
  blend(other: Duals, share: number): this {
    this.objective += share * (other.objective - this.objective);
    const [ownParts, otherParts] = [this, other].map(({ group, pair, node, layer }) => [
      group,
      pair,
      ...node,
      ...layer,
    ]);
    for (const [part, own] of ownParts.entries()) {
      const theirs = otherParts[part];
      for (let k = 0; k < own.length; k++) own[k] += share * (theirs[k] - own[k]);
    }
    for (const entry of this.sets.values()) entry.dual *= 1 - share;
    for (const { set, dual } of other.sets.values()) this.addRow({ kind: "set", set }, share * dual, 0);
    return this;
  }
}
