import { describe, expect, test } from "vitest";
import { brief, read, refusal, table } from "./files.ts";

const STM = { line: "STM-16" };

describe("tables that could be mistaken", () => {
  test.each([
    ["A,B,3¶B,C,2¶A,C,1", "A B C: A>B 3, B>C 2, A>C 1"],
    ["A,Z,3¶A,B,2", "A Z B: A>Z 3, A>B 2"],
    ["A,Z¶P,Q¶Q,R", "P Q R: P>Q 1, Q>R 1"],
    ["Node 1,Node 2,3¶Node 3,Node 4,1", "Node 1 Node 2 Node 3 Node 4: Node 1>Node 2 3, Node 3>Node 4 1"],
    [",A,B,Z¶A,0,1,2¶B,1,0,3¶Z,2,3,0", "A B Z: A>B 1, A>Z 2, B>Z 3"],
    ["A,B,C¶0,1,2¶1,0,3¶2,3,0", "A B C: A>B 1, A>C 2, B>C 3"],
    ["from,to,count¶1,2,3¶2,3,1¶3,1,2", "1 2 3: 1>2 3, 2>3 1, 3>1 2"],
    ["1,2,3¶2,3,1¶3,4,5¶4,1,2", "1 2 3 4: 1>2 3, 2>3 1, 3>4 5, 4>1 2"],
    [",1,2,3¶1,0,5,6¶2,5,0,7¶3,6,7,0", "1 2 3: 1>2 5, 1>3 6, 2>3 7"],
    ["1 2 3¶1 0 5 6¶2 5 0 7¶3 6 7 0", "1 2 3: 1>2 5, 1>3 6, 2>3 7"],
    ["-,3,1,2¶3,-,4,0¶1,4,-,5¶2,0,5,-", "1 2 3 4: 1>2 3, 1>3 1, 1>4 2, 2>3 4, 3>4 5"],
    ["P,Q,R,Total¶0,1,0,1¶1,0,0,1¶0,0,0,0¶1,1,0,2", "P Q R: P>Q 1"],
    ["# ring,upsr¶# duplex,true¶# nodes,R,Q,P¶from;to;count¶P;Q;2", "R Q P: P>Q 2"],
    [",1,2,3¶P,0,1,2¶Q,1,0,3¶R,2,3,0", "P Q R: P>Q 1, P>R 2, Q>R 3"],
    ["0,4¶4,0", "1 2: 1>2 4"],
    ["0 3 1¶0 4¶0", "1 2 3: 1>2 3, 1>3 1, 2>3 4"],
    ["3¶1 4", "1 2 3: 2>1 3, 3>1 1, 3>2 4"],
    ["0,2,1,3¶2,0,4,6¶1,4,0,5¶3,6,5,14", "1 2 3: 1>2 2, 1>3 1, 2>3 4"],
    ["   A B C¶B 3¶C 1 4¶D 2 0 5", "A B C D: B>A 3, C>A 1, C>B 4, D>A 2, D>C 5"],
    [",,To,,¶,,A,B,C¶From,A,0,1,2¶,B,1,0,3¶,C,2,3,0", "A B C: A>B 1, A>C 2, B>C 3"],
    ["From,To,,¶,A,B,C¶A,0,1,2¶B,1,0,3¶C,2,3,0", "A B C: A>B 1, A>C 2, B>C 3"],
    ["No,Site,P,Q,R,Notes¶1,P,0,1,2,x¶2,Q,1,0,3,¶3,R,2,3,0,hub", "P Q R: P>Q 1, P>R 2, Q>R 3"],
    ["P,Q,R,¶0,1,2,P¶1,0,3,Q¶2,3,0,R", "P Q R: P>Q 1, P>R 2, Q>R 3"],
    [",P,Q,¶P,0,1,1¶Q,1,0,1¶,1,1,2", "P Q: P>Q 1"],
    [",P,Q¶,Mbit/s,Mbit/s¶P,0,300¶Q,300,0", "P Q: P>Q 3", STM],
    ["Traffic in Gbit/s¶,P,Q¶P,0,1¶Q,1,0", "P Q: P>Q 7", STM],
    ["10 Gbit/s ring¶,P,Q¶P,0,1¶Q,1,0", "P Q: P>Q 1", STM],
    [",H1,H2¶P,1,2¶Q,3,0", "H1 H2 P Q: P>H1 1, P>H2 2, Q>H1 3", { layout: "matrix" }],
    ["0 1 4¶0 2 1¶1 2 3", "0 1 2: 0>1 4, 0>2 1, 1>2 3", { layout: "list" }],
    ["# count from to¶3 P Q¶4 Q R", "P Q R: P>Q 3, Q>R 4"],
    ["P Q 300 Mbps¶Q R 1 Gbps # new", "P Q R: P>Q 3, Q>R 7", STM],
    ["from,to,bandwidth,unit¶P,Q,1,Gbps¶Q,R,300,Mbps", "P Q R: P>Q 7, Q>R 3", STM],
    ["from,to,traffic¶,,Mbit/s¶P,Q,300", "P Q: P>Q 3", STM],
    ["A End,,Z End,,Qty¶Site,Port,Site,Port,¶P,1,Q,2,3", "P Q: P>Q 3"],
    ["id,from,to¶#1,P,Q¶#2,Q,R", "P Q R: P>Q 1, Q>R 1"],
    ["from,to,count¶P,Q,3¶P,R,2¶,,5", "P Q R: P>Q 3, P>R 2"],
    ["from,to,count¶007,7,3¶1e3,1000,1", "007 7 1e3 1000: 007>7 3, 1e3>1000 1"],
    ["from,to,count¶__proto__,constructor,1", "__proto__ constructor: __proto__>constructor 1"],
    ["from;to;count¶P;Q;1.200¶Q;R;2,0", "P Q R: P>Q 1200, Q>R 2"],
    ["from;to;count¶P;Q;1.200", "P Q: P>Q 1200", { decimal: "comma" }],
    ["from,to,2025,2026¶P,Q,1,2", "P Q: P>Q 2", { columns: { count: "2026" } }],
    ["x,P,Q,2¶y,Q,R,1", "P Q R: P>Q 2, Q>R 1", { columns: { from: "B", to: "3", count: "d" } }],
    ["Here,There¶P,Q¶Q,R", "P Q R: P>Q 1, Q>R 1", { columns: { from: "Here", to: "There" } }],
    ["from,to,slots,wavelength¶P,Q,4 to 6,1", "P Q: P>Q 1x3"],
  ])("%s", async (text, expected, options = {}) => {
    expect(brief((await table(text, options)).problem)).toBe(expected);
  });
});

