import { parseProblem, Random, RingError } from "@ring/model";
import { expect, test } from "vitest";
import { readPlan, readProblem } from "../../src/read/index.ts";
import { rawWorkbook, rowXml } from "./files.ts";
import { NETWORK_FORMATS } from "./networks.ts";

const network = {
  nodes: ["P", "Q", "R"],
  points: [
    [0, 0],
    [1, 0],
    [0, 1],
  ],
  links: [
    ["P", "Q"],
    ["Q", "R"],
    ["R", "P"],
  ],
  demands: [
    { from: "P", to: "Q", count: 2 },
    { from: "R", to: "Q", count: 1 },
  ],
};
const sheet = `<sheetData>${rowXml(["from", "to", "E1"], 'r="2"')}${rowXml(["P", "Q", '<c r="C3" s="0"><v>2</v></c>'])}</sheetData><mergeCell ref="A2:A3"/>`;

const SEEDS = {
  ...Object.fromEntries(Object.entries(NETWORK_FORMATS).map(([format, write]) => [format, write(network)])),
  "problem JSON": JSON.stringify(
    { ring: "bidirectional", slots: 4, nodes: network.nodes, demands: network.demands },
    null,
    1,
  ),
  CSPLib: "4 2 9 3 2\n1 2\n3 3\n5 6\n",
  matrix: "Title\n,P,Q,R,Total\nP,-,1,2,3\nQ,1,-,3,4\nR,2,3,-,5\nTotal,3,4,5,12\n",
  triangle: "0 3 1 2\n0 4 0\n0 5\n0\n",
  list: 'id;from;to;rate;count\n;;;;pcs\na;P;"Q";OC-3;2\nb;Q;R;1,5 Gbps;1\nc;R;P;DS1;30\n',
  "plain list": "# demands\nP Q 3\nQ R 2\nR P 1\nP S 2\n",
  "circuit list":
    "# ring,bidirectional\n# slots,48\n# nodes,P,Q,R\nid,from,to,rate,width,wavelength,slots,direction\na,P,Q,OC-3,3,1,4 to 6,cw\nb,Q,R,GbE,,2,1-21,\n",
  "sheet XML": sheet,
  archive: Buffer.from(rawWorkbook(sheet)).toString("latin1"),
};
const PIECES = [
  ...',;\t\n\r "#()<>{}[]:-.0/=&\0\xff',
  "1e999",
  "99999999999",
  "null",
  "Total",
  "from",
  "OC-768",
  "__proto__",
];
const OPTIONS = [
  {},
  {},
  {},
  { layout: "matrix" },
  { layout: "list" },
  { perCircuit: 2 },
  { order: "tour" },
  { columns: { from: "B", to: "A" } },
];

function mutate(text, random) {
  const at = random.below(text.length + 1);
  const end = at + random.below(random.below(4) === 0 ? 40 : 3);
  const from = random.below(text.length + 1);
  const inserted = ["", PIECES[random.below(PIECES.length)], text.slice(from, from + random.below(30))][
    random.below(3)
  ];
  return random.below(30) === 0 ? text.slice(0, at) : text.slice(0, at) + inserted + text.slice(end);
}

const ROUNDS = Number(process.env.RING_MUTATIONS ?? 300);

test.each(Object.entries(SEEDS))(
  "a damaged %s gives a problem or a RingError",
  async (name, seed) => {
    const random = new Random(1);
    const pack = (text) => (name === "sheet XML" ? rawWorkbook(text, {}, 0) : Buffer.from(text, "latin1"));
    await readProblem(pack(seed), { ring: "blsr4", line: "OC-48" });
    let refused = 0;
    for (let round = 0; round < ROUNDS; round++) {
      let text = seed;
      for (let edits = 1 + random.below(4); edits > 0; edits--) text = mutate(text, random);
      const options = { ring: "blsr4", line: "OC-48", ...OPTIONS[random.below(OPTIONS.length)] };
      const reader = name === "circuit list" && round % 2 ? readPlan : readProblem;
      const outcome = await reader(pack(text), options).catch((error) => error);
      if (outcome instanceof RingError) refused++;
      else if (outcome instanceof Error) throw new Error(JSON.stringify([text, options]), { cause: outcome });
      else expect(parseProblem(outcome.problem)).toEqual(outcome.problem);
    }
    expect(refused).toBeGreaterThan(0);
  },
  600_000,
);
