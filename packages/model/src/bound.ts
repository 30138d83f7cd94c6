/** A number that no valid plan can go below, and why. */
export interface Bound {
  /** A stable name, such as `node` or `pattern-lp`. */
  name: string;
  /** `newAdms` bounds hold only for plans that keep what is in service. */
  counts: "adms" | "wavelengths" | "newAdms";
  value: number;
  /** What the bound takes for granted, in a few words. */
  assumes: string;
  /** Why it holds for this problem, in one line. */
  reason: string;
}
