import { bestBound, countingBounds, findObstacle } from "@ring/bounds";
import { impossibleAdms } from "@ring/bounds/internal";
import { type ArcRing, type Bound, countUsage, type InService, type Placement } from "@ring/model";
import type { ProofContext } from "./proof-context.ts";

/** "How few ADMs, or new ADMs if circuits are in service, on at most so many wavelengths?", and what is known so far. */
export class Question {
  readonly ring: ArcRing;
  readonly inService: InService | undefined;
  /** How many wavelengths may be lit. */
  readonly mostLit: number;
  /** The ring with that as its limit, for methods to which wavelength numbers mean nothing. */
  readonly limited: ArcRing;
  readonly context: ProofContext;
  /** No answer is lower. */
  floor: number;
  /** A floor this high means that there is no plan. */
  readonly impossible: number;

  /** The best answer that the prover has found itself. */
  private found = Infinity;

  constructor(ring: ArcRing, inService: InService | undefined, mostLit: number, context: ProofContext) {
    this.ring = ring;
    this.inService = inService;
    this.mostLit = mostLit;
    this.limited = { ...ring, maxWavelengths: mostLit };
    this.context = context;
    this.impossible = impossibleAdms(this.limited);
    const adms = bestBound(countingBounds(this.limited), "adms");
    this.floor = inService
      ? Math.max(adms - inService.adms.length, bestBound(countingBounds(ring, inService), "newAdms"))
      : adms;
    if (findObstacle(this.limited, []) !== undefined) this.floor = this.impossible;
  }

  /** The answer that the best solution gives, or `impossible` if it is no solution to this question. */
  get goal(): number {
    const best = this.context.best();
    const theirs = best && best.wavelengths <= this.mostLit ? best[this.counts] : this.impossible;
    return Math.min(theirs, this.found);
  }

  private get counts(): "adms" | "newAdms" {
    return this.inService ? "newAdms" : "adms";
  }

  /** Takes a solution to this question. */
  offer(placements: Placement[]): void {
    this.found = Math.min(this.found, countUsage(this.ring, placements, this.inService)[this.counts]);
    this.context.offer(placements);
  }

  get settled(): boolean {
    return this.floor >= this.goal;
  }

  /** Takes a true bound on the answer, and passes it on if it holds on any number of wavelengths that the ring allows. */
  raise(bound: Omit<Bound, "counts">): void {
    const value = Math.min(bound.value, this.goal);
    if (value <= this.floor) return;
    this.floor = value;
    if (this.mostLit < this.ring.maxWavelengths || value >= this.impossible) return;
    this.context.raise({ ...bound, value, counts: this.counts });
  }
}
