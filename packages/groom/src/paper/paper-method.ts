import { CIRCLE_BUILDERS, type Circle, type CircleBuilder } from "@ring/circles";
import { type ArcRing, type BundledRing, bundleRing, type Placement, RingError } from "@ring/model";
import type { Objective } from "../planner/options.ts";
import { circuitFinder } from "./circuit-finder.ts";
import type { Groomer } from "./groomer.ts";
import { GROOMERS } from "./groomers.ts";

/** The choices within the paper's method. */
export interface PaperOptions {
  /** Which of Algorithm VI's two endings to use. By default, `adms`. */
  objective?: Objective;
  /** One of `CIRCLE_BUILDERS` by name, or your own. By default, the first of them that applies. */
  circleBuilder?: string | CircleBuilder;
  /** One of `GROOMERS` by name, or your own. By default, `method-b`. */
  groomer?: string | Groomer;
}

/** What each stage of the paper's method gave. */
export interface PaperRun {
  bundled: BundledRing;
  /** For each fibre: its circles, and for each wavelength the indexes of its circles in slot order. */
  fibres: { circles: Circle[]; wavelengths: number[][] }[];
}

/** Whether the paper's method can plan a ring: it knows circuits of one width only. */
export function paperApplies({ groups }: ArcRing): boolean {
  return groups.every(({ width }) => width === groups[0].width);
}

/**
 * Zhang and Qiao's method: bundles the circuits, packs the bundles into circles, and grooms the circles onto
 * wavelengths. It pays no heed to the ring's limits, which the caller must check.
 * @throws RingError `unsupported` for mixed widths; `invalid-option` for a builder or groomer that cannot be used.
 */
export function paperPlacements(ring: ArcRing, options: PaperOptions = {}): Placement[] {
  return placementsOf(runPaperMethod(ring, options));
}

/** The stages of `paperPlacements`, kept apart. */
export function runPaperMethod(ring: ArcRing, options: PaperOptions): PaperRun {
  if (!paperApplies(ring)) {
    const widths = [...new Set(ring.groups.map(({ width }) => width))].sort((x, y) => x - y).join(", ");
    const found = `The paper's method needs circuits of one width, and these have widths ${widths}`;
    throw new RingError("unsupported", `${found}; use the search method.`);
  }
  const bundled = bundleRing(ring);
  const fitting = CIRCLE_BUILDERS.find((builder) => builder.applies(bundled.ring));
  const builder = pick("circle builder", options.circleBuilder ?? fitting, CIRCLE_BUILDERS, "build");
  const groomer = pick("groomer", options.groomer ?? GROOMERS[0], GROOMERS, "groom");
  if (!builder.applies(bundled.ring)) {
    const fault = `The circle builder "${builder.name}" does not apply to this traffic`;
    throw new RingError("invalid-option", `${fault}; use "${fitting?.name}".`);
  }
  const all = builder.build(bundled.ring, options.objective ?? "adms");
  const fibres = Array.from({ length: ring.fibres }, (_, fibre) => {
    const circles = all.filter((circle) => circle.fibre === fibre);
    return { circles, wavelengths: groomer.groom(circles, bundled.ring) };
  });
  return { bundled, fibres };
}

/** Gives each circle a slot, and each circuit the place of its connection. */
export function placementsOf({ bundled, fibres }: PaperRun): Placement[] {
  const findCircuit = circuitFinder(bundled.ring);
  const placements: Placement[] = [];
  fibres.forEach(({ circles, wavelengths }, fibre) => {
    wavelengths.forEach((indexes, wavelength) => {
      indexes.forEach((index, slot) => {
        if (!circles[index])
          throw new RingError("internal", `The groomer placed circle ${index}, which does not exist.`);
        for (const connection of circles[index].connections) {
          const circuit = findCircuit(connection, fibre);
          if (circuit) placements.push({ group: circuit.group, route: circuit.route, wavelength, slots: [slot] });
        }
      });
    });
  });
  return bundled.unbundle(placements);
}

function pick<PlugIn extends { name: string }>(
  kind: string,
  wanted: string | PlugIn | undefined,
  listed: readonly PlugIn[],
  method: keyof PlugIn,
): PlugIn {
  const found = typeof wanted === "string" ? listed.find(({ name }) => name === wanted) : wanted;
  if (typeof found?.[method] === "function") return found;
  const known = listed.map(({ name }) => name).join(", ");
  throw new RingError("invalid-option", `There is no ${kind} ${JSON.stringify(wanted)}; choose from ${known}.`);
}
