import type { MovesProblem } from "../consolidation/solve-model.ts";
import type { Baseline } from "../core/baseline.ts";
import { toSolution } from "../core/evaluator.ts";
import type { Solution } from "../core/task.ts";
import type { ProofTask } from "../proof/proof-context.ts";
import { Portfolio } from "../search/portfolio.ts";
import { pickStrategies } from "../search/strategies.ts";
import { decode, type EncodedSolution, encode } from "./encoded-solution.ts";
import { yieldToEventLoop } from "./event-loop.ts";
import { ThreadMailbox } from "./mailbox.ts";
import {
  COUNTED_STEPS,
  type MovesEvent,
  messageOf,
  type SearchRequest,
  type WorkerEvent,
  type WorkerRequest,
} from "./messages.ts";

/** How long a thread's searches run, in all, before they let messages in; and at most this share of the time left. */
const SLICE_MS = 15;
const SLICE_SHARE = 0.25;

/** The tasks on this thread, of all runs. */
const running = { searches: 0, proofs: 0 };

/**
 * The worker's side of a run: it carries out a search or a proof, and takes the planner's updates meanwhile. Unless
 * `atOnce`, a search first lets in the messages that are waiting, which may stop it.
 */
export function requestHandler(
  send: (event: WorkerEvent | MovesEvent) => void,
  atOnce = false,
): (request: WorkerRequest) => void {
  /** The latest solution from another thread, until the search or proof reads it. */
  let received: EncodedSolution | undefined;
  const lowerBounds = { adms: 0, wavelengths: 0 };
  const mailbox = new ThreadMailbox(send);
  let lastStep = Infinity;

  async function runProof(task: ProofTask): Promise<void> {
    const { prove } = await import("../proof/prove.ts");
    let best: Solution | undefined;
    running.proofs++;
    const outcome = await prove(task, {
      pause: () => yieldToEventLoop().then(() => lastStep === Infinity),
      best: () => {
        if (received) best = decode(received);
        received = undefined;
        return best;
      },
      raise: (bound) => send({ type: "bound", bound }),
      offer: (placements) => send({ type: "solution", solution: encode(toSolution(task, placements)), step: Infinity }),
    }).finally(() => running.proofs--);
    send({ type: "proved", outcome });
  }

  async function runMovesModel(problem: MovesProblem): Promise<void> {
    const { solveModel } = await import("../consolidation/solve-model.ts");
    send({ type: "moves", outcome: await solveModel(problem) });
  }

  async function runSearch(request: SearchRequest): Promise<void> {
    const { task, seed, index, strategies, iterations, deadline } = request;
    Object.assign(lowerBounds, request.lowerBounds);
    lastStep = Math.min(lastStep, iterations);
    if (!atOnce) await yieldToEventLoop();
    const started = Date.now();
    const timed = iterations === Infinity;
    const byClock = () => Math.min(1, (Date.now() - started) / Math.max(1, deadline - started));
    const spent = timed ? byClock : () => portfolio.steps / iterations;
    mailbox.thread = index;
    const settings = { seed, index, lowerBounds, spent, mailbox: timed ? mailbox : undefined };
    const portfolio: Portfolio = new Portfolio(task, pickStrategies(strategies), settings);
    let exhausted = false;
    let sent: Baseline | undefined;
    running.searches++;
    try {
      while (!exhausted && portfolio.steps < lastStep) {
        if (received && portfolio.isBeatenBy(received)) portfolio.adopt(decode(received));
        received = undefined;
        const before = portfolio.steps;
        // A proof takes a whole slice for its turn, so beside one each search does too.
        const sharing = running.proofs > 0 ? 1 : running.searches;
        const sliceEnd = Date.now() + Math.min(SLICE_MS, SLICE_SHARE * (deadline - Date.now())) / sharing;
        do exhausted = !portfolio.step();
        while (!exhausted && portfolio.steps < lastStep && !mailbox.waiting && Date.now() < sliceEnd);
        if (portfolio.baseline && portfolio.baseline !== sent) send({ type: "baseline", baseline: portfolio.baseline });
        sent = portfolio.baseline;
        const warning = portfolio.takeWarning();
        if (warning) send({ type: "warning", message: warning });
        const found = portfolio.takeImprovement();
        if (found) send({ type: "solution", solution: encode(found.solution), step: found.step });
        if (before < COUNTED_STEPS) send({ type: "working", steps: portfolio.steps });
        if (mailbox.waiting) await mailbox.sleep();
        await yieldToEventLoop();
      }
    } finally {
      running.searches--;
      portfolio.close();
    }
    send({ type: "searched", exhausted });
  }

  const fail = (error: unknown) => {
    const message = messageOf(error);
    send({ type: "failed", message, outOfMemory: error instanceof RangeError && /allocation failed/i.test(message) });
  };
  return (request) => {
    if (request.type === "search") runSearch(request).catch(fail);
    else if (request.type === "prove") runProof(request.task).catch(fail);
    else if (request.type === "moves") runMovesModel(request.problem).catch(fail);
    else if (request.type === "best") received = request.solution;
    else if (request.type === "bounds") Object.assign(lowerBounds, request.lowerBounds);
    else if (request.type === "mail") mailbox.deliver(request.from, request.message);
    else lastStep = Math.min(lastStep, request.afterStep);
  };
}