describe("what is left out or guessed is a warning", () => {
  test.each([
    [",P,Q¶P,7,1¶Q,1,0", 'diagonal.*"7" at "P"'],
    [",P,Q,Total¶P,0,1,9¶Q,1,0,1", "totals do not add up for row 2"],
    [",P,Q,Total¶P,0,9,9¶Q,9,0,1", "totals do not add up for row 3"],
    [",P,Q,R¶R,1,2,0¶Q,1,0,2¶P,0,1,1", "different orders"],
    ["from,to,count¶P,Q,¶Q,R,1", "row 2, where the amount is empty"],
    ["from,to,count¶P,Q,1¶#Q,R,1", "row 3 .demand commented out"],
    ["from,to,foo¶P,Q,12", 'count is "foo"'],
    ["from,to,count,spare¶P,Q,3,1", 'Left out.*"spare"'],
    ["P,Q,12¶Q,R,40", "no headings.*lengths"],
    ["from,to,count¶St. Ives,Q,1¶St Ives,Q,1", "different nodes"],
    ["id,from,to¶a,P,Q¶a,P,Q", 'ids repeat: "a"'],
    ["from,to,traffic¶P,Q,155", "--per-circuit"],
    ["from,to,bandwidth¶P,Q,155 Mbps", "STM-1", STM],
  ])("%s", async (text, warning, options = {}) => {
    expect((await table(text, options)).warnings.join("\n")).toMatch(new RegExp(warning));
  });

  test("and a plain table has none", async () => {
    expect((await table("from,to,count¶P,Q,1")).warnings).toEqual([]);
    expect((await table(",P,Q¶P,0,1¶Q,1,0")).warnings).toEqual([]);
  });
});

