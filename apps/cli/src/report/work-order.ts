import { counted, endsName, figure, hasTwoFibres, rangesName } from "@ring/io/internal/wording";
import type { AdmWork, Place, Problem, WorkOrder, WorkStep } from "@ring/model";
import type { LoadedPlan } from "../input/load-plan-pair.ts";
import { paragraph, section } from "../terminal/layout.ts";
import { type Line, styled } from "../terminal/print.ts";
import { filledColumns, table } from "../terminal/table.ts";

const PARKING = "A park is a move to a spare place, which breaks a cycle of moves. A later move leaves it.";

/** A work order for a person: the totals and the verdict, then the work in its order. */
export function describeWorkOrder(order: WorkOrder, before: LoadedPlan, after: LoadedPlan): Line[] {
  const { adms, circuits, steps, nodes } = order;
  const { problem } = after;
  const total = (work: "install" | "recover") => figure(adms.flatMap((node) => node[work]).length);
  const { unchanged, removed, moved, added } = circuits;
  const totals = [
    ["Old", describePlan(before)],
    ["New", describePlan(after)],
    [
      "Nodes",
      [...nodes.added.map((name) => `${name} joins`), ...nodes.removed.map((name) => `${name} leaves`)].join(", "),
    ],
    ["ADMs", `${total("install")} to install, ${total("recover")} to recover`],
    [
      "Circuits",
      `${figure(removed)} to remove, ${figure(moved)} to move, ${figure(added)} to add, ${figure(unchanged)} unchanged`,
    ],
  ];
  const parks = steps.some(({ action }) => action === "park");
  return [
    ...table(
      ["", ""],
      totals.filter(([, text]) => text).map(([label, text]) => [styled(label, "dim"), text]),
    ),
    "",
    ...describeVerdict(order),
    ...admSection("First, install these ADMs", adms, "install", problem),
    ...(steps.length > 0
      ? section("Circuits, in this order", stepTable(steps, problem), parks ? PARKING : undefined)
      : []),
    ...admSection("Last, recover these ADMs", adms, "recover", problem),
  ];
}

function describePlan({ name, plan: { circuits, summary } }: LoadedPlan): string {
  const counts = [
    counted(summary.adms, "ADM"),
    counted(summary.wavelengths, "wavelength"),
    counted(circuits.length, "circuit"),
  ];
  return `${name}: ${counts.join(", ")}`;
}

function describeVerdict({ steps, circuits, interruptions }: WorkOrder): Line[] {
  if (steps.length === 0) return [styled("No circuit changes.", "green")];
  if (circuits.moved === 0) return [styled("No interruption: no circuit moves.", "green")];
  if (interruptions === 0) return [styled("No interruption: every move lands on free slots.", "green")];
  const text =
    `${counted(interruptions, "circuit")} must be interrupted: some moves wait for each other's slots, and no spare ` +
    "place was found on the ADMs at hand. Each is out of service from its interrupt step to its restore step.";
  return paragraph(text).map((line) => styled(line, "yellow"));
}

function admSection(heading: string, adms: AdmWork[], work: "install" | "recover", problem: Problem): Line[] {
  const fibreNames = hasTwoFibres(problem) ? [" cw", " ccw"] : [""];
  const rows = adms
    .filter((node) => node[work].length > 0)
    .map(({ node, [work]: list }) => [
      node,
      list.length,
      list.map((adm) => `${adm.wavelength + 1}${fibreNames[adm.fibre]}`).join(", "),
    ]);
  return rows.length > 0 ? section(heading, table(["Node", "ADMs", "Wavelengths"], rows)) : [];
}

function stepTable(steps: WorkStep[], problem: Problem): Line[] {
  const placeName = (place?: Place) => {
    if (!place) return "";
    const way = problem.ring === "bidirectional" ? ` ${place.direction}` : "";
    return `λ${place.wavelength + 1}${way} ${place.slots.length > 1 ? "slots" : "slot"} ${rangesName(place.slots)}`;
  };
  const rows = steps.map(({ action, id = "", from, to, rate = "", source, target }, index) => [
    index + 1,
    action === "interrupt" || action === "restore" ? styled(action, "yellow") : action,
    id,
    endsName(problem, from, to),
    rate,
    placeName(source),
    placeName(target),
  ]);
  return filledColumns(["Step", "Action", "Id", "Ends", "Rate", "Leaves", "Takes"], rows);
}
