import { type Bound, type CutOptions, checkPlan, type Plan, parsePlan, RingError, withInstalled } from "@ring/model";
import { parsePlanSharingCircuits } from "@ring/model/internal";
import { planCsv } from "./circuit-list.ts";
import { csvBytes } from "./csv.ts";
import { EXPORT_FORMATS, type ExportFormat } from "./formats.ts";
import { planJson } from "./json.ts";
import { utf8 } from "./utf8.ts";

/** What to add to a written plan. */
export interface WriteOptions {
  /** For `svg` only: draws this wavelength's slot map, counted from 0, in place of the ring. */
  wavelength?: number;
  /** The lower bounds that `html` and `xlsx` explain. The other formats have no place for them. */
  bounds?: readonly Bound[];
  /** The heading of `svg`, `html` and `xlsx`. The other formats have no place for it. */
  title?: string;
  /**
   * The plan in service that this one was made around. With it, `svg`, `html` and `xlsx` tell new, kept and recovered
   * ADMs apart, as they do for a plan whose provenance says what was installed.
   */
  keep?: Plan;
  /** For `html` and `xlsx` only: adds the work order from `keep` to this plan. */
  workOrder?: boolean;
  /** Text for `html` and `xlsx` to put under the verdict, such as what the hubs saved. */
  remark?: string;
  /** The ADM delay and the limits for what `html` and `xlsx` say about cuts. */
  cuts?: CutOptions;
}

const DEFAULT_TITLE = "Ring plan";

/**
 * Checks a plan and writes it. The code for pictures, reports and workbooks is loaded only when it is needed.
 * @throws RingError `invalid-plan` with every broken rule, `invalid-option`, `unsupported`, or `too-large` for `xlsx`.
 */
export async function writePlan(plan: Plan, format: ExportFormat, options: WriteOptions = {}): Promise<Uint8Array> {
  if (!EXPORT_FORMATS.includes(format)) {
    throw new RingError("unsupported", `A plan cannot be written as ${format}; choose ${EXPORT_FORMATS.join(", ")}.`);
  }
  const { wavelength, title, bounds = [] } = options;
  if (wavelength !== undefined && format !== "svg") {
    throw new RingError("invalid-option", `Only an svg picture can show one wavelength; ${format} holds them all.`);
  }
  if (options.workOrder && !(options.keep && (format === "html" || format === "xlsx"))) {
    throw new RingError("invalid-option", "A work order needs the plan in service, as keep, and html or xlsx.");
  }
  // Parsing puts the keys in the standard order, so that equal plans give equal bytes.
  const checked = requireValid(format === "json" ? parsePlanSharingCircuits(plan) : parsePlan(plan));
  const live = options.keep && requireValid(parsePlan(options.keep));
  const shown = live ? withInstalled(checked, live) : checked;
  requireTrue(bounds, checked);
  const extras = {
    title: title ?? DEFAULT_TITLE,
    bounds,
    workFrom: options.workOrder ? live : undefined,
    remark: options.remark,
    cuts: options.cuts,
  };
  const encode = (text: string) => new TextEncoder().encode(text);
  switch (format) {
    case "json":
      return utf8(planJson(checked));
    case "csv":
      return csvBytes(planCsv(checked));
    case "svg": {
      const { ringSvg, slotMapSvg } = await import("../draw/svg.ts");
      return encode(wavelength === undefined ? ringSvg(shown, { title }) : slotMapSvg(shown, wavelength, { title }));
    }
    case "html": {
      const { planReport } = await import("./report/report.ts");
      return encode(planReport(shown, extras));
    }
    case "xlsx": {
      const { planWorkbook } = await import("./workbook/workbook.ts");
      return planWorkbook(shown, extras);
    }
  }
}

/** A bound that the plan itself beats belongs to another problem, and must not be printed as a fact about this one. */
function requireTrue(bounds: readonly Bound[], { summary }: Plan): void {
  const { adms, wavelengths, cost, kept } = summary;
  const figures = { adms, wavelengths, newAdms: kept?.newAdms, cost: cost?.total, newCost: kept?.cost?.total };
  for (const { name, counts, value } of bounds) {
    const reached = figures[counts];
    if (reached === undefined || value <= reached) continue;
    const found = `The bound ${JSON.stringify(name)} is ${value}, above the plan's ${reached}`;
    throw new RingError("invalid-option", `${found}; pass only bounds of the plan's own problem.`);
  }
}

function requireValid(plan: Plan): Plan {
  const faults = checkPlan(plan).violations.map(({ message }) => ({ message }));
  if (faults.length > 0)
    throw new RingError("invalid-plan", "The plan breaks these rules, so it was not written:", faults);
  return plan;
}
