// The groups that had unplaced circuits when `listShortfall` was last called.
import { lowest } from "./bit-sets";
import { incomplete } from "./loading";
import { endA, endB, groupOf, groups, pathWords, size } from "./paths";

/** They are the first `shortfallSize`. */
export let shortfall = new StaticArray<i32>(0);
export let shortfallSize: i32 = 0;
/** A linked list for each node, of the entries `2 * group + end` of those that end there. It ends with -1. */
export let firstShortAt = new StaticArray<i32>(0);
export let nextShort = new StaticArray<i32>(0);

export function resetShortfall(): void {
  shortfall = new StaticArray<i32>(groups);
  shortfallSize = 0;
  firstShortAt = new StaticArray<i32>(size).fill(-1);
  nextShort = new StaticArray<i32>(2 * groups);
}

export function listShortfall(): void {
  for (; shortfallSize > 0; shortfallSize--) {
    const group = shortfall[shortfallSize - 1];
    firstShortAt[endA[group]] = -1;
    firstShortAt[endB[group]] = -1;
  }
  for (let word = 0; word < pathWords; word++) {
    for (let bits = incomplete[word]; bits; bits &= bits - 1) {
      const group = groupOf[lowest(word, bits)];
      shortfall[shortfallSize++] = group;
      prepend(endA[group], 2 * group);
      prepend(endB[group], 2 * group + 1);
    }
  }
}

function prepend(node: i32, entry: i32): void {
  nextShort[entry] = firstShortAt[node];
  firstShortAt[node] = entry;
}
