import { parseProblem } from "@ring/model";
import { expect, test } from "vitest";
import { consolidate, retire } from "../../src/index.ts";
import { localWorker } from "../../src/threads/local-worker.ts";
import { withSummary } from "./every-plan.ts";

/** A UPSR with a circuit for each `ends wavelength slot`, where the ends are two one-letter nodes. */
function upsr(slots, ...rows) {
  const cells = rows.map((row) => row.split(" "));
  const demands = cells.map(([[from, to]]) => ({ from, to, count: 1 }));
  const circuits = cells.map(([, wavelength, slot], demand) => ({
    demand,
    wavelength: +wavelength,
    slots: [+slot],
    direction: "cw",
  }));
  return withSummary({
    problem: parseProblem({ ring: "unidirectional", slots, nodes: [..."ABCD"], demands }),
    circuits,
  });
}

/** C's ADM on wavelength 1 can go only if its circuit swaps slots with one on the full wavelength 0. */
const full = upsr(2, "AB 0 0", "AC 0 1", "AC 1 0", "BD 1 1");

test("a swap with no spare slot is reported as an interruption", async () => {
  const result = await retire(full, [{ wavelength: 1, node: "C" }], { iterations: 5 });
  expect(result).toMatchObject({ moves: 2, admsRecovered: 2, status: "optimal", interruptions: 1 });
});

test.each([
  [[{ wavelength: 1, node: "D" }], {}, "circuits end at D, and it would have no ADM left"],
  [[{ wavelength: 1, node: "B" }], {}, "circuits between B and D"],
  [[{ wavelength: 0, node: "A" }], {}, "the circuits that end at A need 2 ADMs, and it would have 1"],
  [[{ wavelength: 1, node: "C" }], { maxMoves: 0 }, "takes at least 1 move"],
  [[{ wavelength: 1, node: "C" }], { maxMoves: 1 }, "cannot carry the traffic"],
])("retiring %j with %j is proved impossible", async (equipment, options, reason) => {
  const failure = retire(full, equipment, { ...options, iterations: 50 });
  await expect(failure).rejects.toMatchObject({
    code: "no-plan",
    proved: true,
    message: expect.stringContaining(reason),
  });
});

test.each([
  ["cw", "A", "B", "from A to B"],
  ["ccw", "B", "A", "from B to A"],
])(
  "an overfull %s fibre is named in its own direction, with the scope of the proof",
  async (direction, from, to, span) => {
    // Each end has ADMs enough, but those on wavelengths 3 and 4 do not reach the other end.
    const [before, after] = direction === "cw" ? "DC" : "CD";
    const demands = [
      { from, to, count: 2 },
      { from: before, to: from, count: 1 },
      { from: to, to: after, count: 1 },
    ];
    const place = (demand, wavelength, direction) => ({ demand, wavelength, slots: [0], direction });
    const live = withSummary({
      problem: parseProblem({ ring: "bidirectional", duplex: false, slots: 1, nodes: [..."ABCD"], demands }),
      circuits: [place(0, 0, direction), place(0, 1, direction), place(1, 2, direction), place(2, 3, direction)],
    });
    await expect(retire(live, [{ wavelength: 1 }])).rejects.toThrow(
      `${span}, and it has 1. This holds for plans that use only the installed ADMs`,
    );
  },
);

test("a run that finds nothing does not claim a proof", async () => {
  const failure = retire(full, [{ wavelength: 1, node: "C" }], { signal: AbortSignal.abort() });
  await expect(failure).rejects.toMatchObject({ code: "no-plan", proved: false });
});

test.each([
  [[], "nothing is named"],
  [{ wavelength: 1 }, "must be a list"],
  [[1], "must be a list"],
  [[{ wavelength: 4 }], "wavelength 5 is not in use; those in use are 1, 2"],
  [[{ wavelength: 0, node: "D" }], "D has no ADM on wavelength 1"],
  [[{ wavelength: 0, node: "E" }], 'no node "E"'],
  [[{ wavelength: 0, nodes: ["A"] }], 'no key "nodes"'],
])("the equipment %j is refused", async (equipment, message) => {
  await expect(retire(full, equipment)).rejects.toThrow(message);
});

test.each([{ threads: 2 }, { method: "paper" }, { recover: "cost" }, { maxMoves: -1 }])(
  "%j is refused",
  async (options) => {
    await expect(consolidate(full, options)).rejects.toMatchObject({ code: "invalid-option" });
  },
);

test("the proofs can run in a worker, and run without one that cannot start", async () => {
  const proved = await retire(full, [{ wavelength: 1, node: "C" }], { spawn: localWorker });
  expect(proved).toMatchObject({ moves: 2, status: "optimal", warnings: [] });
  const spawn = () => {
    throw new Error("no threads");
  };
  const unaided = await retire(full, [{ wavelength: 1, node: "C" }], { spawn, iterations: 5 });
  expect(unaided).toMatchObject({ moves: 2, status: "optimal", warnings: [expect.stringContaining("no threads")] });
});
