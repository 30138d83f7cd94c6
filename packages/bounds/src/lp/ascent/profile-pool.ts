import { type NodeProfiles, type Profile, priceOf, type SizeRow } from "../patterns/node-profiles.ts";

/** In widths of the soft minimum: a profile that is this much dearer than the cheapest has no weight, or leaves the pool. */
const IDLE_LAG = 8;
const DROP_LAG = 40;

/** For each class of nodes, the profiles that have been the cheapest at some time. */
export class ProfilePool {
  readonly profiles: NodeProfiles;
  private readonly pools: Map<string, Profile>[];

  constructor(profiles: NodeProfiles) {
    this.profiles = profiles;
    this.pools = profiles.classes.map(() => new Map());
  }

  list(): Profile[] {
    return this.pools.flatMap((pool) => [...pool.values()]);
  }

  /** Takes in the cheapest profiles at these prices, and returns their inequality. */
  inequality(prices: Float64Array): SizeRow {
    const cheapest = this.profiles.cheapest(prices);
    for (const [k, profile] of cheapest.entries()) this.pools[k].set(profile.sizes.join(), profile);
    return this.profiles.inequality(prices, cheapest);
  }

  /** Returns the arithmetic done so far, and starts counting again. */
  takeWork(): number {
    const { operations } = this.profiles;
    this.profiles.operations = 0;
    return operations;
  }

  /** Shares each node among its profiles by a soft minimum of their prices, and adds up their rank and ADMs, laid out as the prices. */
  addMixtureTo(sums: Float64Array, prices: Float64Array, width: number): void {
    for (const [k, pool] of this.pools.entries()) {
      const listed = [...pool.values()];
      const own = listed.map((profile) => priceOf(profile, prices) / width);
      const least = Math.min(...own);
      const total = own.reduce((sum, price) => sum + Math.exp(least - price), 0);
      listed.forEach(({ sizes, rank }, at) => {
        if (own[at] > least + DROP_LAG) pool.delete(sizes.join());
        if (own[at] > least + IDLE_LAG) return;
        const nodes = (this.profiles.classes[k].nodes * Math.exp(least - own[at])) / total;
        sums[0] += nodes * rank;
        for (const size of sizes) sums[size] += nodes;
      });
      this.profiles.operations += 30 * listed.length;
    }
  }
}
