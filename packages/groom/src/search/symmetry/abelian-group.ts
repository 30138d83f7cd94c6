import type { Random } from "@ring/model";

/** A finite abelian group. Its elements are the numbers below `order`, and 0 is neutral. */
export class AbelianGroup {
  readonly order: number;
  /** The orders of the cyclic groups whose product it is. An element's digits in these bases are its coordinates. */
  private readonly factors: readonly number[];

  constructor(factors: readonly number[]) {
    this.factors = factors;
    this.order = factors.reduce((product, factor) => product * factor, 1);
  }

  /** Any abelian group of the given order: each prime factor extends a cyclic factor, or starts a new one. */
  static random(order: number, random: Random): AbelianGroup {
    const factors: number[] = [];
    const splitting = random.next();
    for (let prime = 2, rest = order; rest > 1; prime++) {
      for (let first = true; rest % prime === 0; rest /= prime, first = false) {
        if (first || random.next() < splitting) factors.push(prime);
        else factors[factors.length - 1] *= prime;
      }
    }
    return new AbelianGroup(factors);
  }

  add(x: number, y: number): number {
    let sum = 0;
    let unit = 1;
    for (const factor of this.factors) {
      sum += ((Math.floor(x / unit) + Math.floor(y / unit)) % factor) * unit;
      unit *= factor;
    }
    return sum;
  }

  /** The subgroup that a few random elements generate. Small subgroups and large ones both come up. */
  randomSubgroup(random: Random): number[] {
    const members = new Set([0]);
    do {
      const element = random.below(this.order);
      const divisors = this.factors.filter(() => random.next() < 0.3);
      const times = divisors.reduce((product, factor) => product * Math.ceil(factor / (1 + random.below(3))), 1);
      let generator = 0;
      for (let k = 0; k < times; k++) generator = this.add(generator, element);
      // A set's iterator also visits what is added on the way, which closes it under the generator.
      for (const member of members) members.add(this.add(member, generator));
    } while (members.size < this.order && (members.size === 1 || random.next() < 0.35));
    return [...members];
  }
}
