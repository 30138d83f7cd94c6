import type { Experiment, Outcome } from "./experiment.ts";

/** One line of a chart: an experiment at every ring size, and what is read off it. */
export interface Curve {
  name: string;
  experiment: Omit<Experiment, "nodes">;
  shows: keyof Outcome | "admBound";
  dashed?: boolean;
}

/** One chart of the paper. */
export interface Figure {
  id: string;
  title: string;
  yLabel: string;
  curves: Curve[];
}

type Traffic = Pick<Experiment, "pattern" | "count"> & { label: string };

const GROOMING_FACTORS = [1, 2, 4, 8, 16];
const UNIFORM: Traffic = { label: "h=1", pattern: "uniform", count: 1 };
const UNIFORM_3: Traffic = { label: "h=3", pattern: "uniform", count: 3 };
const RANDOM: Traffic = { label: "h=0..5", pattern: "random", count: 5 };
const RANDOM_10: Traffic = { label: "h=0..10", pattern: "random", count: 10 };

function setting(bidirectional: boolean, { pattern, count }: Traffic, slots: number): Curve["experiment"] {
  return { bidirectional, pattern, count, slots, objective: "wavelengths" };
}

/** A figure with a chart (a) for unidirectional rings, and (b) for bidirectional ones. */
function forBothRings(
  number: number,
  title: string,
  yLabel: string,
  curves: (bidirectional: boolean) => Curve[],
): Figure[] {
  return [
    { id: `${number}a`, title: `${title}, unidirectional ring`, yLabel, curves: curves(false) },
    { id: `${number}b`, title: `${title}, bidirectional ring`, yLabel, curves: curves(true) },
  ];
}

function savings(bidirectional: boolean, traffic: Traffic): Curve[] {
  return GROOMING_FACTORS.map((m) => ({
    name: `m=${m}`,
    experiment: setting(bidirectional, traffic, m),
    shows: "saving",
  }));
}

function bothObjectives(m: number, shows: Curve["shows"]): Curve[] {
  const experiment = setting(true, RANDOM, m);
  return [
    { name: `m=${m} min W`, experiment, shows },
    { name: `m=${m} min D`, experiment: { ...experiment, objective: "adms" }, shows },
  ];
}

/** Figures 5 to 10 of Zhang and Qiao's paper. m is the grooming factor, and h the connections of a pair. */
export function listFigures(): Figure[] {
  return [
    ...forBothRings(5, "Wavelengths without grooming", "Wavelengths", (bidirectional) =>
      [UNIFORM, RANDOM, RANDOM_10].flatMap((traffic): Curve[] => {
        const experiment = setting(bidirectional, traffic, 1);
        return [
          { name: traffic.label, experiment, shows: "wavelengths" },
          { name: `${traffic.label} bound`, experiment, shows: "wavelengthBound", dashed: true },
        ];
      }),
    ),
    ...forBothRings(6, "ADMs for h=1", "ADMs", (bidirectional) =>
      GROOMING_FACTORS.flatMap((m): Curve[] => {
        const experiment = setting(bidirectional, UNIFORM, m);
        return [
          { name: `m=${m}`, experiment, shows: "adms" },
          { name: `m=${m} bound`, experiment, shows: "admBound", dashed: true },
        ];
      }),
    ),
    {
      // The paper has no such chart: it counts the clockwise fibre alone.
      id: "6c",
      title: "ADMs for h=1 on each fibre, bidirectional ring",
      yLabel: "ADMs",
      curves: [1, 4, 16].flatMap((m): Curve[] => {
        const experiment = setting(true, UNIFORM, m);
        return [
          { name: `m=${m} cw`, experiment, shows: "adms" },
          { name: `m=${m} ccw`, experiment, shows: "counterAdms" },
          { name: `m=${m} both`, experiment, shows: "totalAdms" },
        ];
      }),
    },
    ...forBothRings(7, "ADMs for heavier traffic", "ADMs", (bidirectional) =>
      [UNIFORM_3, RANDOM].flatMap((traffic) =>
        [1, 4, 16].map(
          (m): Curve => ({
            name: `${traffic.label} m=${m}`,
            experiment: setting(bidirectional, traffic, m),
            shows: "adms",
          }),
        ),
      ),
    ),
    ...forBothRings(8, "Per cent of ADMs saved for h=1", "Saving (%)", (bidirectional) =>
      savings(bidirectional, UNIFORM),
    ),
    ...forBothRings(9, "Per cent of ADMs saved for h=0..5", "Saving (%)", (bidirectional) =>
      savings(bidirectional, RANDOM),
    ),
    {
      id: "10a",
      title: "Wavelengths by objective for h=0..5, bidirectional ring",
      yLabel: "Wavelengths",
      curves: [1, 4].flatMap((m): Curve[] => [
        ...bothObjectives(m, "wavelengths"),
        { name: `m=${m} bound`, experiment: setting(true, RANDOM, m), shows: "wavelengthBound", dashed: true },
      ]),
    },
    {
      id: "10b",
      title: "ADMs by objective for h=0..5, bidirectional ring",
      yLabel: "ADMs",
      curves: [1, 4, 16].flatMap((m) => bothObjectives(m, "adms")),
    },
  ];
}
