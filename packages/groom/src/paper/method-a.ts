import { bestCircleSplit } from "@ring/bounds";
import { fillWavelengths } from "./fill-wavelengths.ts";
import type { Groomer } from "./groomer.ts";

/** Zhang and Qiao's Algorithm III with Method A: each wavelength takes as many circles as Algorithm II says. */
export const methodA: Groomer = {
  name: "method-a",
  groom(circles, { size, slots, bidirectional }) {
    const { circlesPerWavelength } = bestCircleSplit({ circles: circles.length, slots, bidirectional });
    return fillWavelengths(circles, size, circlesPerWavelength);
  },
};
