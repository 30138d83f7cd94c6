import type { Placement, Usage } from "@ring/model";
import type { Solution } from "../core/task.ts";

/**
 * A solution that is cheap to send. `numbers` holds, for each leg: its circuit's group, its route, wavelength and width,
 * and its slots. A second leg has -1 less its hub in place of the group.
 */
export interface EncodedSolution extends Usage {
  numbers: Int32Array;
}

export function encode({ placements, ...usage }: Solution): EncodedSolution {
  const numbers = new Int32Array(
    placements.reduce((sum, { slots, via }) => sum + (4 + slots.length) * (via ? 2 : 1), 0),
  );
  let at = 0;
  const write = (owner: number, { route, wavelength, slots }: Omit<Placement, "group">) => {
    numbers[at++] = owner;
    numbers[at++] = route;
    numbers[at++] = wavelength;
    numbers[at++] = slots.length;
    for (const slot of slots) numbers[at++] = slot;
  };
  for (const placement of placements) {
    write(placement.group, placement);
    if (placement.via) write(-1 - placement.via.hub, placement.via);
  }
  return { ...usage, numbers };
}

/** The placements are built when they are first read, since many readers want the counts alone. */
export function decode({ numbers, ...usage }: EncodedSolution): Solution {
  let placements: Placement[] | undefined;
  return {
    ...usage,
    get placements() {
      placements ??= decodePlacements(numbers);
      return placements;
    },
  };
}

function decodePlacements(numbers: Int32Array): Placement[] {
  const placements: Placement[] = [];
  for (let at = 0; at < numbers.length; at += 4 + numbers[at + 3]) {
    const slots = [numbers[at + 4]];
    for (let k = 1; k < numbers[at + 3]; k++) slots.push(numbers[at + 4 + k]);
    const [owner, route, wavelength] = [numbers[at], numbers[at + 1], numbers[at + 2]];
    if (owner >= 0) placements.push({ group: owner, route, wavelength, slots });
    else placements[placements.length - 1].via = { hub: -1 - owner, route, wavelength, slots };
  }
  return placements;
}
