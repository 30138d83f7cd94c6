import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { findChromium, HOW_TO_GET_CHROMIUM } from "./find-chromium.ts";

const DIST = join(import.meta.dirname, "../../dist");
const SUBPATH = "/some/sub/path/";
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};

/** Serves the production build on loopback, under a subpath and nowhere else. */
export default async function serveBuild({ provide }) {
  const chromium = findChromium();
  if (!chromium) return () => console.warn(`\nSKIPPED: ${HOW_TO_GET_CHROMIUM}\n`);
  if (!existsSync(DIST)) throw new Error("The browser tests run against the build; run `npm run build` first.");
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    const file = join(DIST, pathname.slice(SUBPATH.length) || "index.html");
    const body = pathname.startsWith(SUBPATH) && (await readFile(file).catch(() => undefined));
    if (body) response.writeHead(200, { "content-type": TYPES[extname(file)] }).end(body);
    else response.writeHead(404).end();
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  provide("chromium", chromium);
  provide("site", `http://127.0.0.1:${server.address().port}${SUBPATH}`);
  return () => {
    server.closeAllConnections();
    server.close();
  };
}
