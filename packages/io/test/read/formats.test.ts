import { describe, expect, test } from "vitest";
import { readProblem } from "../../src/read/index.ts";
import { brief, read, refusal } from "./files.ts";
import { NETWORK_FORMATS } from "./networks.ts";

const square = {
  nodes: ["NW", "SE", "NE", "SW"],
  points: [
    [0, 10],
    [10, 0],
    [10, 10],
    [0, 0],
  ],
  demands: [
    { from: "NW", to: "SE", count: 15.5 },
    { from: "SE", to: "NW", count: 25 },
    { from: "NW", to: "SE", count: 15 },
  ],
};
const cycle = [
  ["NW", "SW"],
  ["SE", "NE"],
  ["SW", "SE"],
  ["NE", "NW"],
  ["SW", "NW"],
];

describe.each(Object.entries(NETWORK_FORMATS))("%s", (_, write) => {
  const reading = (changes, options) => read(write({ ...square, ...changes }), { perCircuit: 10, ...options });

  test("adds repeats, takes the larger direction, and keeps idle nodes", async () => {
    expect(brief((await reading({})).problem)).toBe("NW SE NE SW: NW>SE 4");
  });

  test("follows links only where they are one cycle", async () => {
    expect((await reading({ links: cycle })).problem.nodes).toEqual(["NW", "SW", "SE", "NE"]);
    expect((await reading({ links: [...cycle, ["NW", "SE"]] })).problem.nodes).toEqual(square.nodes);
  });

  test("tours its sites clockwise, if it has coordinates", async () => {
    expect((await reading({}, { order: "tour" })).problem.nodes).toEqual(["NW", "NE", "SE", "SW"]);
    expect((await refusal(reading({ points: [] }, { order: "tour" }))).message).toContain("coordinates");
  });

  test("reports each bad demand", async () => {
    const demands = [
      { from: "NW", to: "Nowhere", count: 1 },
      { from: "NW", to: "SE", count: -1 },
    ];
    expect((await refusal(reading({ demands }))).faults).toHaveLength(2);
    expect((await refusal(reading({ demands: [] }))).message).toContain("no demands");
  });
});

test.each([
  [
    "the first Net2Plan format",
    '<network><physicalTopology><node name="P"/><node name="Q"/></physicalTopology><demandSet><demandEntry ingressNodeId="1" egressNodeId="0" offeredTrafficInErlangs="2"/></demandSet></network>',
    "P Q: Q>P 2",
  ],
  [
    "demands as a table of tables",
    '{"graph":{"demands":{"0":{"1":2}}},"nodes":[{"id":0,"name":"P"},{"id":1,"name":"Q"}]}',
    "P Q: P>Q 2",
  ],
  [
    "names that look like numbers",
    NETWORK_FORMATS["SNDlib XML"]({ nodes: ["007", "7"], demands: [{ from: "007", to: "7", count: 1 }] }),
    "007 7: 007>7 1",
  ],
])("reads %s", async (_, text, expected) => {
  expect(brief((await read(text)).problem)).toBe(expected);
});

test("SNDlib's unit lets a line size the circuits", async () => {
  const text = NETWORK_FORMATS["SNDlib native"]({ ...square, demands: [{ from: "NW", to: "SE", count: 300 }] });
  const { problem } = await read(text.replace("NODES", "META (\n unit = MBITPERSEC\n)\nNODES"), { line: "STM-16" });
  expect(problem.demands[0].count).toBe(3);
});

test("CSPLib gives slots and limits, which flags override", async () => {
  const text = "4 2 9 3 2\r\n1 2 \r\n3 3 \r\n5 6 \r\n";
  const { problem } = await readProblem(text, { maxWavelengths: 7 });
  expect(brief(problem)).toBe("1 2 3 4: 1>3 5, 2>3 6");
  expect(problem).toMatchObject({ ring: "unidirectional", slots: 9, limits: { wavelengths: 7, admsPerWavelength: 3 } });
  expect((await refusal(readProblem(text.replace("5 6", "5")))).message).toContain("line 4");
  expect((await refusal(readProblem(text.replace("5 6", "5 6 7")))).message).toContain("found 3 counts");
});

test.each([
  ['{\n  "ring": "unidirectional",\n}', "line 3, column 1"],
  ['{\r\n"slots": 4 "nodes": []}', "line 2, column 12"],
  ['{"slots": 4,\n "slots": 8}', 'line 2, column 2: the key "slots" is given twice'],
  ['{"nodes": ["a', "found the end of the file"],
  ['{"ring": "unidirectional", "slots": 4, "nodes": ["a", "b"], "demands": [], "limit": 1}', 'unknown key "limit"'],
  ['// note\n{"slots": 4}', "line 1, column 1"],
  ['{"path-request": []}', "GNPy"],
  ['{"nodes": [{"id": 1}], "links": []}', "no demands"],
  ["<network>\n<node></network>", "line 2"],
  ['<!DOCTYPE a [<!ENTITY b "c">]><network>&b;</network>', "DOCTYPE"],
  ["<html><body></body></html>", "web page"],
  ["?SNDlib native format; type: solution; version: 1.0", "solution"],
  ["NODES (\n P\n Q\n)\nDEMANDS (\n D ( P Q ) 1 2 UNLIMITED", "cut short"],
])("refuses %j", async (text, message) => {
  expect((await refusal(read(text))).message).toContain(message);
});
