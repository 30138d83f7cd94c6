import type { Remarks } from "../remarks.ts";
import { cellAt, type Row, type Sheet } from "../table/sheet.ts";
import type { Traffic } from "../traffic.ts";
import { Network } from "./network.ts";

/** Reads a pyNTM model, if the sheet is one: tables of interfaces, nodes and demands, each under its title. */
export function readPyntm({ rows }: Sheet, remarks: Remarks): Traffic | undefined {
  if (rows[0]?.cells[0] !== "INTERFACES_TABLE") return undefined;
  const tables = new Map<string, Row[]>();
  let current: Row[] = [];
  for (const row of rows) {
    if (row.cells.length === 1 && row.cells[0].endsWith("_TABLE")) {
      current = [];
      tables.set(row.cells[0], current);
    } else current.push(row);
  }
  const records = (title: string, ...keys: string[]) => {
    const [header, ...body] = tables.get(title) ?? [];
    const columns = keys.map((key) => header?.cells.indexOf(key));
    return body.map((row) => [`row ${row.number}`, ...columns.map((column) => cellAt(row, column))]);
  };
  const network = new Network(remarks);
  const links = records("INTERFACES_TABLE", "node_object_name", "remote_node_object_name");
  const declared = new Set<string>();
  // A node that has an interface need not be in the table of nodes.
  const implied = links.flatMap(([place, from, to]) => [
    [place, from],
    [place, to],
  ]);
  for (const [place, name, x, y] of [...records("NODES_TABLE", "name", "lon", "lat"), ...implied]) {
    if (!declared.has(name)) network.node(place, name, name, x, y);
    declared.add(name);
  }
  for (const [place, from, to] of links) network.link(place, from, to);
  for (const [place, from, to, traffic] of records("DEMANDS_TABLE", "source", "dest", "traffic")) {
    network.demand(place, from, to, traffic);
  }
  return network.finish();
}
