import { RingError } from "@ring/model";
import { fillWavelengths } from "./fill-wavelengths.ts";
import type { Groomer } from "./groomer.ts";

/** Zhang and Qiao's Algorithm III with Method B: the circles are spread evenly over the fewest wavelengths. */
export const methodB: Groomer = {
  name: "method-b",
  groom(circles, { size, slots }) {
    if (!Number.isInteger(slots) || slots < 1)
      throw new RingError("invalid-option", `Cannot groom onto ${slots} slots; give a whole number from 1.`);
    const split: number[] = [];
    for (let left = circles.length; left > 0; left -= split[split.length - 1])
      split.push(Math.ceil(left / Math.ceil(left / slots)));
    return fillWavelengths(circles, size, split);
  },
};
