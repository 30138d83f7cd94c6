import { openHelp } from "../dialogs/notices.ts";
import { openSource } from "../dialogs/open-source.ts";
import { StartMenu } from "../dialogs/start-menu.ts";
import { Canvas } from "../draw/canvas.ts";
import { splitRows } from "../draw/panel.ts";
import { STYLE } from "../draw/styles.ts";
import { wrap } from "../draw/text.ts";
import type { Session } from "../state/session.ts";
import { fileSource } from "../state/source.ts";
import { type Binding, bind, type Layer } from "../widgets/binding.ts";
import { messageOf } from "../wording.ts";
import { keyLine } from "./bars.ts";
import { Desk } from "./desk.ts";
import { drawWelcome } from "./welcome.ts";

const SMALLEST = { width: 60, height: 20 };

/** Sends each key to the layer that has the keyboard, and draws the whole screen. */
export class Shell {
  private readonly menu: StartMenu;
  private lastDesk?: Desk;
  /** The question that the last Ctrl-C raised, which a second one overrules. */
  private quitQuestion?: Layer;

  constructor(
    private readonly session: Session,
    private readonly exit: () => void,
  ) {
    this.menu = new StartMenu(session);
  }

  open(path: string): void {
    openSource(this.session, fileSource(path));
  }

  private get desk(): Desk | undefined {
    const { workspace } = this.session;
    if (workspace && workspace !== this.lastDesk?.workspace) this.lastDesk = new Desk(this.session, workspace);
    return this.lastDesk;
  }

  private get layer(): Layer {
    return this.session.dialogs.at(-1) ?? this.desk?.view ?? this.menu;
  }

  /** The keys that work wherever nothing is being asked or typed. */
  private commands(): Binding[] {
    const { session, desk } = this;
    if (session.dialogs.length > 0 || desk?.view.typing) return [];
    const help = () => {
      const interrupt = bind("ctrl-c", "stop, or else quit", () => this.interrupt());
      const Everywhere = [...this.commands(), interrupt];
      openHelp(session, { [desk?.view.title ?? "Start"]: this.layer.bindings(), Everywhere });
    };
    return [...(desk?.commands() ?? []), bind("?", "keys", help), bind("q", "quit", () => this.quit())];
  }

  /** Obeys one key. Pasted text only ever goes into a field. */
  press(key: string, pasted: boolean): void {
    const { session, layer } = this;
    session.message = undefined;
    try {
      const binding = pasted
        ? undefined
        : [...layer.bindings(), ...this.commands()].find(({ keys }) => keys.includes(key));
      if (key === "ctrl-c") this.interrupt();
      else if (binding) binding.run(key);
      else layer.type?.(key);
    } catch (error) {
      session.say(messageOf(error), STYLE.bad);
    }
    session.redraw();
  }

  draw(width: number, height: number): Canvas {
    const { session, desk } = this;
    const screen = Canvas.blank(width, height);
    if (width < SMALLEST.width || height < SMALLEST.height) {
      const needs = `Ring needs ${SMALLEST.width}×${SMALLEST.height} cells, and this window has ${width}×${height}.`;
      screen.lines(wrap(`${needs} Enlarge it, or press Ctrl-C until Ring quits.`, width));
      return screen;
    }
    const [body, footer] = splitRows(screen, height - 2);
    if (desk) desk.draw(body);
    else if (session.dialogs.length === 0) drawWelcome(body, this.menu);
    session.dialogs.at(-1)?.draw(body);
    const commands = keyLine(this.commands(), width - 2, 2);
    const own = keyLine(this.layer.bindings(), width - 2);
    const rows = commands.length > 0 ? [own, commands] : [[], own];
    footer.part(1, 0).lines([session.message ? [session.message] : rows[0], rows[1]]);
    return screen;
  }

  private quit(): void {
    if (this.desk) this.desk.ifSaved("quit", this.exit);
    else this.exit();
  }

  private interrupt(): void {
    const job = this.session.workspace?.job;
    if (job && !job.stopping) job.stop();
    else if (this.layer === this.quitQuestion) this.exit();
    else {
      this.quit();
      this.quitQuestion = this.session.dialogs.at(-1);
    }
  }
}
