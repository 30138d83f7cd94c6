import { Random, toArcRing } from "@ring/model";
import { afterEach, expect, it, vi } from "vitest";
import { toSolution } from "../../src/core/evaluator.ts";
import { annealRound } from "../../src/search/adm-sets/anneal-round.ts";
import { createKernel } from "../../src/search/adm-sets/kernel.ts";
import { unrestricted } from "../../src/search/adm-sets/restricted-problem.ts";
import { DESCENT } from "../../src/search/adm-sets/schedule.ts";
import { firstFit } from "../../src/search/rebuild/first-fit.ts";
import { requestHandler } from "../../src/threads/request-handler.ts";
import { denseProblem, KINDS } from "../seeded-problems.ts";

// The clocks here are simulated: a step or an offer moves them on.
const task = { ring: toArcRing(denseProblem(KINDS[0], 20, 16)), objective: "adms" };
const first = toSolution(task, firstFit(task));
const lowerBounds = { adms: 0, wavelengths: 0 };

afterEach(() => vi.restoreAllMocks());

it("sends a plan that is found just before the deadline in time", async () => {
  let now = 0;
  vi.spyOn(Date, "now").mockImplementation(() => now);
  const late = {
    name: "late",
    share: () => 1,
    *search({ offer }) {
      for (; now < 130; now++) {
        if (now === 97) offer(first.placements);
        yield;
      }
    },
  };
  const sentAt = {};
  await new Promise((resolve) => {
    const handle = requestHandler(({ type }) => {
      sentAt[type] = now;
      if (type === "searched" || type === "failed") resolve();
    });
    const limits = { iterations: Infinity, deadline: 100 };
    handle({ type: "search", task, seed: 1, index: 0, strategies: [late], lowerBounds, ...limits });
  });
  expect(sentAt.solution).toBeLessThan(100);
});

it("ends the last round early enough for an offer as slow as an earlier round's", () => {
  let spent = 0;
  const offeredAt = [];
  const random = new Random(1);
  const offer = () => {
    spent += 0.1;
    offeredAt.push(spent);
  };
  const context = { ...task, random, lowerBounds, spent: () => spent, best: () => first, offer };
  const anneal = (changes) => {
    const round = { ...DESCENT, wavelengths: first.wavelengths + 2, ...changes };
    const search = annealRound(createKernel(), context, unrestricted(task.ring, first.placements, random), round);
    let step = search.next();
    for (; !step.done; step = search.next()) spent += 0.05;
    return step.value;
  };
  const offerShare = anneal({});
  expect(offerShare).toBeCloseTo(0.1);

  spent = 0.4;
  offeredAt.length = 0;
  anneal({ sweeps: Infinity, offerShare });
  expect(offeredAt.at(-1)).toBeGreaterThan(0.85);
  expect(offeredAt.at(-1)).toBeLessThan(1);
});
