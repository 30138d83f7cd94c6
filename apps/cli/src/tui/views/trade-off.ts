import type { Prices, TradeoffPoint } from "@ring/groom";
import { counted, objectiveOf } from "@ring/io/wording";
import { isPriced } from "@ring/model";
import { amount } from "../../flags/values.ts";
import { Form } from "../dialogs/form.ts";
import type { Canvas } from "../draw/canvas.ts";
import { drawCurve } from "../draw/curve-chart.ts";
import { drawPanel, splitColumns, splitRows } from "../draw/panel.ts";
import { STYLE } from "../draw/styles.ts";
import { type Line, widest, wrap } from "../draw/text.ts";
import { givenRun } from "../state/run.ts";
import type { Curve } from "../state/workspace.ts";
import { type Binding, bind } from "../widgets/binding.ts";
import { Cursor } from "../widgets/cursor.ts";
import { Input } from "../widgets/fields.ts";
import { type Column, drawTable, tableLines } from "../widgets/table.ts";
import type { View, ViewContext } from "./view.ts";

const ABOUT = "One more wavelength often saves ADMs. The curve gives the fewest ADMs at each wavelength count.";
const ABOUT_COST = "The curve gives the least cost for each number of wavelengths.";
const STATUS = { optimal: "optimal", found: "", impossible: "impossible", "not-found": "not found" };

const boundOf = (point: TradeoffPoint) => (point.status === "impossible" ? undefined : objectiveOf(point).bound);

/** The fewest ADMs at each number of wavelengths, as a table and a chart. Any point can become the plan. */
export class TradeOffView implements View {
  readonly title = "Trade-off";
  private readonly cursor = new Cursor(() => this.curve?.points.length ?? 0);
  private prices?: Prices;

  constructor(private readonly context: ViewContext) {}

  private get curve(): Curve | undefined {
    const { curve, problem, options } = this.context.workspace;
    return curve?.problem === problem &&
      curve.options.keep === options.keep &&
      curve.options.chooseHubs === options.chooseHubs
      ? curve
      : undefined;
  }

  bindings(): Binding[] {
    const { workspace } = this.context;
    const point = this.curve?.points[this.cursor.index];
    const moving = point ? [...this.cursor.down("point"), { ...this.cursor.across("point")[0], quiet: true }] : [];
    if (workspace.task) return moving;
    const priced = isPriced(workspace.problem);
    const trace = bind("t", point ? "trace again" : "trace the curve", () =>
      workspace.traceCurve(priced ? undefined : this.prices),
    );
    return [
      ...moving,
      ...(point?.plan ? [bind("enter", "use this plan", () => this.adopt(point))] : []),
      point ? trace : { ...trace, keys: ["t", "enter"] },
      ...(priced ? [] : [bind("p", "find the cheapest", () => this.askPrices())]),
    ];
  }

  draw(canvas: Canvas): void {
    const { curve } = this;
    if (!curve?.points.length || curve.failure) {
      const inside = drawPanel(canvas, { title: this.title }).part(0, 1);
      inside.lines([
        ...wrap(isPriced(this.context.workspace.problem) ? ABOUT_COST : ABOUT, inside.width),
        [],
        ...this.explain(inside.width),
      ]);
      return;
    }
    const { points, cheapest } = curve;
    const { heading: name, inMoney } = objectiveOf(points[0]);
    const columns: Column<TradeoffPoint>[] = [
      { title: "λs", right: true, cell: ({ wavelengths }) => `${wavelengths}` },
      { title: name, right: true, cell: (point) => `${objectiveOf(point).value ?? "–"}` },
      { title: "Bound", right: true, cell: (point) => `${boundOf(point) ?? "–"}` },
    ];
    if (!inMoney && points.some(({ cost }) => cost !== undefined)) {
      const costName = ({ cost }: TradeoffPoint) => (cost === undefined ? "–" : `${Number(cost.toPrecision(12))}`);
      columns.push({ title: "Cost", right: true, cell: costName });
    }
    const verdict = ({ wavelengths, status }: TradeoffPoint) =>
      wavelengths === cheapest?.wavelengths ? "cheapest" : STATUS[status];
    columns.push({ title: "", width: 10, cell: verdict });
    const [table, chart] = splitColumns(canvas, widest(tableLines(columns, points, canvas.width)) + 6);
    drawTable(drawPanel(table, { title: this.title, foot: this.cursor.position }), columns, points, this.cursor);
    const plot = drawPanel(chart, { title: `${name} by wavelengths`, foot: "● plan  ○ bound  × none" });
    const plotted = points.map((point) => ({
      label: `${point.wavelengths}`,
      crossed: !point.plan,
      value: objectiveOf(point).value,
      bound: boundOf(point),
    }));
    const remark = wrap(
      this.context.workspace.task
        ? ""
        : curve.aborted
          ? "The trace was stopped early."
          : `No gain was found beyond ${points[points.length - 1].wavelengths}.`,
      plot.width,
      STYLE.muted,
    );
    const [above, below] = splitRows(plot, plot.height - remark.length);
    drawCurve(above, plotted, this.cursor.index);
    below.lines(remark);
  }

  private explain(width: number): Line[] {
    const { task } = this.context.workspace;
    if (this.curve?.failure) return wrap(this.curve.failure, width, STYLE.bad);
    if (task?.kind === "trade-off") return [["Tracing…"]];
    return wrap(task ? "It can be traced once the search has ended; x ends it now." : "Press t to trace it.", width);
  }

  private adopt({ plan }: TradeoffPoint): void {
    const { workspace, session } = this.context;
    if (!plan || !this.curve) return;
    const run = givenRun(workspace.problem, plan, "trade-off", this.curve.options);
    workspace.show({ ...run, paper: workspace.current?.paper });
    const { adms, wavelengths } = plan.summary;
    session.say(`Now showing the plan with ${counted(adms, "ADM")} on ${counted(wavelengths, "wavelength")}`);
  }

  private askPrices(): void {
    const { workspace, session } = this.context;
    const adm = new Input("ADM", "The price of one ADM, in any unit.", amount, this.prices?.adm);
    const wavelength = new Input(
      "Wavelength",
      "The price of one wavelength, in the same unit.",
      amount,
      this.prices?.wavelength,
    );
    const submit = () => {
      this.prices = { adm: adm.value, wavelength: wavelength.value };
      workspace.traceCurve(this.prices);
    };
    new Form(session, { title: "Prices", action: "find the cheapest", fields: () => [adm, wavelength], submit }).open();
  }
}
