import { counted, rangesName } from "@ring/io/internal/wording";
import type { Circuit } from "@ring/model";
import type { Canvas } from "../draw/canvas.ts";
import { drawPanel, splitRows } from "../draw/panel.ts";
import { STYLE, seriesStyle } from "../draw/styles.ts";
import { remember } from "../state/remember.ts";
import type { Run } from "../state/run.ts";
import { type Binding, bind } from "../widgets/binding.ts";
import { Cursor } from "../widgets/cursor.ts";
import { type Column, drawTable } from "../widgets/table.ts";
import { TextField } from "../widgets/text-field.ts";
import { serviceName } from "../wording.ts";
import { PlanView } from "./view.ts";

/**
 * The circuits that fit every word. A node's whole name means that node alone, so that N1 is not also N10. Any other
 * word is a wavelength such as `w3`, a direction, or a part of a name, an id or a rate.
 */
function filterCircuits({ plan: { problem, circuits } }: Run, filter: string): Circuit[] {
  const words = filter.toLowerCase().split(/\s+/).filter(Boolean);
  const texts = problem.demands.map((demand) =>
    `${demand.from} ${demand.to} ${serviceName(problem, demand)}`.toLowerCase(),
  );
  const tests = words.map((word) => {
    const node = problem.nodes.find((name) => name.toLowerCase() === word);
    if (node) return ({ demand }: Circuit) => [problem.demands[demand].from, problem.demands[demand].to].includes(node);
    const wavelength = Number(/^[wλ](\d+)$/.exec(word)?.[1]) - 1;
    return (circuit: Circuit) =>
      circuit.wavelength === wavelength ||
      circuit.direction === word ||
      texts[circuit.demand].includes(word) ||
      circuit.id?.toLowerCase().includes(word);
  });
  return circuits.filter((circuit) => tests.every((test) => test(circuit)));
}

/** Every circuit and its place, narrowed by a filter as it is typed. */
export class CircuitsView extends PlanView {
  readonly title = "Circuits";
  typing = false;
  private readonly filter = new TextField();
  private readonly filtered = remember(filterCircuits);
  private readonly cursor = new Cursor(() => this.circuits.length);

  private get circuits(): Circuit[] {
    const { run } = this.context.workspace;
    return run ? this.filtered(run, this.filter.text) : [];
  }

  override bindings(): Binding[] {
    if (!this.typing) return super.bindings();
    return [...this.cursor.down("circuit", false), bind("enter", "done", () => this.setTyping(false)), this.clearing()];
  }

  protected planBindings(run: Run): Binding[] {
    return [
      ...this.cursor.down("circuit"),
      bind("/", "filter", () => this.setTyping(true)),
      ...(this.filter.text ? [this.clearing()] : []),
      ...(this.circuits.length > 0 ? [bind("enter", "show in its slots", () => this.showSlots(run))] : []),
    ];
  }

  type(key: string): void {
    if (!this.typing) return;
    this.filter.type(key);
    this.cursor.index = 0;
  }

  protected drawPlan(canvas: Canvas, { plan }: Run): void {
    const { problem } = plan;
    const { circuits, filter } = this;
    const title = `${filter.text ? `${circuits.length} of ` : ""}${counted(plan.circuits.length, "circuit")}`;
    const inside = drawPanel(canvas, { title, foot: this.cursor.position });
    const [top, table] = splitRows(inside, this.typing || filter.text ? 1 : 0);
    const field = top.part(top.text(0, 0, "Filter  ", STYLE.key), 0);
    if (this.typing) filter.draw(field, "a node, an id, a rate, or a wavelength such as w3");
    else field.line(0, 0, [filter.text]);
    const demandOf = (circuit: Circuit) => problem.demands[circuit.demand];
    const columns: Column<Circuit>[] = [
      { title: "From", cell: (circuit) => demandOf(circuit).from },
      { title: "To", cell: (circuit) => demandOf(circuit).to },
      { title: "Rate", cell: (circuit) => serviceName(problem, demandOf(circuit)) },
      { title: "λ", right: true, cell: ({ wavelength }) => [[`λ${wavelength + 1}`, seriesStyle(wavelength)]] },
      { title: "Slots", cell: ({ slots }) => rangesName(slots) },
      { title: "Way", cell: ({ direction }) => direction },
    ];
    if (problem.demands.some(({ ids }) => ids?.length)) columns.unshift({ title: "Id", cell: ({ id = "" }) => id });
    drawTable(table, columns, circuits, this.cursor);
    if (circuits.length === 0) table.text(2, 1, "No circuit fits the filter.", STYLE.muted);
  }

  private setTyping(typing: boolean): void {
    this.typing = typing;
  }

  private clearing(): Binding {
    return bind("esc", "clear the filter", () => {
      this.filter.text = "";
      this.typing = false;
    });
  }

  private showSlots({ plan, equipment }: Run): void {
    const { wavelength, node, slot, goTo } = this.context;
    const circuit = this.circuits[this.cursor.index];
    const index = plan.circuits.indexOf(circuit);
    const { from, to } = plan.problem.demands[circuit.demand];
    wavelength.index = equipment.wavelengths.findIndex(({ circuits }) => circuits.includes(index));
    node.index = plan.problem.nodes.indexOf(circuit.direction === "cw" ? from : to);
    [slot.index] = circuit.slots;
    goTo("Slots");
  }
}
