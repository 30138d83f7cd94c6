import type { ProofTask } from "../proof/proof-context.ts";
import { Lane } from "../search/lane.ts";
import { toSolution } from "../search/solution.ts";
import { pickStrategies } from "../search/strategies.ts";
import type { SearchContext, Solution } from "../search/strategy.ts";
import { breathe } from "./breathe.ts";
import { type News, type Order, type PackedSolution, pack, type SearchOrder, unpack } from "./messages.ts";

/** How long a search runs between looks at its messages. */
const SLICE_MS = 15;

/** What one worker does: a search or a proof. */
export class Job {
  private readonly send: (news: News) => void;
  /** The latest solution from elsewhere, until it is taken in. */
  private inbox: PackedSolution | undefined;
  private readonly lowerBounds: SearchContext["lowerBounds"] = { adms: 0, wavelengths: 0 };
  private lastStep = Infinity;

  constructor(send: (news: News) => void) {
    this.send = send;
  }

  receive(order: Order): void {
    const fail = (error: unknown) =>
      this.send({ type: "failed", message: error instanceof Error ? error.message : String(error) });
    if (order.type === "search") this.search(order).catch(fail);
    else if (order.type === "prove") this.prove(order.task).catch(fail);
    else if (order.type === "best") this.inbox = order.solution;
    else if (order.type === "bounds") Object.assign(this.lowerBounds, order.lowerBounds);
    else this.lastStep = Math.min(this.lastStep, order.afterStep);
  }

  private async prove(task: ProofTask): Promise<void> {
    const { prove } = await import("../proof/prove.ts");
    let best: Solution | undefined;
    const outcome = await prove(task, {
      pause: () => breathe().then(() => this.lastStep === Infinity),
      best: () => {
        if (this.inbox) best = unpack(this.inbox);
        this.inbox = undefined;
        return best;
      },
      raise: (bound) => this.send({ type: "bound", bound }),
      offer: (placements) =>
        this.send({ type: "solution", solution: pack(toSolution(task, placements)), step: Infinity }),
    });
    this.send({ type: "proved", outcome });
  }

  private async search({
    task,
    seed,
    index,
    strategies,
    iterations,
    deadline,
    lowerBounds,
  }: SearchOrder): Promise<void> {
    const started = Date.now();
    const byClock = () => Math.min(1, (Date.now() - started) / Math.max(1, deadline - started));
    const spent = iterations === Infinity ? byClock : () => lane.steps / iterations;
    Object.assign(this.lowerBounds, lowerBounds);
    const lane: Lane = new Lane(task, pickStrategies(strategies), {
      seed,
      index,
      lowerBounds: this.lowerBounds,
      spent,
    });
    this.lastStep = Math.min(this.lastStep, iterations);
    let exhausted = false;
    while (!exhausted && lane.steps < this.lastStep) {
      if (this.inbox && lane.wants(this.inbox)) lane.adopt(unpack(this.inbox));
      this.inbox = undefined;
      const sliceEnd = Date.now() + SLICE_MS;
      do exhausted = !lane.step();
      while (!exhausted && lane.steps < this.lastStep && Date.now() < sliceEnd);
      const news = lane.takeNews();
      if (news) this.send({ type: "solution", solution: pack(news.solution), step: news.step });
      await breathe();
    }
    this.send({ type: "searched", exhausted });
  }
}
