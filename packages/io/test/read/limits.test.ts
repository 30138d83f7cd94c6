import { expect, test } from "vitest";
import { MAX_INPUT_BYTES } from "../../src/read/index.ts";
import { rawWorkbook, read, refusal, rowXml } from "./files.ts";

const lines = (count, line) => Array.from({ length: count }, (_, k) => line(k)).join("\n");

/** Makes an archive's directory claim another unpacked size for its last part. */
function claiming(size, bytes) {
  const buffer = Buffer.from(bytes);
  buffer.writeUInt32LE(size, buffer.lastIndexOf("PK\x01\x02") + 24);
  return buffer;
}

test.each([
  ["bytes", () => new Uint8Array(MAX_INPUT_BYTES + 1)],
  ["bytes when unpacked", () => claiming(2 ** 30, rawWorkbook("", {}, 0))],
  ["levels of nesting", () => "[".repeat(100_000)],
  ["levels of nesting", () => "<a>".repeat(100_000)],
  ["attributes", () => `<a ${lines(2000, (k) => `b${k}=""`)}/>`],
  ["characters", () => rawWorkbook(" ".repeat(17 * 2 ** 20), {}, 1)],
  ["lines", () => `a${"\n".repeat(4_000_001)}`],
  ["columns", () => `a${",".repeat(20_000)}b`],
  ["columns", () => rawWorkbook(rowXml(['<c r="ZZZZZZ1"><v>1</v></c>']))],
  ["cells", () => `a${",".repeat(12_000_001)}b`],
  ["characters in a cell", () => `from,to\n${"a".repeat(70_000)},b`],
  ["circuit ids", () => `id,from,to,count\n${"a".repeat(1000)},P,Q,900000`],
  ["nodes", () => `from,to\n${lines(2000, (k) => `hub,n${k}`)}`],
  ["nodes", () => "999999999 1 1 1 1\n1\n2\n1"],
  ["circuits", () => "id,from,to,count\na,P,Q,900000000000"],
])(
  "too many %s (%#)",
  async (what, make) => {
    expect(await refusal(read(make()))).toMatchObject({ code: "too-large", message: expect.stringContaining(what) });
  },
  60_000,
);

test("a file of nothing but faults stops early", async () => {
  expect((await refusal(read(`from,to,count\n${lines(20_000, () => "P,Q,bad")}`))).faults).toHaveLength(10_000);
});

test("a ring of 256 nodes is read from a full matrix", async () => {
  const row = (i) => Array.from({ length: 256 }, (_, j) => (i < 0 ? `n${j}` : Number(i !== j))).join();
  const { problem } = await read(`,${row(-1)}\n${lines(256, (i) => `n${i},${row(i)}`)}`);
  expect(problem.demands).toHaveLength((256 * 255) / 2);
}, 60_000);
