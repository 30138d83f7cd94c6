import type { Random } from "@ring/model";
import { AbelianGroup } from "./abelian-group.ts";
import { Action, type Stabilizer } from "./action.ts";
import { type AllToAll, blockLoad } from "./all-to-all.ts";
import type { DesignSearch } from "./design-search.ts";
import { MOST_BASE_BLOCKS } from "./orbit-flow.ts";

/** The frame of a symmetric design: all but the points of its base blocks. */
export interface Layout {
  action: Action;
  /** One for each base block. */
  stabilizers: Stabilizer[];
  /** In the whole design. */
  blocks: number;
}

/** The numbers of blocks, in ascending order, with which counting allows a design to beat the best plan. */
export function promisingBlockCounts(search: DesignSearch): number[] {
  const { traffic, circuits } = search;
  const fewest = Math.ceil(circuits / blockLoad(traffic, traffic.maxBlockSize));
  const counts = Array.from({ length: Math.ceil(0.6 * fewest) + 2 }, (_, extra) => fewest + extra);
  return counts.filter((blocks) => blocks * mostLoad(traffic, search.budget(blocks) / blocks) >= circuits - 1e-6);
}

/** The most that blocks of a given mean size carry on average. A mix of two sizes is always best. */
function mostLoad(traffic: AllToAll, meanSize: number): number {
  if (meanSize < 2) return 0;
  let most = blockLoad(traffic, Math.floor(meanSize));
  for (let large = Math.floor(meanSize) + 1; blockLoad(traffic, large - 1) < traffic.slots; large++) {
    for (const small of [2, Math.floor(meanSize)]) {
      const share = (meanSize - small) / (large - small);
      most = Math.max(most, share * blockLoad(traffic, large) + (1 - share) * blockLoad(traffic, small));
    }
  }
  return most;
}

interface Frame {
  blocks: number;
  order: number;
}

/** A group's order and a number of blocks such that all blocks, and all points but one at most, fill whole orbits. */
function plainFrame(points: number, blockCounts: readonly number[], random: Random): Frame | undefined {
  const frames: Frame[] = [];
  for (let order = 2; order <= points; order++) {
    if (points % order > 1) continue;
    const fitting = blockCounts.filter((blocks) => blocks % order === 0 && blocks / order <= MOST_BASE_BLOCKS);
    if (fitting.length > 0) frames.push({ order, blocks: early(fitting, random) });
  }
  return frames.length > 0 ? early(frames.reverse(), random) : undefined;
}

/** Any number of blocks, with an order that leaves few points and blocks over. */
function looseFrame(points: number, blockCounts: readonly number[], random: Random): Frame | undefined {
  const blocks = early(blockCounts, random);
  const least = Math.max(2, Math.ceil(blocks / MOST_BASE_BLOCKS));
  if (least > points) return undefined;
  const misfit = (order: number) => (points % order) / points + (blocks % order) / blocks;
  const draw = () => Math.floor(least * ((points + 1) / least) ** random.next());
  const draws = Array.from({ length: 1 + random.below(Math.ceil(points / 5)) }, draw);
  return { blocks, order: draws.reduce((best, next) => (misfit(next) < misfit(best) ? next : best)) };
}

/** A random item, more likely from the start of the list. */
function early<Item>(items: readonly Item[], random: Random): Item {
  return items[Math.floor(items.length * random.next() ** 2)];
}

/** Draws a number of blocks, a group that suits it, and how the group acts. Undefined if the draw is of no use. */
export function randomLayout(search: DesignSearch, blockCounts: readonly number[]): Layout | undefined {
  const { points, maxBlockSize } = search.traffic;
  const { random } = search.context;
  // On a large ring there is time for few layouts, so more of them are of the plain kind that tends to do well.
  const plain = random.next() < points / (points + 30);
  const frame = (plain && plainFrame(points, blockCounts, random)) || looseFrame(points, blockCounts, random);
  if (!frame) return undefined;
  const { blocks, order } = frame;
  const group = AbelianGroup.random(order, random);
  const action = Action.random(group, points, plain ? 0 : 0.3, random);

  const free = action.stabilizer([0]);
  const largest = Math.min(maxBlockSize, Math.ceil(search.budget(blocks) / blocks) + 1);
  let full = Math.floor(blocks / order);
  while (!plain && full > 0 && random.next() < 0.4) full--;
  const stabilizers = new Array<Stabilizer>(full).fill(free);
  let left = blocks - full * order;
  for (let tries = 0; left > 0 && tries < 24; tries++) {
    const subgroup = group.randomSubgroup(random);
    if (order / subgroup.length > left) continue;
    const stabilizer = action.stabilizer(subgroup);
    if (stabilizer.cellOf.filter(({ length }) => length <= largest).length < Math.max(2, largest - 2)) continue;
    stabilizers.push(stabilizer);
    left -= stabilizer.copies;
  }
  return left === 0 && stabilizers.length <= MOST_BASE_BLOCKS ? { action, stabilizers, blocks } : undefined;
}
