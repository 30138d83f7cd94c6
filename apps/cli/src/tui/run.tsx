import { constants } from "node:os";
import { consolidate, planRing, retire, tradeoff } from "@ring/groom/node";
import { RingError } from "@ring/model";
import { render } from "ink";
import { hasTerminal, printStderr } from "../terminal/print.ts";
import { App } from "./app.tsx";
import { farewell } from "./state/farewell.ts";
import { Session, type TuiOptions } from "./state/session.ts";
import { Screen } from "./terminal/screen.ts";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

/**
 * Runs the terminal app until the user quits. However it ends, the terminal is left as it was found.
 * @throws RingError `unsupported` without a terminal that can draw it.
 */
export async function runTui(options: TuiOptions): Promise<void> {
  if (!hasTerminal() || process.env.TERM === "dumb") {
    throw new RingError("unsupported", 'The app needs a full terminal; "ring plan FILE" works without one.');
  }
  const { stdin, stdout } = process;
  const screen = new Screen(stdout);
  const session = new Session(options, { consolidate, planRing, retire, tradeoff });
  const resume = () => {
    stdin.setRawMode(true);
    screen.enter();
  };
  const restore = () => {
    screen.leave();
    stdin.setRawMode(false);
  };
  /** The last words are made first, since a terminal that has hung up may fail to be restored. */
  const leave = (unasked: boolean) => {
    const lines = farewell(session, unasked);
    restore();
    printStderr(lines);
  };
  const leaveUnasked = () => leave(true);
  const intercept = (key: string) => {
    if (key === "ctrl-l") screen.repaint();
    if (key !== "ctrl-z" || process.platform === "win32") return key === "ctrl-l";
    restore();
    // Raw mode keeps the terminal from stopping the job itself. This returns when the shell lets the job go on.
    process.kill(0, "SIGTSTP");
    resume();
    return true;
  };
  const colour = !process.env.NO_COLOR;
  const app = () => (
    <App {...{ session, colour, intercept }} file={options.file} columns={screen.columns} rows={screen.rows} />
  );
  const resize = () => {
    ink.rerender(app());
    screen.repaint();
  };
  const die = (signal: NodeJS.Signals) => process.exit(128 + constants.signals[signal]);
  // A terminal that has hung up fails every call, and there is nothing left to restore.
  const hangUp = () => die("SIGHUP");

  stdin.on("error", hangUp).on("end", hangUp);
  stdout.on("resize", resize);
  // The monitor runs before a crash is reported, so that the report is not lost with the alternate screen.
  process.on("exit", leaveUnasked).on("uncaughtExceptionMonitor", restore);
  for (const signal of SIGNALS) process.on(signal, die);
  // Raw mode comes before the first frame, so that a key pressed at once is neither echoed nor taken as a signal.
  resume();
  // With `debug`, ink writes each frame whole, whatever the environment says, and the screen does the rest.
  const ink = render(app(), {
    stdout: screen as unknown as NodeJS.WriteStream,
    debug: true,
    exitOnCtrlC: false,
    patchConsole: false,
    isScreenReaderEnabled: false,
  });
  let answered = false;
  try {
    await ink.waitUntilExit();
    answered = !session.interrupted;
  } finally {
    leave(!answered);
    stdin.off("error", hangUp).off("end", hangUp).pause();
    stdout.off("resize", resize);
    process.off("exit", leaveUnasked).off("uncaughtExceptionMonitor", restore);
    for (const signal of SIGNALS) process.off(signal, die);
  }
}
