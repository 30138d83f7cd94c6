import type { Circuit, Demand, KeptSummary, Limits, Plan, Problem, ProblemInput, Summary } from "@ring/model";

const demands: Demand[] = [
  { from: "A", to: "B", count: 2, width: 1, rate: "DS3", ids: ["x", "y"] },
  { from: "C", to: "D", count: 1 },
];
const limits: Limits = { wavelengths: 4, admsPerWavelength: 4 };

export const input: ProblemInput = { ring: "unidirectional", slots: 3, nodes: ["A", "B", "C", "D"], demands, limits };

export const problem: Problem = {
  ...input,
  format: "ring-problem",
  version: 1,
  duplex: true,
  routing: "shortest",
  contiguous: true,
  preset: "upsr",
  line: "OC-3",
  tributary: "STS-1",
};

const circuits: Circuit[] = [
  { demand: 0, wavelength: 0, slots: [0], direction: "cw", id: "x" },
  { demand: 0, wavelength: 0, slots: [1], direction: "cw", id: "y" },
  { demand: 1, wavelength: 0, slots: [2], direction: "cw" },
];
const summary: Summary = { adms: 4, wavelengths: 1, admsLowerBound: 4, wavelengthsLowerBound: 1, optimal: true };

export const plan: Plan = { format: "ring-plan", version: 1, problem, circuits, summary };

/** One more circuit, which needs a second wavelength with two ADMs. */
export const grown: ProblemInput = { ...problem, demands: [...demands, { from: "A", to: "D", count: 1 }] };

export const keptAfterGrowth: KeptSummary = {
  circuits: 3,
  moved: 0,
  maxMoves: 0,
  installedAdms: 4,
  newAdms: 2,
  newAdmsLowerBound: 2,
  optimal: true,
};
