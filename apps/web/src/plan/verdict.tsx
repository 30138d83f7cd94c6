import { counted, figure, hubsName, listed, ringName, trafficName } from "@ring/io/wording";
import { isPriced } from "@ring/model";
import { useMemo } from "react";
import { useDraft } from "../state/draft-store.ts";
import { useOutOfDate, useRun } from "../state/run-store.ts";
import { ErrorNotice } from "../ui/notices.tsx";
import { Comparison } from "./comparison.tsx";
import { ReadingWarnings } from "./reading-warnings.tsx";
import { useCounts } from "./use-counts.ts";

/** The first thing on the page: what the plan saves, and how near to the best it is. */
export function Verdict() {
  const { name, problem } = useDraft(({ draft }) => draft);
  const failure = useRun((state) => state.failure);
  const { live } = useCounts();
  const outOfDate = useOutOfDate();
  const traffic = useMemo(() => trafficName(problem), [problem]);
  const facts = [counted(problem.nodes.length, "node"), traffic, ringName(problem)];
  if (problem.lines)
    facts.push(
      listed(
        problem.lines.map(({ name }) => name),
        "or",
      ),
    );
  if (problem.hubs?.length) facts.push(hubsName(problem.hubs));
  return (
    <div className="verdict">
      <p className="eyebrow">
        <b>
          <bdi>{name}</bdi>
        </b>
        {facts.map((fact) => (
          <span key={fact}>{fact}</span>
        ))}
      </p>
      <Headline />
      <ReadingWarnings />
      <p className="intro">
        On a SONET, SDH or OTN ring over WDM, a node needs one add-drop multiplexer (ADM) for each wavelength where a
        circuit ends. Ring packs the circuits so that you {isPriced(problem) ? "pay the least" : "buy the fewest"}.
      </p>
      {failure?.kind === "solve" && <ErrorNotice error={failure.error} />}
      {outOfDate && !live && !failure && (
        <p className="notice warning">
          The problem has changed since this plan was made. Solve to bring it up to date.
        </p>
      )}
      <Comparison />
    </div>
  );
}

function Headline() {
  const everywhere = useRun(({ solved }) => solved?.admsEverywhere);
  const failed = useRun(({ failure }) => failure !== undefined);
  const { adms, value = 0, inMoney } = useCounts();
  if (adms === undefined) return <h1>{failed ? "No plan yet." : "Plan a ring with the fewest ADMs."}</h1>;
  if (adms === 0) return <h1>No traffic yet, so no ADMs.</h1>;
  if (inMoney) {
    return (
      <h1>
        This traffic at a cost of <em>{figure(value)}</em>.
      </h1>
    );
  }
  return (
    <h1>
      The same traffic on <em>{counted(adms, "ADM")}</em>
      {everywhere !== undefined && everywhere > adms ? `, not ${figure(everywhere)}.` : "."}
    </h1>
  );
}