describe("what is ambiguous or wrong is refused", () => {
  test.each([
    ["0 1 4¶0 2 1¶1 2 3", "--layout"],
    ["0,1,2,3¶1,0,5,6¶2,5,0,7¶3,6,7,0", "corner cell"],
    ["from;to;count¶P;Q;1.200", "row 2, column C.*--decimal"],
    ["from;to;count¶P;Q;1,5¶Q;R;2,5¶P;R;1.5", "row 4, column C.*decimal comma"],
    ["from,to,2025,2026¶P,Q,1,2", "--columns count=C"],
    ["from,to,count,,from,to,count¶P,Q,2,,Q,R,1", "could each be"],
    ["x,P,Q,2¶y,Q,R,1", "--columns"],
    [",H1,H2¶P,1,2¶Q,3,4¶R,5,6", "--layout matrix"],
    ["P,Q,tbd¶Q,R,1", 'row 1, column C: found "tbd"'],
    ["from,to,count¶P,Q,1¶Q;R;2", "row 3"],
    ["0,1,2,3,4¶1,0,2,2,2¶1,2,0,2,2", "3 rows and 5 columns"],
    ["from,to,rate¶P,Q,", "give the rate"],
    ["from,to,count¶P,Q,1,5", "row 2: found 4 cells"],
    ["from,to,count,notes¶P,Q,1,500,¶Q,R,2,x", "row 2: found 5 cells"],
    ["from,to,count¶P,Q,2¶to,from,count¶Q,R,1", "row 3: a second table"],
    ['from,to,count¶"P,Q,2¶Q,R,1', "row 2: a cell's opening quote"],
    ["from,to,count¶P,Q,1¶#REF!,Q,1", "row 3, column A"],
    ["from,to,bandwidth¶P,Q,300", "add a unit"],
    ["from,to,traffic¶P,Q,300 Mbps¶Q,R,2", "row 3.*give a unit", STM],
    ["from,to,bandwidth¶P,Q,300 MB/s", "300 MB/s", STM],
    ["from,to,rate¶P,Q,OC-3¶Q,R,OC-4", 'row 3, column C: found "OC-4"'],
    [",P,Q,Rr¶P,0,1,2¶Q,1,0,3¶R,2,3,0", '"R" has a row but no column'],
    [",P,Q¶P,0,1¶Q,1,0¶¶,P,Q¶P,0,1¶Q,1,0", '"P" comes twice'],
    ["  A B C¶A 0 3 1¶B 3   0¶C 1 4 0", "row 3: found 2 values for 3 columns"],
    ["from,to,count", "no demands"],
    ["just some words", "No matrix or list"],
    [" ¶ ", "empty"],
  ])("%s", async (text, message, options = {}) => {
    expect((await refusal(table(text, options))).message).toMatch(new RegExp(message));
  });

  test("with every bad row at once, under the file's name", async () => {
    const text = "from,to,count¶P,Q,-4¶¶Q,R,tbd¶P,P,1¶,R,1¶P,R,1.5¶Q,R,2";
    const { code, faults, message } = await refusal(table(text, { name: "north.csv" }));
    expect(code).toBe("invalid-input");
    expect(faults.map(({ row, column }) => [row, column])).toEqual([
      [2, 3],
      [4, 3],
      [5, undefined],
      [6, 1],
      [7, 3],
    ]);
    expect(message).toMatch(/^north\.csv: /);
  });

  test("with no control character in the message", async () => {
    expect((await refusal(table("from,to,count¶P,Q,\u001b[2J\u009b\u202e"))).message).toContain(
      "\\u001b[2J\\u009b\\u202e",
    );
  });
});

describe("encodings", () => {
  const list = (...bytes) =>
    Buffer.concat([Buffer.from("from,to,count\n"), ...bytes.map((part) => Buffer.from(part)), Buffer.from(",Q,1\n")]);

  test("windows-1252 is not Latin-1", async () => {
    expect((await read(list([0x8a, 0x92, 0x80]))).problem.nodes[0]).toBe("Š’€");
  });

  test("damaged UTF-8 is not taken for windows-1252", async () => {
    expect((await refusal(read(list("Köln,Q,1\nK", [0xf6], "ln")))).message).toContain("line 3");
  });

  test("a legacy workbook is told to become .xlsx", async () => {
    expect((await refusal(read(Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1)))).message).toContain(".xlsx");
  });
});
