import { readFileSync } from "node:fs";
import { parseProblem } from "@ring/model";
import { describe, expect, test } from "vitest";
import { readProblem } from "../../src/read/index.ts";
import { delimited, workbook } from "./files.ts";
import { NETWORK_FORMATS } from "./networks.ts";

const exampleFile = (name) => readFileSync(new URL(`../../../../examples/${name}`, import.meta.url));
const example = (name) => parseProblem(JSON.parse(exampleFile(name)));
const flagsOf = ({ preset, line, tributary }) => ({ ring: preset, line, tributary });

/** A problem with its demands summed by pair and width, so that their order and labels play no part. */
function essence({ nodes, demands, ...ring }) {
  const circuits = {};
  for (const { from, to, count, width = 1 } of demands) {
    const key = `${[nodes.indexOf(from), nodes.indexOf(to)].sort()} x${width}`;
    circuits[key] = (circuits[key] ?? 0) + count;
  }
  return { ...ring, nodes, circuits };
}

const utf16 = (text) => Buffer.from(text, "utf16le");
const sum = (values) => values.reduce((a, b) => a + b, 0);
const aligned = (rows) =>
  rows
    .map((row) =>
      row
        .map((cell) => `${cell}`.padEnd(18))
        .join("")
        .trimEnd(),
    )
    .join("\n");

/** Ways to save any table. */
const SAVED = {
  CSV: delimited,
  TSV: (rows) => delimited(rows, "\t"),
  "semicolons and CRLF": (rows) => delimited(rows, ";", "\r\n"),
  "CR line ends": (rows) => delimited(rows, ",", "\r"),
  "a sep= line": (rows) => `sep=;\n${delimited(rows, ";")}`,
  "a byte-order mark": (rows) => Buffer.from(`\uFEFF${delimited(rows)}`),
  "UTF-16": (rows) => utf16(`\uFEFF${delimited(rows, "\t", "\r\n")}`),
  "UTF-16, big-endian": (rows) => utf16(`\uFEFF${delimited(rows)}`).swap16(),
  "UTF-16 with no mark": (rows) => utf16(delimited(rows)),
  "windows-1252": (rows) => Buffer.from(`Prévision\n${delimited(rows)}`, "latin1"),
  "every cell quoted and padded": (rows) => rows.map((row) => row.map((cell) => `"${cell}"`).join(", ")).join("\n"),
  "decimal commas": (rows) =>
    delimited(
      rows.map((row) => row.map((cell) => (typeof cell === "number" ? `${cell},00` : cell))),
      ";",
    ),
  "title and comment rows": (rows) =>
    delimited([["North ring"], ["Prepared", "2031-04-01"], [], ["# draft"], ...rows, ["# end"]]),
  "empty rows and a margin": (rows) =>
    delimited(
      rows.flatMap((row) => [
        ["", ...row, ""],
        ["", "", ""],
      ]),
    ),
  "spaced text": aligned,
  Markdown: (rows) =>
    rows
      .map((row) => `| ${row.join(" | ")} |`)
      .toSpliced(1, 0, "|---|---|")
      .join("\n"),
  xlsx: (rows) => workbook({ Traffic: rows }),
  "xlsx with several sheets": (rows) =>
    workbook({
      Notes: [["Forecast"]],
      Links: [
        ["from", "to", "km"],
        ["a", "b", 3],
      ],
      Traffic: rows,
    }),
};

