import { STYLE } from "../draw/styles.ts";
import { wrap } from "../draw/text.ts";
import type { Session } from "../state/session.ts";
import type { Source } from "../state/source.ts";
import { bind } from "../widgets/binding.ts";
import { messageOf } from "../wording.ts";
import { Notice } from "./dialog.ts";
import { openReadingOptions } from "./reading-options.ts";

/** Opens a ring. If it cannot be read, the open one stays, and a notice lists the faults. */
export function openSource(session: Session, source: Source): void {
  const waiting = new Notice(session, "Open", `Reading ${source.name}…`);
  waiting.open();
  const explain = (error: unknown) => () => {
    const lines = (width: number) => wrap(messageOf(error), width, STYLE.bad);
    const retry = bind("r", "say how to read it", () => openReadingOptions(session, source, session.readOptions));
    const unreadable = messageOf(error).startsWith(`Cannot read ${source.path}:`);
    session.close(waiting);
    new Notice(session, `Cannot open ${source.name}`, lines, unreadable ? [] : [retry]).open();
  };
  void session
    .load(source)
    .catch(explain)
    .then((finish) => {
      if (session.dialogs.includes(waiting)) finish();
      session.redraw();
    });
}
