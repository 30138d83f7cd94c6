// A weighted sum of patterns. `src/lp/ascent/mixture.ts` reads it, and has the layout.
import { loads } from "./smoothed-loading";
import { size, tableCount } from "./tables";

let sums = new StaticArray<f64>(0);

/** Where a table's sums start. */
function startOf(table: i32): i32 {
  return size * size + table * (2 * size * size + 2 * size + 1);
}

export function resetMixture(): void {
  sums = new StaticArray<f64>(startOf(tableCount));
}

export function mixtureAddress(): usize {
  return changetype<usize>(sums);
}

export function clearMixture(): void {
  memory.fill(changetype<usize>(sums), 0, 8 * sums.length);
}

/** Adds the pattern on the `count` nodes from `at` on, whose smoothed value was the last to be worked out. */
export function addToMixture(table: i32, nodes: StaticArray<u8>, at: i32, count: i32, times: f64): void {
  const carried = startOf(table);
  const adms = carried + 2 * size * size;
  sums[adms + size] += times;
  sums[adms + size + count] += times;
  for (let i = at, pair = 0; i < at + count; i++) {
    const node = i32(nodes[i]);
    sums[adms + node] += times;
    for (let j = i + 1; j < at + count; j++, pair += 2) {
      const cell = node * size + i32(nodes[j]);
      sums[cell] += times;
      sums[carried + 2 * cell] += times * loads[pair];
      sums[carried + 2 * cell + 1] += times * loads[pair + 1];
    }
  }
}
