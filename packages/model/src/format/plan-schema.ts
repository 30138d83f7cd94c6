import type {
  Circuit,
  CostSummary,
  Installed,
  KeptSummary,
  Plan,
  PlanSource,
  Provenance,
  Summary,
  Via,
} from "../plan.ts";
import { SIZE_LIMITS } from "../problem.ts";
import { amount, flag, LEFT_TO_CHECKER, list, object, type Schema, text, whole } from "./schema.ts";

const index = (end: number, description?: string): Schema => ({
  ...whole(0, description),
  maximum: end - 1,
  $comment: LEFT_TO_CHECKER,
});

const PLACE = {
  wavelength: index(SIZE_LIMITS.wavelengths),
  slots: {
    ...list(index(SIZE_LIMITS.slots), "As many as the demand's width."),
    minItems: 1,
    uniqueItems: true,
    $comment: LEFT_TO_CHECKER,
  },
  direction: {
    description: "From the start of the leg to its end. Always cw on a unidirectional ring.",
    enum: ["cw", "ccw"],
  },
};

const VIA = object<Via>({ at: text("The hub."), ...PLACE }, ["at", "wavelength", "slots", "direction"]);

export const CIRCUIT = object<Circuit>(
  {
    demand: { ...whole(0, "An index into the problem's demands."), $comment: LEFT_TO_CHECKER },
    ...PLACE,
    id: text("One of the demand's ids."),
    via: list(VIA, "The leg from a hub onward. The circuit's own place is then that of its first leg."),
  },
  ["demand", "wavelength", "slots", "direction"],
);

const cost = (description: string) =>
  object<CostSummary>(
    {
      total: amount(description),
      lowerBound: amount("No plan costs less."),
      optimal: flag("Whether total meets its bound."),
    },
    ["total", "lowerBound", "optimal"],
  );

const KEPT = object<KeptSummary>(
  {
    circuits: whole(0, "Circuits in service that are still wanted, moved or not."),
    moved: whole(0, "Those of them that changed place."),
    maxMoves: whole(0, "The most that were allowed to."),
    installedAdms: whole(0, "ADMs in the plan that was in service."),
    newAdms: whole(0, "ADMs that the plan needs where none is installed."),
    newAdmsLowerBound: whole(0, "Holds for every plan that moves at most maxMoves of the same circuits."),
    optimal: flag("Whether newAdms meets its bound."),
    cost: cost("The cost of what is not installed."),
  },
  ["circuits", "moved", "maxMoves", "installedAdms", "newAdms", "newAdmsLowerBound", "optimal"],
  "The figures of a plan that was made around circuits in service.",
);

const SUMMARY = object<Summary>(
  {
    adms: whole(0, "ADMs that the circuits need."),
    wavelengths: whole(0, "Wavelengths that carry a circuit."),
    admsLowerBound: whole(0, "No valid plan has fewer ADMs, even with more wavelengths."),
    wavelengthsLowerBound: whole(0, "No valid plan has fewer wavelengths."),
    optimal: flag("Whether adms meets its bound."),
    cost: cost("The cost of all that the plan uses."),
    kept: KEPT,
  },
  ["adms", "wavelengths", "admsLowerBound", "wavelengthsLowerBound", "optimal"],
);

const SOURCE = object<PlanSource>(
  {
    role: { description: "What the file held.", enum: ["traffic", "in-service", "plan"] },
    name: text("The file's name, without its directory."),
    format: text("Its kind and layout, for a person."),
    notes: list(text(), "Each assumption that was made in reading it."),
    warnings: list(text(), "Each warning from reading it."),
  },
  ["role", "name", "format"],
);

const INSTALLED = object<Installed>(
  {
    adms: list(
      object<Installed["adms"][number]>(
        {
          wavelength: whole(0),
          fibre: { description: "1 for the counter-clockwise fibre of one-way bidirectional traffic.", enum: [0, 1] },
          line: text("The line of these ADMs."),
          nodes: { ...list(text(), "The nodes that had one."), minItems: 1, uniqueItems: true },
        },
        ["wavelength", "fibre", "nodes"],
      ),
    ),
    switching: list(object({ hub: text(), slots: whole(1) }, ["hub", "slots"]), "The slots that each hub switched."),
  },
  ["adms"],
  "The equipment that was in service.",
);

const PROVENANCE = object<Provenance>(
  { date: text("The day, as 2031-05-17."), sources: list(SOURCE), installed: INSTALLED },
  [],
  "How the plan came to be. It serves reports, and never changes whether the plan is valid.",
);

/** The plan file. `npm run api` writes it out as the JSON Schema that @ring/io ships. */
export const PLAN_SCHEMA = object<Plan>(
  {
    format: { enum: ["ring-plan"] },
    version: { enum: [1] },
    problem: { $ref: "problem.schema.json" },
    lines: list(
      { anyOf: [text(), { enum: [null] }] },
      "The line of each wavelength, or null for one that is not in use.",
    ),
    circuits: list(CIRCUIT),
    summary: SUMMARY,
    provenance: PROVENANCE,
  },
  ["format", "version", "problem", "circuits", "summary"],
  "A problem, and a place for each of its circuits. Everything counts from 0. Whether the places obey the rules is for ring check.",
);
