import { cpSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { execute, plainEnvironment, ROOT, scratchFolder, writeFiles } from "./checkout.ts";

const NOT_SOURCE = new Set([".git", ".turbo", "node_modules", "dist", "tarballs"]);

test("installing from a git URL gives a working ring", async () => {
  const home = scratchFolder();
  onTestFinished(() => rmSync(home, { recursive: true, force: true }));

  // A repository of its own, so that changes not yet committed are tested too.
  const repository = join(home, "repository");
  cpSync(ROOT, repository, { recursive: true, filter: (path) => !NOT_SOURCE.has(basename(path)) });
  // The checkout's build has compiled the same kernels. With this file, the program itself cannot come from that cache.
  writeFiles(repository, { "apps/cli/snapshot.txt": home });
  const env = { ...plainEnvironment(), TURBO_CACHE_DIR: join(ROOT, ".turbo/cache"), TURBO_CACHE: "local:r" };
  const settings = ["user.name=test", "user.email=test@example.invalid", "commit.gpgSign=false"];
  const git = (...args) => execute("git", [...settings.flatMap((setting) => ["-c", setting]), ...args], repository);
  await git("init");
  await git("add", "--all");
  await git("commit", "--message=Snapshot");

  const prefix = join(home, "global");
  const flags = ["--global", "--install-links", `--prefix=${prefix}`, "--prefer-offline", "--no-audit", "--no-fund"];
  await execute("npm", ["install", ...flags, `git+${pathToFileURL(repository)}`], home, env);
  cpSync(join(ROOT, "examples/regional.json"), join(home, "regional.json"));
  rmSync(repository, { recursive: true });

  const ring = (line) => execute(join(prefix, "bin/ring"), line.split(" "), home);
  const plan = JSON.parse(await ring("plan --uniform 7 --slots 3 --threads 2 --time 60 --json"));
  expect(plan.summary).toMatchObject({ adms: 21, optimal: true });
  expect(await ring("bounds regional.json --iterations 300")).toMatch(/^(pattern-lp|branch-and-price) /m);
});
