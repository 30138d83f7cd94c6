import { readdir, stat } from "node:fs/promises";
import { homedir } from "node:os";
import { join } from "node:path";

/** A typed path as a shell would take it: without quotes round it, and with `~` for the home folder. */
export function typedPath(text: string): string {
  const path = text.trim().replace(/^(["'])(.*)\1$/, "$2");
  if (path === "-") return "./-";
  return path.startsWith("~/") ? homedir() + path.slice(1) : path;
}

/** The names in a folder: files, then folders with a slash after them. A folder that cannot be read has none. */
export async function listFolder(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
  const names = await Promise.all(
    entries.map(async (entry) => {
      const target = entry.isSymbolicLink() ? await stat(join(folder, entry.name)).catch(() => entry) : entry;
      return target.isDirectory() ? `${entry.name}/` : entry.name;
    }),
  );
  return names.sort((x, y) => Number(x.endsWith("/")) - Number(y.endsWith("/")) || x.localeCompare(y));
}
