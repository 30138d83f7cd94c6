import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT } from "./checkout.ts";
import { runnableBlocks, runPage } from "./run-page.ts";

const inside = (folder) => readdirSync(join(ROOT, folder)).map((name) => join(folder, name));
const readmes = [...inside("packages"), ...inside("apps"), "bench", "examples"].map((path) => `${path}/README.md`);
const pages = ["README.md", "CONTRIBUTING.md", ...inside("docs"), ...readmes]
  .filter((page) => page.endsWith(".md") && existsSync(join(ROOT, page)))
  .map((page) => ({ page, markdown: readFileSync(join(ROOT, page), "utf8") }));

describe("the manual", () => {
  const runnable = pages.filter(({ markdown }) => runnableBlocks(markdown).length > 0);

  test.each(runnable)("the commands and snippets of $page run", async ({ markdown }) => {
    await expect(runPage(markdown)).resolves.toBeUndefined();
  });

  test("the example of a strategy fails once it offers nothing", async () => {
    const { markdown } = pages.find(({ page }) => page === "CONTRIBUTING.md");
    await expect(runPage(markdown.replace(/^ *offer\(.*\n/m, ""))).rejects.toThrow("Error: merging saved nothing");
  });

  test("each package's README has an example that runs", () => {
    const wanted = [...inside("packages"), "apps/cli"].map((folder) => `${folder}/README.md`);
    expect(runnable.map(({ page }) => page)).toEqual(expect.arrayContaining(wanted));
  });

  test("links lead to files of the project", () => {
    const broken = pages.flatMap(({ page, markdown }) =>
      [...markdown.replace(/```.*?```|`[^`\n]*`/gs, "").matchAll(/\]\((?!\w+:)([^)#\s]+)[^)]*\)/g)]
        .filter(([, target]) => !existsSync(join(ROOT, dirname(page), target)))
        .map(([, target]) => `${page}: ${target}`),
    );
    expect(broken).toEqual([]);
  });
});

describe("the runner", () => {
  const block = (language, code) => `\`\`\`${language}\n${code}\n\`\`\`\n`;

  test("passes over other languages, and finds blocks in lists", () => {
    const markdown = `${block("console", "$ npm start")}1. Step\n\n   \`\`\`sh\n   ring -V\n   \`\`\`\n${block("json", "{}")}`;
    expect(runnableBlocks(markdown)).toEqual([{ language: "sh", code: "ring -V\n", line: 6 }]);
  });

  test("fails on any command that fails, even inside a pipe", async () => {
    await expect(runPage(block("sh", "ring plan missing.csv | cat\nring -V"))).rejects.toThrow("missing.csv");
  });

  test("fails on a snippet that throws", async () => {
    const snippet = 'import { parseProblem } from "@ring/model";\nparseProblem({});';
    await expect(runPage(block("js", snippet))).rejects.toThrow("RingError");
  });
});
