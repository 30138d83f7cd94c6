import { counted } from "@ring/io/internal/wording";
import { carryRate, findRate, type Problem, SIZE_LIMITS, TRIBUTARY_NAMES } from "@ring/model";
import { useMemo, useState } from "react";
import { type Layer, layerKey, listLayers } from "../draft/matrix.ts";
import { addNode } from "../draft/nodes.ts";
import { edit, redo, undo, useDraft } from "../state/draft-store.ts";
import { TroubleNotice } from "../ui/notices.tsx";
import { Matrix } from "./matrix.tsx";

/** The matrix editor: one matrix for each rate, with its tools and its errors. */
export function MatrixCard() {
  const { draft, past, future } = useDraft();
  const { problem, name, typos } = draft;
  const [chosen, setChosen] = useState<{ name: string; key: string }>();
  const [used, unused] = useMemo(() => {
    const layers = listLayers(problem);
    return [layers, layersOnOffer(problem, layers)];
  }, [problem]);
  const layer = [...used, ...unused].find((each) => chosen?.name === name && layerKey(each) === chosen.key) ?? used[0];
  const option = (each: Layer) => (
    <option key={layerKey(each)} value={layerKey(each)}>
      {nameLayer(each, problem)}
    </option>
  );
  const faults = Object.values(typos).map(({ message }) => ({ message }));
  return (
    <div className="card">
      <div className="card-head">
        <select
          aria-label="Rate of the circuits in the matrix"
          value={layerKey(layer)}
          onChange={({ target }) => setChosen({ name, key: target.value })}
        >
          <optgroup label="In this problem">{used.map(option)}</optgroup>
          {unused.length > 0 && <optgroup label="Add a rate">{unused.map(option)}</optgroup>}
        </select>
        <div className="actions">
          <button
            type="button"
            className="small"
            disabled={problem.nodes.length >= SIZE_LIMITS.nodes}
            onClick={() => edit(addNode)}
          >
            Add a node
          </button>
          <button type="button" className="small" aria-disabled={past.length === 0} onClick={undo}>
            Undo
          </button>
          <button type="button" className="small" aria-disabled={future.length === 0} onClick={redo}>
            Redo
          </button>
        </div>
      </div>
      <Matrix draft={draft} layer={layer} onEdit={() => setChosen({ name, key: layerKey(layer) })} />
      {faults.length > 0 && (
        <div id="typos">
          <TroubleNotice trouble={{ summary: `${counted(faults.length, "cell")} to mend:`, faults, unlisted: 0 }}>
            <button type="button" className="small" onClick={() => edit((now) => ({ ...now, typos: {} }))}>
              Restore the last good values
            </button>
          </TroubleNotice>
        </div>
      )}
      <p className="card-foot">
        {used.length > 1 && `This problem has ${used.length} rates, each with a matrix of its own. `}
        {problem.duplex ? "Circuits between each pair, mirrored" : "Circuits from each row to each column"}. Nodes are
        in clockwise order. Arrow keys move; Ctrl+Enter solves.
      </p>
    </div>
  );
}

function nameLayer({ rate, width = 1 }: Layer, problem: Problem): string {
  const slots = counted(width, "slot");
  const share = rate === undefined ? 1 : carriage(rate, problem)?.share;
  if (share !== undefined && share < 1) return `Slots filled with ${rate}`;
  if (share !== undefined && share > 1) return `${rate} members, ${slots} each`;
  const label = rate ?? (width === 1 ? problem.tributary : undefined);
  return label ? `${label} circuits, ${slots} each` : `Circuits of ${slots}`;
}

function carriage(name: string, problem: Problem) {
  const [rate, tributary, line] = [name, problem.tributary, problem.line].map((each) => findRate(each ?? ""));
  return rate && tributary && carryRate(rate, { tributary, line });
}

/** The rates of the ring's family that fit it and have no matrix yet. */
function layersOnOffer(problem: Problem, used: Layer[]): Layer[] {
  const family = findRate(problem.tributary ?? "")?.family;
  return TRIBUTARY_NAMES.flatMap((rate) => {
    const { width = Infinity, share } = carriage(rate, problem) ?? {};
    const fits = findRate(rate)?.family === family && share === 1 && width <= problem.slots;
    const taken = used.some((layer) => (layer.rate ?? problem.tributary) === rate && (layer.width ?? 1) === width);
    return fits && !taken ? [{ rate, ...(width > 1 && { width }) }] : [];
  });
}
