import { readFile } from "node:fs/promises";
import axe from "axe-core";
import { type Browser, chromium } from "playwright-core";
import { afterAll, test as base, expect, inject } from "vitest";

export const SITE = inject("site");
const executablePath = inject("chromium");
const DISABLED_FEATURES = [
  // Even when headless, each new profile would load the browser's own pages, which cost about as much as the site.
  "WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI",
  "SpareRendererForSitePerProcess",
  // The flag replaces Playwright's own list, of which these keep navigation predictable and the browser off the network.
  "AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,PaintHolding",
  "HttpsUpgrades,HttpsFirstBalancedModeAutoEnable",
  "AimEnabled,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints",
];
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  `--disable-features=${DISABLED_FEATURES.join()}`,
];
/** Without a GPU, a spinner makes the browser draw every frame in software. */
const PROFILE = { viewport: { width: 1440, height: 900 }, reducedMotion: "reduce" };

let browser: Browser | undefined;
afterAll(() => browser?.close());

/** A test whose `visit` opens the site in a new profile. Any console error or foreign request fails it. */
export const test = base
  .extend({
    visit: async ({ task: _task }, use) => {
      browser ??= await chromium.launch({ executablePath, args: FLAGS });
      const complaints = [];
      const contexts = [];
      await use(async ({ url = SITE, before, ...options } = {}) => {
        const context = await browser.newContext({ ...PROFILE, ...options });
        contexts.push(context);
        context.setDefaultTimeout(90_000);
        const requests = [];
        context.on("request", (request) => {
          requests.push(request.url());
          if (!request.url().startsWith(SITE) && !request.url().startsWith(`blob:${new URL(SITE).origin}/`)) {
            complaints.push(`request to ${request.url()}`);
          }
        });
        context.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
        context.on("weberror", (error) => complaints.push(`${error.error()}`));
        const page = await context.newPage();
        await before?.(page);
        await page.goto(url);
        await page.getByRole("heading", { level: 1 }).waitFor();
        return visitor(page, requests);
      });
      for (const context of contexts) await context.close();
      expect(complaints).toEqual([]);
    },
  })
  .skipIf(!executablePath);

function visitor(page, requests) {
  const button = (name) => page.getByRole("button", { name, exact: true });
  const field = (label) => page.getByLabel(label, { exact: true });
  const finished = () =>
    page
      .getByRole("status", { name: "Search" })
      .getByText(/: [\d,]+ ADMs?\.$/)
      .innerText();
  const download = async (name) => {
    const [file] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name: new RegExp(`^${name} \\.`) }).click(),
    ]);
    return readFile(await file.path());
  };
  return {
    page,
    requests,
    button,
    field,
    download,
    /** Waits for the search to end, and gives its last words. */
    finished,
    plan: async () => JSON.parse(await download("Plan")),
    count: async (which) => Number((await page.locator(`.count.${which} .figure`).innerText()).replaceAll(",", "")),
    limitTime: (label) => field("Time limit").selectOption({ label }),
    choose: (name, content) =>
      page
        .locator("input[type=file]")
        .setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) }),
    async open(name, content) {
      await this.choose(name, content);
      await page.getByText(`Read ${name} as`).waitFor();
    },
    paste: (target, text) =>
      target.evaluate((element, text) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", text);
        element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
      }, text),
    async seriousFindings() {
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
      return violations
        .filter(({ impact }) => impact === "serious" || impact === "critical")
        .map(({ id, nodes }) => `${id}: ${nodes.slice(0, 3).map(({ html }) => html)}`);
    },
  };
}

/** A matrix small enough to be solved at once. */
export const SMALL_CSV = ",Alder,Birch,Cedar,Damson\nAlder,0,3,5,1\nBirch,3,0,2,0\nCedar,5,2,0,4\nDamson,1,0,4,0\n";
