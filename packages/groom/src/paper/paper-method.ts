import { CIRCLE_BUILDERS, type Circle, type CircleBuilder } from "@ring/circles";
import { type ArcRing, bundleRing, layerKey, legsOf, type Placement, RingError, slotRule } from "@ring/model";
import { pickPlugIn } from "../core/pick-plug-in.ts";
import type { Objective } from "../core/task.ts";
import { circuitFinder } from "./circuit-finder.ts";
import type { Groomer } from "./groomer.ts";
import { GROOMERS } from "./groomers.ts";
import { widthClasses } from "./width-classes.ts";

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
  /** Of the narrowest circuits: how many make a bundle, and how many bundles a wavelength holds. */
  bundle: number;
  circlesPerWavelength: number;
  /** For each fibre: its circles, and for each wavelength the indexes of its circles in slot order. */
  fibres: { circles: Circle[]; wavelengths: number[][] }[];
  placements: Placement[];
}

/** Whether the paper's method is a fair start and comparison: a ring's circuits have one width, or one container size. */
export function paperApplies(ring: ArcRing): boolean {
  const classes = widthClasses(ring);
  return "rings" in classes && !classes.unrelated;
}

/**
 * Zhang and Qiao's method: bundles the circuits, packs the bundles into circles, and grooms the circles onto
 * wavelengths. It pays no heed to the ring's limits, which the caller must check.
 * @throws RingError `unsupported` if `starts` forbid a multiple of a width; `invalid-option` for a builder or groomer that cannot be used.
 */
export function paperPlacements(ring: ArcRing, options: PaperOptions = {}): Placement[] {
  return runPaperMethod(ring, options).placements;
}

/**
 * The stages of `paperPlacements`, kept apart. Each width class is groomed alone, onto the next wavelengths. Its first
 * wavelength joins the last of the class before if the two fit on one.
 */
export function runPaperMethod(ring: ArcRing, options: PaperOptions): PaperRun {
  const classes = widthClasses(ring);
  if ("obstacle" in classes) {
    throw new RingError("unsupported", `The paper's method needs ${classes.obstacle}; use the search method.`);
  }
  const fibres: PaperRun["fibres"] = Array.from({ length: ring.fibres }, () => ({ circles: [], wavelengths: [] }));
  /** By fibre: the slots in use on its last wavelength. */
  const used = fibres.map(() => Infinity);
  const bundledRings = classes.rings.map(bundleRing);
  const placements = bundledRings.map((bundled, k) => {
    const slotsPerCircle = bundled.size * (classes.rings[k].groups[0]?.width ?? 1);
    const { block } = slotRule(ring, classes.rings[k].groups[0] ?? {});
    const findCircuit = circuitFinder(bundled.ring);
    /** By `layerKey`: the slots that wider classes take before this one. */
    const offsets = new Map<number, number>();
    const bundles: Placement[] = [];
    for (const [fibre, { circles, wavelengths }] of groomCircles(bundled.ring, options).entries()) {
      const all = fibres[fibre];
      const firstCircle = all.circles.length;
      all.circles = all.circles.concat(circles);
      for (const [position, indexes] of wavelengths.entries()) {
        const needed = indexes.length * slotsPerCircle;
        const aligned = Math.ceil(used[fibre] / block) * block;
        const offset = position === 0 && aligned + needed <= ring.slots ? aligned : 0;
        if (offset === 0) all.wavelengths.push([]);
        else offsets.set(layerKey(all.wavelengths.length - 1, fibre), offset);
        const wavelength = all.wavelengths.length - 1;
        used[fibre] = offset + needed;
        indexes.forEach((index, slot) => {
          if (!circles[index])
            throw new RingError("internal", `The groomer placed circle ${index}, which does not exist.`);
          all.wavelengths[wavelength].push(firstCircle + index);
          const { connections } = circles[index];
          for (let at = 0; at < connections.length; at++) {
            const circuit = findCircuit(connections[at], fibre);
            if (circuit) bundles.push({ group: circuit.group, route: circuit.route, wavelength, slots: [slot] });
          }
        });
      }
    }
    const circuits = bundled.unbundle(bundles);
    for (const circuit of offsets.size > 0 ? circuits : []) {
      const [{ wavelength, arc, slots }] = legsOf(bundled.ring, circuit);
      circuit.slots = slots.map((slot) => slot + (offsets.get(layerKey(wavelength, arc.fibre)) ?? 0));
    }
    return circuits;
  });
  const { size, ring: narrowest } = bundledRings[bundledRings.length - 1];
  return { bundle: size, circlesPerWavelength: narrowest.slots, fibres, placements: classes.merge(placements) };
}

/** Builds and grooms the circles of a bundled ring. */
function groomCircles(ring: ArcRing, options: PaperOptions): PaperRun["fibres"] {
  const fitting = CIRCLE_BUILDERS.find((builder) => builder.applies(ring));
  const builder = pickPlugIn("circle builder", options.circleBuilder ?? fitting, CIRCLE_BUILDERS, "build");
  const groomer = pickPlugIn("groomer", options.groomer ?? GROOMERS[0], GROOMERS, "groom");
  if (!builder.applies(ring)) {
    const message = `The circle builder "${builder.name}" does not apply to this traffic`;
    throw new RingError("invalid-option", `${message}; use "${fitting?.name}".`);
  }
  const all = builder.build(ring, options.objective === "wavelengths" ? "wavelengths" : "adms");
  return Array.from({ length: ring.fibres }, (_, fibre) => {
    const circles = all.filter((circle) => circle.fibre === fibre);
    return { circles, wavelengths: groomer.groom(circles, ring) };
  });
}
