import { chartLayout } from "@ring/io/draw";
import { counted, figure, objectiveOf } from "@ring/io/wording";
import { isPriced } from "@ring/model";
import { useState } from "react";
import { TRADEOFF_EXAMPLE } from "../draft/examples.ts";
import { type ErrorReport, toErrorReport } from "../engine/error-report.ts";
import { ON_PAGE } from "../engine/page-theme.ts";
import type { CurvePoint } from "../engine/solve.ts";
import { useDraft } from "../state/draft-store.ts";
import { openExample } from "../state/input-store.ts";
import { show, stop, trace, useRun } from "../state/run-store.ts";
import { ColumnHeads } from "../ui/column-heads.tsx";
import { Drawing } from "../ui/drawing.tsx";
import { ErrorNotice, Warnings } from "../ui/notices.tsx";
import { Pager, usePage } from "../ui/pager.tsx";
import { Section } from "../ui/section.tsx";
import { useWidth } from "../ui/use-width.ts";

const STATUSES: Record<CurvePoint["status"], string> = {
  optimal: "Optimal",
  found: "Best found",
  impossible: "No plan exists",
  "not-found": "No plan found",
};

interface CurveProps {
  points: CurvePoint[];
  /** The index of the point whose plan is on show, or -1. */
  shown: number;
  pick(point: CurvePoint): void;
}

/** The curve of ADMs against wavelengths. Picking a point puts its plan on show. */
export function Tradeoff() {
  const draftKey = useDraft(({ draft }) => draft.key);
  const inMoney = useDraft(({ draft }) => isPriced(draft.problem) && draft.objective !== "adms");
  const tracing = useRun(({ run }) => run?.kind === "trace");
  const curve = useRun((state) => (state.curve?.draftKey === draftKey ? state.curve : undefined));
  const failure = useRun((state) => (state.failure?.kind === "trace" ? state.failure.error : undefined));
  const planKey = useRun(({ solved }) => solved?.key);
  const caveats = useRun(({ solved }) => solved?.verdict.caveats) ?? [];
  const [refusal, setRefusal] = useState<ErrorReport>();
  const error = failure ?? refusal;
  const points = curve?.points ?? [];
  const props: CurveProps = {
    points,
    shown: points.findIndex(({ outcome }) => outcome && outcome.key === planKey),
    pick: ({ outcome }) => {
      setRefusal(undefined);
      if (outcome) show(outcome, draftKey).catch((error) => setRefusal(toErrorReport(error)));
    },
  };
  const intro = `One more wavelength often saves ADMs. Trace the ${inMoney ? "least cost" : "fewest ADMs"} at each count, then pick a point to see its plan.`;
  return (
    <Section id="tradeoff" title={`Wavelengths against ${inMoney ? "cost" : "ADMs"}`} intro={intro}>
      <div className="actions">
        <button type="button" className={tracing ? "busy" : undefined} onClick={() => (tracing ? stop() : trace())}>
          {tracing ? "End the trace" : "Trace the curve"}
        </button>
        {!tracing && points.length < 2 && (
          <button type="button" onClick={() => openExample(TRADEOFF_EXAMPLE, trace)}>
            Load a ring with a trade-off
          </button>
        )}
        <span role="status" aria-label="Trade-off" className="hint">
          {tracing
            ? "Tracing…"
            : points.length === 1
              ? `One point: no extra wavelength was found to ${inMoney ? "lower the cost" : "save an ADM"}.`
              : points.length > 1 && `${points.length} points.`}
        </span>
      </div>
      {error && <ErrorNotice error={error} />}
      {points.length > 0 && (
        <div className="card">
          <Curve {...props} />
          <Points {...props} />
        </div>
      )}
      <Warnings warnings={curve ? [...caveats.map(({ text }) => text), ...curve.warnings] : []} />
    </Section>
  );
}

function Curve({ points, shown, pick }: CurveProps) {
  const [ref, width] = useWidth();
  const bound = (at: CurvePoint) => (at.status === "impossible" ? Number.NaN : objectiveOf(at).bound);
  const series = [
    { name: "Best plan", points: points.map((at) => [at.wavelengths, objectiveOf(at).value ?? Number.NaN] as const) },
    { name: "Lower bound", points: points.map((at) => [at.wavelengths, bound(at)] as const), dashed: true },
  ];
  const chart = { title: "The trade-off", xLabel: "Wavelengths", yLabel: objectiveOf(points[0]).heading, series };
  const picture = chartLayout(chart, { ...ON_PAGE, width, height: 260 });
  return (
    <div ref={ref} className="chart">
      <Drawing picture={picture}>
        {picture.shapes.map((shape) => {
          const { point = -1 } = shape;
          if (shape.kind !== "path" || shape.series !== 0 || !points[point]?.outcome) return null;
          return (
            // biome-ignore lint/a11y/noStaticElementInteractions: the table below has a button for each point
            <path
              key={point}
              className={point === shown ? "pick shown" : "pick"}
              d={shape.d}
              onClick={() => pick(points[point])}
            >
              <title>{shape.title}</title>
            </path>
          );
        })}
      </Drawing>
    </div>
  );
}

function Points({ points, shown, pick }: CurveProps) {
  const page = usePage(points.length, 12);
  return (
    <div className="scroller">
      <table className="list" aria-label="Trade-off points">
        <ColumnHeads names={["Wavelengths", objectiveOf(points[0]).heading, "Bound", "Status", "Plan"]} />
        <tbody>
          {page.indexes.map((index) => {
            const { wavelengths, status, outcome } = points[index];
            const { value, bound } = objectiveOf(points[index]);
            return (
              <tr key={wavelengths} className={index === shown ? "lit" : undefined}>
                <th scope="row">{figure(wavelengths)}</th>
                <td>{value === undefined ? "–" : figure(value)}</td>
                <td>{status === "impossible" ? "–" : figure(bound)}</td>
                <td>{STATUSES[status]}</td>
                <td>
                  {outcome && (
                    <button
                      type="button"
                      className="small"
                      aria-label={`Show the plan for ${counted(wavelengths, "wavelength")}`}
                      aria-pressed={index === shown}
                      onClick={() => pick(points[index])}
                    >
                      Show
                    </button>
                  )}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <div className="card-foot">
        <Pager page={page} what="Points" />
      </div>
    </div>
  );
}
