import { RingError } from "@ring/model";

/** No plan fits the limits. Its code is `no-plan`. */
export class NoPlanError extends RingError {
  override readonly name: string = "NoPlanError";
  /** True when no plan exists; false when none was found. */
  readonly proved: boolean;

  constructor(reason: string, proved: boolean) {
    super("no-plan", `${proved ? "No plan exists (proved)" : "No plan was found (not proved impossible)"}: ${reason}`);
    this.proved = proved;
  }
}
