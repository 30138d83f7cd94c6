import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe"];

export const HOW_TO_GET_CHROMIUM =
  "The browser tests need Chromium. Install it (on Debian: sudo apt-get install chromium), " +
  "or set CHROMIUM to the path of a Chromium or Chrome program.";

/** The program that `CHROMIUM` names, else the first on the PATH. Throws where the tests may not be skipped. */
export function findChromium(env = process.env) {
  if (env.CHROMIUM) {
    if (existsSync(env.CHROMIUM)) return env.CHROMIUM;
    throw new Error(`CHROMIUM is ${env.CHROMIUM}, which does not exist. ${HOW_TO_GET_CHROMIUM}`);
  }
  const folders = (env.PATH ?? "").split(delimiter).filter(Boolean);
  const found = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
  if (!found && env.CI && env.CI !== "false") throw new Error(HOW_TO_GET_CHROMIUM);
  return found;
}
