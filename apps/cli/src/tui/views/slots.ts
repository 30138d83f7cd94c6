import { endsName, rangesName, spanName } from "@ring/io/internal/wording";
import { type Arc, arcBetween, channelFrequency, demandEnds, type WavelengthUse } from "@ring/model";
import type { Canvas } from "../draw/canvas.ts";
import { drawPanel, splitRows } from "../draw/panel.ts";
import { STYLE, seriesStyle } from "../draw/styles.ts";
import { clip, fit, type Line, toCells, widthOf } from "../draw/text.ts";
import { remember } from "../state/remember.ts";
import type { Run } from "../state/run.ts";
import type { Binding } from "../widgets/binding.ts";
import { drawGrid } from "../widgets/grid.ts";
import { serviceName, wavelengthName } from "../wording.ts";
import { PlanView } from "./view.ts";

interface Routed {
  /** An index into the plan's circuits. */
  circuit: number;
  ends: readonly number[];
  arc: Arc;
}

/** The circuits in each slot of a wavelength. */
function bySlot({ plan }: Run, use: WavelengthUse): Routed[][] {
  const demands = demandEnds(plan.problem);
  const rows = Array.from({ length: plan.problem.slots }, (): Routed[] => []);
  for (const circuit of use.circuits) {
    const { demand, direction, slots } = plan.circuits[circuit];
    const ends = demands[demand];
    for (const slot of slots) rows[slot].push({ circuit, ends, arc: arcBetween(plan.problem, ...ends, direction) });
  }
  return rows;
}

/** One wavelength's slots against the spans, with a bar for each circuit. */
export class SlotsView extends PlanView {
  readonly title = "Slots";
  private readonly slot = this.context.slot;
  private readonly rows = remember(bySlot);

  protected planBindings(): Binding[] {
    const { wavelength, node } = this.context;
    const turn = { ...wavelength.steps(["["], ["]"], "[ ]", "wavelength", () => 1), quiet: false };
    return [...this.slot.down("slot"), ...node.across("span"), turn];
  }

  protected drawPlan(canvas: Canvas, run: Run): void {
    const { wavelength, node: columns } = this.context;
    const { problem } = run.plan;
    const { nodes, slots } = problem;
    const use = this.chosen(run);
    const inside = drawPanel(canvas, {
      title: `${wavelengthName(problem, use)}, ${channelFrequency(use.wavelength).toFixed(1)} THz`,
      aside: "a column is the span clockwise from its node",
      foot: `wavelength ${wavelength.position}, slot ${this.slot.position}`,
    });
    const [grid, status] = splitRows(inside, inside.height - 2);
    const rowTitleWidth = Math.max(4, `${slots}`.length);
    const rowTitle = (slot: number) => fit(`${slot + 1}`, rowTitleWidth, "right");
    const cell = (slot: number, span: number, width: number) => this.bar(run, slot, span, width);
    drawGrid(grid, { rows: this.slot, columns, nodes, corner: "Slot", rowTitle, rowTitleWidth, spans: true, cell });

    const span = columns.index;
    const load = `: ${use.spanLoad[span]} of ${slots} slots in use`;
    status.line(0, 0, [[`Span ${spanName(problem, span)}`, STYLE.strong], load]);
    status.line(0, 1, this.describe(run, this.holder(run, this.slot.index, span)));
  }

  private holder(run: Run, slot: number, span: number): Routed | undefined {
    const size = run.plan.problem.nodes.length;
    return this.rows(run, this.chosen(run))[slot].find(({ arc }) => (span - arc.start + size) % size < arc.length);
  }

  private bar(run: Run, slot: number, span: number, width: number): Line {
    const { problem, circuits } = run.plan;
    const routed = this.holder(run, slot, span);
    if (!routed) return [["·".padEnd(width), STYLE.muted]];
    const { arc, ends, circuit } = routed;
    const { demand, id } = circuits[circuit];
    const size = problem.nodes.length;
    // On a UPSR a circuit holds its slots all the way round, so its bar has marks in place of ends.
    const round = arc.length === size;
    const hop = (span - arc.start + size) % size;
    const left = round ? (ends.includes(span) ? "●" : "━") : hop === 0 ? "┣" : "━";
    const right = !round && hop === arc.length - 1 ? "┫" : "━";
    const name = id ?? problem.demands[demand].rate ?? "";
    const room = (round ? Math.abs(ends[0] - ends[1]) : arc.length) * width - 2;
    const label = room >= Math.min(8, widthOf(name)) ? clip(name, room) : "";
    const cells = toCells(`━${label}`).slice(hop * width);
    const body = Array.from({ length: width }, (_, x) => cells[x] ?? "━");
    if (left !== "━") body[0] = left;
    if (right !== "━") body[width - 1] = right;
    return [[body.join(""), seriesStyle(demand)]];
  }

  private describe({ plan: { problem, circuits } }: Run, routed?: Routed): Line {
    if (!routed) return [[`Slot ${this.slot.index + 1}`, STYLE.strong], ": free"];
    const { demand, id, slots, direction } = circuits[routed.circuit];
    const facts = [
      endsName(problem, problem.demands[demand].from, problem.demands[demand].to),
      serviceName(problem, problem.demands[demand]),
      direction,
      id,
    ];
    const title = `Slot${slots.length > 1 ? "s" : ""} ${rangesName(slots)}`;
    return [[title, STYLE.strong], `: ${facts.filter(Boolean).join(", ")}`];
  }
}
