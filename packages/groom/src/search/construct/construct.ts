import { type ArcRing, type Placement, slotRule } from "@ring/model";
import { SlotGrid } from "../slots/slot-grid.ts";
import { NodeChooser } from "./choose-nodes.ts";
import { type PathEnd, RemainingTraffic } from "./remaining-traffic.ts";

/** Heavy pairs start layers in passes, each down to this share of the last pass's value. */
const LEVEL_RATIO = 0.9;
/** With fewer heavy pairs than this, it is as good to finish one pair at a time. */
const MIN_HEAVY_PAIRS = 500;
/** The value, in ADMs, at which those passes end: half of a wavelength's two, or both if the lightest pairs follow. */
const LAST_LEVEL = { heaviest: 1, lightest: 2 };

/**
 * A greedy plan, one layer at a time: from the ends of a pair with traffic left, it adds the nodes whose circuits would
 * cost most later. Heavy pairs are reduced evenly, so that they can fill each other's layers; `remainders` says which
 * pairs go first after that. It returns nothing if the wavelengths run out.
 */
export function construct(ring: ArcRing, remainders: "heaviest" | "lightest" = "heaviest"): Placement[] | undefined {
  const traffic = new RemainingTraffic(ring);
  const chooser = new NodeChooser(ring, traffic);
  const grid = new SlotGrid(ring);
  const worth = (group: number) => traffic.value(group, traffic.count[group]);
  const seeds = [...ring.groups.keys()].sort((x, y) => worth(y) - worth(x));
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

  /** Starts layers from each pair until it is worth less than `level`. False if that fails. */
  const reduceTo = (level: number, pairs: readonly number[]) => {
    for (const seed of pairs) {
      while (traffic.count[seed] > 0 && worth(seed) >= level) {
        const wavelength = used[ring.groups[seed].routes[0].fibre]++;
        const before = placements.length;
        fillLayer(chooser.pathsAround(seed), wavelength);
        if (wavelength >= ring.maxWavelengths || placements.length === before) return false;
      }
    }
    return true;
  };

  const last = LAST_LEVEL[remainders];
  const heavy = seeds.filter((seed) => worth(seed) >= last);
  const inPasses = heavy.length >= (remainders === "lightest" ? 1 : MIN_HEAVY_PAIRS);
  for (let level = inPasses ? worth(heavy[0]) : 0; level > last; ) {
    level = Math.max(last, level * LEVEL_RATIO);
    if (!reduceTo(level, heavy)) return undefined;
  }
  if (remainders === "lightest") seeds.sort((x, y) => worth(x) - worth(y));
  return reduceTo(0, seeds) ? placements : undefined;
}
