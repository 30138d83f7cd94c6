import type { ExportFormat } from "@ring/io";
import { useState } from "react";
import { askAlone } from "../engine/client.ts";
import { type Trouble, toTrouble } from "../engine/trouble.ts";
import { useDraft } from "../state/draft-store.ts";
import { useOutOfDate, useRun } from "../state/run-store.ts";
import { TroubleNotice } from "../ui/notices.tsx";
import { Section } from "../ui/section.tsx";
import { ShareLink } from "./share-link.tsx";

const FILES: [ExportFormat, name: string, holds: string][] = [
  ["html", "Report", "One page to print or send"],
  ["xlsx", "Workbook", "Equipment, circuits, slots"],
  ["csv", "Circuits", "A list that reads back"],
  ["svg", "Picture", "The ring and its ADMs"],
  ["json", "Plan", "For programs, and to reopen"],
];

/** The plan as files, and the problem as a link. */
export function Downloads() {
  const solved = useRun((state) => state.solved);
  const searching = useRun(({ run }) => run?.kind === "solve");
  const outOfDate = useOutOfDate();
  const [writing, setWriting] = useState<ExportFormat>();
  const [trouble, setTrouble] = useState<Trouble>();
  const download = async (format: ExportFormat) => {
    if (!solved) return;
    setWriting(format);
    setTrouble(undefined);
    try {
      save(await askAlone((engine) => engine.write(solved, format)), `${fileStem()}-plan.${format}`);
    } catch (error) {
      setTrouble(toTrouble(error));
    }
    setWriting(undefined);
  };
  return (
    <Section
      id="download"
      title="Take it with you"
      lede="The plan passes the checker again before each file is written."
    >
      {searching && <p className="notice">The files are ready when the search ends or is stopped.</p>}
      {outOfDate && !searching && (
        <p className="notice doubtful">These files hold the plan from before your changes.</p>
      )}
      <div className="files">
        {FILES.map(([format, name, holds]) => (
          <button key={format} type="button" disabled={!solved || searching} onClick={() => download(format)}>
            <b>
              {name} <code>.{format}</code>
            </b>
            <span>{writing === format ? "Writing…" : holds}</span>
          </button>
        ))}
        <ShareLink />
      </div>
      {trouble && <TroubleNotice trouble={trouble} />}
    </Section>
  );
}

function fileStem(): string {
  const name = useDraft.getState().draft.name.replace(/(-plan)?\.\w+$/, "");
  return (
    name
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join("-")
      .slice(0, 80) ?? "ring"
  );
}

function save(file: Blob, name: string): void {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
