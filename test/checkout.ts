import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The checkout's folder. */
export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Each library, with its public subpaths and their declaration files. `internal` is for Ring's own packages. */
export const LIBRARIES = readdirSync(join(ROOT, "packages")).map((short) => {
  const folder = join(ROOT, "packages", short);
  const { name, exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const entries = Object.entries(exports)
    .filter(([subpath, target]) => target.types && !subpath.startsWith("./internal"))
    .map(([subpath, { types }]) => ({ specifier: name + subpath.slice(1), types: join(folder, types) }));
  return { short, name, folder, entries };
});

/** A new folder outside the checkout, holding the given files. The caller removes it. */
export function scratchFolder(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "ring-test-")));
  writeFiles(folder, files);
  return folder;
}

/** Writes text, or JSON for anything else, creating folders as needed. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  }
}

/** Lets the programs in a folder import the built libraries. */
export function linkLibraries(home) {
  mkdirSync(join(home, "node_modules/@ring"), { recursive: true });
  for (const { name, folder } of LIBRARIES) symlinkSync(folder, join(home, "node_modules", name));
}

/** The environment of a user's own shell: without what npm, pnpm and vitest set for the tests. */
export function plainEnvironment() {
  const inherited =
    /^(npm_(package|lifecycle|command|execpath|config_(user_agent|local_prefix|global$|verify))|pnpm_|VITEST|NODE_(ENV|PATH)|INIT_CWD)/i;
  const kept = Object.entries(process.env).filter(([name]) => !inherited.test(name));
  const path = process.env.PATH.split(":").filter((folder) => !folder.includes("node_modules/.bin"));
  return { ...Object.fromEntries(kept), PATH: path.join(":") };
}

/** Runs a program and resolves to its standard output. A failure rejects with all that the program printed. */
export function execute(program, args, cwd, env = plainEnvironment()) {
  // Extra certificates can double the start-up of each Node process, and only package managers use the network.
  const certificates = /(^|\/)(npm|npx|pnpm)$/.test(program) ? {} : { NODE_EXTRA_CA_CERTS: "" };
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { cwd, env: { ...env, ...certificates }, stdio: ["ignore", "pipe", "pipe"] });
    const [output, all] = [[], []];
    child.stdout.on("data", (chunk) => output.push(chunk));
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => all.push(chunk));
    child.on("error", reject);
    child.on("close", (status) => {
      if (status === 0) resolve(Buffer.concat(output).toString());
      else reject(new Error(`${program} ${args.join(" ")}\nended with status ${status}:\n${Buffer.concat(all)}`));
    });
  });
}
