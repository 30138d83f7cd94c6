import { generateTraffic } from "@ring/model";

/** The name of the example that the page opens on. */
export const OPENING_NAME = "Regional ring";

/** A problem on offer, which is yet to be parsed. */
export interface Example {
  name: string;
  hint: string;
  load(): Promise<unknown>;
}

/** Each pair nearly fills a wavelength, so saving a wavelength means splitting a pair. */
export const TRADEOFF_EXAMPLE: Example = {
  name: "All-to-all ring",
  hint: "extra wavelengths save ADMs",
  load: async () => ({
    ring: "unidirectional",
    preset: "upsr",
    line: "OC-12",
    tributary: "STS-1",
    slots: 12,
    ...generateTraffic({ pattern: "uniform", nodes: 6, count: 9 }),
  }),
};

/** The examples on offer. */
export const EXAMPLES: Example[] = [
  {
    name: OPENING_NAME,
    hint: "UPSR, one rate",
    load: async () => (await import("../../../../examples/regional.json")).default,
  },
  {
    name: "Metro ring",
    hint: "BLSR, mixed rates",
    load: async () => (await import("../../../../examples/metro.json")).default,
  },
  {
    name: "Backbone ring",
    hint: "BLSR, one rate",
    load: async () => (await import("../../../../examples/backbone.json")).default,
  },
  TRADEOFF_EXAMPLE,
  {
    name: "Empty ring",
    hint: "to fill in",
    load: async () => ({ ring: "unidirectional", slots: 16, nodes: [..."ABCDEF"], demands: [] }),
  },
];
