import { expect, test } from "vitest";
import { version } from "../package.json";
import { COMMANDS } from "../src/commands/index.ts";
import { TWO_PAIRS } from "./rings.ts";
import { workFolder } from "./run-ring.ts";

test("--version prints the package's version", () => {
  expect(workFolder().ring("--version")).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
});

test("with no terminal, ring and ring tui print help", () => {
  const { ring } = workFolder();
  const { status, stdout } = ring("");
  expect(status).toBe(0);
  for (const { name } of COMMANDS) expect(stdout).toMatch(new RegExp(`^  ${name} `, "m"));
  expect(ring("tui")).toMatchObject({ status: 0, stdout: expect.stringContaining("Usage: ring tui") });
});

test.each(COMMANDS)("ring $name --help has examples", ({ name }) => {
  const { status, stdout } = workFolder().ring(`${name} --help`);
  expect(status).toBe(0);
  expect(stdout.split("Examples:")[1]).toContain(`ring ${name}`);
});

test.each([
  ["paln p.json", "Did you mean plan?"],
  ["plan p.json --slot 4", "Did you mean --slots?"],
  ["plan", "Name a file"],
  ["plan p.json p.json", "too many arguments"],
  ["plan p.json --slots 4.5", "whole number"],
  ["plan p.json --time soon", "Give a number"],
  ["plan p.json --slots 4 --slots 8", "--slots is given twice"],
  ["plan p.json --method quick", "search, paper or exact"],
  ["plan p.json --ring mesh", "blsr2"],
  ["plan p.json --show adms --json", "cannot be used with"],
  ["plan p.json --show racks", "headroom"],
  ["plan p.json --uniform 4", "not both"],
  ["plan p.json --count 2", "--uniform"],
  ["plan p.json --max-moves 2", "--keep"],
  ["plan p.json --method paper --keep p.json", "--keep"],
  ["plan - --keep -", "only one file"],
  ["plan --uniform 4", "--slots"],
  ["plan --uniform 4 --slots 4 --sheet 2", "--sheet"],
  ["plan --uniform 4 --slots 4 --routing any", "bidirectional"],
  ["convert p.json --columns from", "ROLE=COLUMN"],
  ["convert p.json --out p.svg", ".json or .csv"],
  ["export p.json", "--out"],
  ["export p.json --out a.html --wavelength 1", ".svg"],
  ["export p.json --out a.csv --title T", "--title"],
  ["tui -", "name a file"],
])("ring %s is refused", (line, reason) => {
  const { status, stdout, stderr } = workFolder({ "p.json": TWO_PAIRS }).ring(line);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(reason);
  expect(stderr).not.toMatch(/^\s+at /m);
});
