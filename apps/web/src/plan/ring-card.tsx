import { useOutOfDate, useRun } from "../state/run-store.ts";
import { LinkedDrawing } from "../ui/drawing.tsx";
import { useCounts } from "./use-counts.ts";

/** The ring of the plan on show. */
export function RingCard() {
  const ring = useRun(({ solved }) => solved?.ring);
  const { live } = useCounts();
  const outOfDate = useOutOfDate();
  const caption = live
    ? "Searching. The ring is redrawn when the search ends."
    : outOfDate && "From before your changes.";
  return (
    <figure className="card ring-card" aria-label="The ring">
      {ring ? (
        <LinkedDrawing picture={ring} />
      ) : (
        <p className="empty">{live ? "Planning…" : "The ring appears here."}</p>
      )}
      {ring && (caption || ring.notes.length > 0) && (
        <figcaption>
          {caption && <b>{caption}</b>} {ring.notes.join(" ")}
        </figcaption>
      )}
    </figure>
  );
}
