import { generateTraffic } from "@ring/model";

/** The name of the example that the page opens on. */
export const OPENING_NAME = "Regional ring";

/** The examples on offer. Each gives a problem that is yet to be parsed. */
export const EXAMPLES: { name: string; hint: string; load(): Promise<unknown> }[] = [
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
  {
    name: "All-to-all ring",
    hint: "an extra wavelength saves ADMs",
    load: async () => ({ ring: "unidirectional", slots: 7, ...generateTraffic({ pattern: "uniform", nodes: 13 }) }),
  },
  {
    name: "Empty ring",
    hint: "to fill in",
    load: async () => ({ ring: "unidirectional", slots: 16, nodes: [..."ABCDEF"], demands: [] }),
  },
];
