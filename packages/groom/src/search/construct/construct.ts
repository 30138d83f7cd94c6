import { type ArcRing, type Placement, slotRule } from "@ring/model";
import { SlotGrid } from "../slots/slot-grid.ts";
import { NodeChooser } from "./choose-nodes.ts";
import { type PathEnd, RemainingTraffic } from "./remaining-traffic.ts";

/**
 * A greedy plan, one layer at a time: from the ends of the heaviest pair with traffic left, it adds the nodes whose circuits would
 * cost most later. It returns nothing if the wavelengths run out.
 */
export function construct(ring: ArcRing): Placement[] | undefined {
  const traffic = new RemainingTraffic(ring);
  const chooser = new NodeChooser(ring, traffic);
  const grid = new SlotGrid(ring);
  const values = ring.groups.map(({ count }, group) => traffic.value(group, count));
  const seeds = [...ring.groups.keys()].sort((x, y) => values[y] - values[x]);
  const placements: Placement[] = [];
  const used = [0, 0];
  const slots = new Int32Array(ring.slots);
  /** Circuits of one slot share these lists, which halves the memory of a large plan. */
  const singles = Array.from(slots, (_, slot) => [slot]);

  const fillLayer = (paths: readonly PathEnd[], wavelength: number) => {
    const bits = grid.empty();
    for (const { group, route, arc } of paths) {
      const rule = slotRule(ring, ring.groups[group]);
      const count = Math.min(traffic.count[group], grid.room(bits, arc, rule));
      if (count === 0) continue;
      for (let circuit = 0; circuit < count; circuit++) {
        grid.choose(bits, arc, rule, slots, circuit * rule.width);
        const first = slots[circuit * rule.width];
        const taken = rule.width === 1 ? singles[first] : [first];
        for (let k = 1; k < rule.width; k++) taken.push(slots[circuit * rule.width + k]);
        placements.push({ group, route, wavelength, slots: taken });
      }
      grid.flipAll(bits, arc, slots, count * rule.width);
      traffic.place(group, count);
    }
  };

  for (const seed of seeds) {
    while (traffic.count[seed] > 0) {
      const wavelength = used[ring.groups[seed].routes[0].fibre]++;
      const before = placements.length;
      fillLayer(chooser.pathsAround(seed), wavelength);
      if (wavelength >= ring.maxWavelengths || placements.length === before) return undefined;
    }
  }
  return placements;
}
