import { type ArcRing, RingError } from "@ring/model";
import type { Circle, Connection } from "../circle.ts";
import type { CircleBuilder, CircleObjective } from "../circle-builder.ts";
import { takeFullCircles } from "./complementary-strides.ts";
import { OpenCircles } from "./open-circles.ts";
import { type StrideTable, strideTables } from "./stride-table.ts";

/**
 * Zhang and Qiao's Algorithm VI: circles for any traffic on any kind of ring, with each circuit on its first route and
 * counted as one slot wide. Full circles of complementary strides come first. The other connections follow, longest
 * first, each next to a connection of the oldest circle that has room. Those that would split a gap in two wait for a
 * last pass, in which they may do so if the objective is `wavelengths`, and start a circle if it is `adms`.
 * @throws RingError `invalid-option` for any other objective.
 */
export function nonUniformCircles(ring: ArcRing, objective: CircleObjective = "wavelengths"): Circle[] {
  if (objective !== "adms" && objective !== "wavelengths")
    throw new RingError("invalid-option", `There is no objective "${objective}"; give adms or wavelengths.`);
  let circles: Circle[] = [];
  strideTables(ring).forEach((table, fibre) => {
    const full = takeFullCircles(ring, fibre, table);
    const others = fillGaps(ring.size, table, objective).map((connections) => ({ fibre, connections }));
    circles = circles.concat(full, others);
  });
  return circles;
}

function fillGaps(size: number, table: StrideTable, objective: CircleObjective): Connection[][] {
  const open = new OpenCircles(size);
  // What the first sweep leaves in the table is the paper's list of gap makers.
  let last = false;
  const visit = (start: number, stride: number) => {
    for (const cell = stride * size + start; table[cell] > 0; table[cell]--) {
      const touching = open.touching(start);
      const around = touching || (last && objective === "adms") ? undefined : open.around(start);
      if (around && !last) return;
      open.place(start, touching ?? around);
    }
  };
  open.sweep(visit);
  last = true;
  open.sweep(visit);
  return open.circles;
}

/** Algorithm VI, for any traffic. */
export const nonUniformBuilder: CircleBuilder = { name: "non-uniform", applies: () => true, build: nonUniformCircles };
