import { expect, test } from "vitest";
import { row } from "./rings.ts";
import { workFolder } from "./run-ring.ts";

const LIST = "from,to,count\nAsh,Birch,2\nBirch,Ash,3\nCedar,Ash,1\n";

function convert(csv, flags) {
  const args = ["convert", "in.csv", "--json", ...(typeof flags === "string" ? flags.split(" ") : flags)];
  const { status, stdout, stderr } = workFolder({ "in.csv": csv }).ring(args);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

test("the report gives the layout, the nodes in order and each demand", () => {
  const { stdout, stderr } = workFolder({ "in.csv": LIST }).ring("convert in.csv --ring upsr --slots 4 --reverse max");
  expect(stdout).toMatch(/in\.csv \(CSV, list\)/);
  expect(stdout).toContain("3 clockwise: Ash, Birch, Cedar");
  expect(stdout).toMatch(row("Ash", "Birch", 3));
  expect(stderr).toBe("");
});

test("the ring flags reach the problem", () => {
  const flags =
    "--ring BLSR2 --line oc48 --tributary sts1 --routing any --max-wavelengths 3 --max-adms-per-wavelength 2";
  expect(convert(LIST, `${flags} --order Cedar,Birch,Ash`)).toMatchObject({
    ring: "bidirectional",
    slots: 24,
    routing: "any",
    nodes: ["Cedar", "Birch", "Ash"],
    limits: { wavelengths: 3, admsPerWavelength: 2 },
  });
});

test("the reading flags reach the reader", () => {
  const csv = "x;y;Load\nAsh;Birch;1,250\n";
  const flags =
    "--ring upsr --slots 4 --layout list --columns from=B,to=x,count=Load --per-circuit 0.5 --decimal comma";
  expect(convert(csv, flags).demands).toEqual([{ from: "Birch", to: "Ash", count: 3 }]);
});

test("--order takes a name with a comma in quotes", () => {
  const csv = 'from,to,count\n"Troy, NY",Ash,1\nAsh,Birch,1\n';
  const flags = ["--ring=upsr", "--slots=4", '--order=Birch, "Troy, NY", Ash'];
  expect(convert(csv, flags).nodes).toEqual(["Birch", "Troy, NY", "Ash"]);
});

test.each(["json", "csv"])("a problem written as .%s reads back with no flags", (format) => {
  const { ring } = workFolder();
  const direct = ring(`convert examples/metro.json --out problem.${format} --json`).stdout;
  expect(JSON.parse(ring(`convert problem.${format} --json`).stdout)).toEqual(JSON.parse(direct));
});
