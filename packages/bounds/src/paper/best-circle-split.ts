import { SIZE_LIMITS } from "@ring/model";
import { requireWhole } from "./whole-numbers.ts";

/** How many circles each of the fewest wavelengths takes, and the ADMs that this needs at least. */
export interface CircleSplit {
  /** In descending order. */
  circlesPerWavelength: number[];
  /** A bound that presumes one connection a pair and no spare wavelength. With a spare one, fewer ADMs may do. */
  adms: number;
}

/** The most circles of Algorithm I, IV or V that end at `nodes` nodes only. */
function circlesAmong(nodes: number, bidirectional: boolean): number {
  if (!bidirectional) return (nodes * (nodes - 1)) / 2;
  return nodes % 2 === 1 ? (nodes * nodes - 1) / 8 : Math.ceil((nodes * nodes) / 8);
}

/**
 * Zhang and Qiao's Algorithm II: of all ways to split one fibre's circles over ⌈circles/slots⌉ wavelengths, the one
 * that could do with the fewest ADMs. Its count is not a general lower bound: see `CircleSplit.adms`.
 *
 * The paper lists every split. But fewer than `slots` slots stay empty in all, so choosing where to leave them is a
 * small knapsack problem, which takes O(circles·√slots) steps at most.
 * @throws RingError `invalid-option`.
 */
export function bestCircleSplit(traffic: { circles: number; slots: number; bidirectional: boolean }): CircleSplit {
  const { circles, slots, bidirectional } = traffic;
  requireWhole({ circles: [circles, 0, SIZE_LIMITS.circuits], slots: [slots, 1, SIZE_LIMITS.slots] });
  const wavelengths = Math.ceil(circles / slots);
  if (wavelengths === 0) return { circlesPerWavelength: [], adms: 0 };
  const spare = wavelengths * slots - circles;

  let fullAdms = 2;
  while (circlesAmong(fullAdms, bidirectional) < slots) fullAdms++;
  // The slots that a wavelength must leave empty to save 0, 1, 2... ADMs.
  const prices = [0];
  for (let adms = fullAdms - 1; adms >= 2; adms--) prices.push(slots - circlesAmong(adms, bidirectional));

  // saved[k][empty]: the most ADMs that k wavelengths save with at most that many empty slots.
  const saved = [new Int32Array(spare + 1)];
  while (saved.length <= Math.min(wavelengths, spare)) {
    const fewer = saved[saved.length - 1];
    saved.push(
      fewer.map((most, empty) =>
        prices.reduce(
          (best, price, saving) => (price > empty ? best : Math.max(best, fewer[empty - price] + saving)),
          most,
        ),
      ),
    );
  }

  const split = new Array<number>(wavelengths).fill(slots);
  let empty = spare;
  for (let k = saved.length - 1; k > 0; k--) {
    const leadsHere = (price: number, saving: number) =>
      price <= empty && saved[k - 1][empty - price] + saving === saved[k][empty];
    const price = prices[prices.findIndex(leadsHere)];
    split[k - 1] -= price;
    empty -= price;
  }
  split.sort((x, y) => y - x);
  split[wavelengths - 1] -= empty;
  return { circlesPerWavelength: split, adms: wavelengths * fullAdms - saved[saved.length - 1][spare] };
}