describe.each(["regional.json", "backbone.json"])("%s", (name) => {
  const problem = example(name);
  const { nodes, demands } = problem;
  const count = (a, b) =>
    sum(
      demands.filter(({ from, to }) => [from, to].includes(a) && [from, to].includes(b) && a !== b).map((d) => d.count),
    );
  const grid = (cell, corner = "") => [
    [corner, ...nodes],
    ...nodes.map((a, i) => [a, ...nodes.map((b, j) => cell(count(a, b), i, j))]),
  ];
  const full = grid((value) => value);
  const list = demands.map(({ from, to, count }) => [from, to, count]);
  const upper = (names) => names.map((cell) => (typeof cell === "string" ? cell.toUpperCase().replace(" ", "") : cell));

  const matrices = {
    "a full matrix": full,
    "an upper triangle": grid((value, i, j) => (j > i ? value : i === j ? "-" : ""), "From/To"),
    "a lower triangle": grid((value, i, j) => (j <= i ? value : "")),
    "a triangle with no diagonal": grid((value, i, j) => (j > i ? value : ""))
      .slice(0, -1)
      .map((row) => row.toSpliced(1, 1)),
    "a matrix with totals": [
      [...full[0], "Total"],
      ...full.slice(1).map((row) => [...row, sum(row.slice(1))]),
      ["Total", ...full.slice(1).map((row) => sum(row.slice(1))), 2 * sum(demands.map((d) => d.count))],
    ],
    "a matrix with rows in another order and case": [full[0], ...full.slice(1).reverse().map(upper)],
    "a matrix with names on top only": full.map((row) => row.slice(1)),
    "a matrix with names at the side only": full.slice(1),
    "a matrix with no names": full.slice(1).map((row) => row.slice(1)),
  };
  const lists = {
    "a list": [["from", "to", "count"], ...list],
    "a list with no headings": list,
    "a list with reordered and extra columns": [
      ["Qty", "Customer", "Z End", "A End"],
      ...list.map(([a, z, n]) => [n, "acme", z, a]),
    ],
    "a list with repeated pairs": [
      ["Source", "Destination", "Circuits"],
      ...list.flatMap(([a, z, n]) => [[a, z, 1], upper([a, z, n - 1])]),
    ],
    "a row for each circuit": [
      ["ID", "A", "Z"],
      ...list.flatMap(([a, z, n], row) => Array.from({ length: n }, (_, k) => [`c${row}-${k}`, a, z])),
    ],
    bandwidths: [
      ["from", "to", "bandwidth"],
      ...list.map(([a, z, n]) => [a, z, `${n * (problem.tributary === "STS-1" ? 48 : 149)} Mbit/s`]),
    ],
  };
  const looseLists = {
    "two header rows and a total": [
      ["Ends", "", "Need"],
      ["From", "To", "Count"],
      ...list,
      ["Total", "", sum(demands.map((d) => d.count))],
    ],
  };

  describe.each(Object.entries({ ...matrices, ...lists, ...looseLists }))("as %s", (layout, rows) => {
    const ways = Object.entries(SAVED).filter(([way]) => !(layout in looseLists && way === "spaced text"));
    test.each(ways)("in %s", async (_, save) => {
      const order = layout in matrices ? undefined : nodes;
      const reading = await readProblem(await save(rows), { ...flagsOf(problem), order });
      const numbered = layout === "a matrix with no names" ? { nodes: nodes.map((_, k) => `${k + 1}`) } : {};
      expect(essence(reading.problem)).toEqual({ ...essence(problem), ...numbered });
    });
  });

  test.each(Object.entries(NETWORK_FORMATS))("as %s", async (format, write) => {
    const joined = JSON.parse(JSON.stringify(problem).replaceAll(" ", "_"));
    const reading = await readProblem(write(joined), flagsOf(problem));
    expect([reading.format, essence(reading.problem)]).toEqual([format, essence(joined)]);
  });
});

describe("metro.json", () => {
  const problem = example("metro.json");
  const { nodes, demands } = problem;
  const rates = [...new Set(demands.map(({ rate }) => rate))];
  const flags = { ring: problem.preset, line: problem.line, order: nodes };
  const perRate = demands.map(({ from, to, rate, count }) => [
    from,
    to,
    ...rates.map((other) => (other === rate ? count : 0)),
  ]);
  const layouts = {
    "rates and counts": [
      ["from", "to", "rate", "count"],
      ...demands.map((d) => [d.from, d.to, d.rate.toLowerCase(), d.count]),
    ],
    "rates in the counts": [
      ["from", "to", "circuits"],
      ...demands.map((d) => [d.from, d.to, `${d.count} x ${d.rate}`]),
    ],
    "a column for each rate": [["from", "to", ...rates.map((rate) => `Qty ${rate}`)], ...perRate],
    "rates in a second header row": [["A End", "Z End", "Quantity", "", ""], ["", "", ...rates], ...perRate],
  };
  describe.each(Object.entries(layouts))("as %s", (layout, rows) => {
    test.each(Object.entries(SAVED).filter(([way]) => !(layout.includes("second") && way === "spaced text")))(
      "in %s",
      async (_, save) => {
        expect(essence((await readProblem(await save(rows), flags)).problem)).toEqual(essence(problem));
      },
    );
  });

  test("as a sheet for each rate", async () => {
    const sheet = (rate) => [
      ["from", "to", "count"],
      ...demands.filter((d) => d.rate === rate).map((d) => [d.from, d.to, d.count]),
    ];
    const bytes = await workbook(Object.fromEntries(rates.map((rate) => [rate, sheet(rate)])));
    expect(essence((await readProblem(bytes, flags)).problem)).toEqual(essence(problem));
  });

  test("as the bundled list of circuits", async () => {
    expect(essence((await readProblem(exampleFile("metro-circuits.csv"), flags)).problem)).toEqual(essence(problem));
  });
});
