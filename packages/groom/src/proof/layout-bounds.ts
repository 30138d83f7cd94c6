import { type NodeSet, raiseBounds, type Solver, solveMip, solverBound, type Work } from "@ring/bounds/internal";
import type { ArcRing, Placement } from "@ring/model";
import { LARGEST_MODEL, modelSize, PlacementModel } from "./placement-model.ts";
import type { Question } from "./question.ts";
import { readPlacements } from "./read-placements.ts";

const FILL_EFFORT = 1000;

/** Raises the floor of a question with nothing in service by the linear programmes, and makes plans of their layouts. */
export function layoutBounds(solver: Solver, question: Question, effort: number): Work {
  const { limited, context } = question;
  return raiseBounds(solver, limited, {
    effort,
    floor: () => question.floor,
    goal: () => question.goal,
    raise: (adms, name) => question.raise(solverBound(limited, adms, name)),
    seeds: () => layoutOf(limited, context.best()?.placements ?? []),
    layout: (layout) => fill(solver, question, layout),
  });
}

function layoutOf({ groups }: ArcRing, placements: readonly Placement[]): NodeSet[] {
  const layers = new Map<number, Set<number>>();
  for (const { group, route, wavelength } of placements) {
    const { a, b, routes } = groups[group];
    const key = wavelength * 2 + routes[route].fibre;
    layers.set(key, (layers.get(key) ?? new Set<number>()).add(a).add(b));
  }
  return [...layers].map(([key, nodes]) => ({ fibre: key % 2, nodes: [...nodes].sort((x, y) => x - y) }));
}

/** Tries to give every circuit real slots between a layout's ADMs. Failing proves nothing. */
function* fill(solver: Solver, question: Question, layout: NodeSet[]): Work {
  const { limited: ring, mostLit } = question;
  const used = [0, 0];
  const layers = layout.map(({ fibre, nodes }) => ({
    wavelength: used[fibre]++,
    fibre,
    costs: new Map(nodes.map((node) => [node, 0])),
  }));
  if (layers.length === 0 || Math.max(...used) > mostLit) return;
  for (const withSlots of [false, true]) {
    const scope = { ring, layers, mostLit, mostCost: 0, withSlots };
    if (modelSize(scope) > LARGEST_MODEL) return;
    const model = new PlacementModel(scope);
    const { values, steps } = solveMip(solver, model.program, FILL_EFFORT);
    const placements = values && readPlacements(ring, model, values);
    if (placements) question.offer(placements);
    yield steps;
    if (placements || !values) return;
  }
}
