import type { SearchContext } from "./strategy.ts";

/**
 * The most wavelengths that a strategy should use in its next round. While fewer wavelengths would make a better plan,
 * every other round asks for fewer than the best plan has, and the rounds between improve the plan as it is.
 */
export function wavelengthCap(context: SearchContext, round: number): number {
  const { ring, objective, lowerBounds } = context;
  const best = context.best();
  if (!best) return ring.maxWavelengths;
  const spare = best.wavelengths - lowerBounds.wavelengths;
  if (objective === "adms")
    return spare > 0 && best.adms <= lowerBounds.adms ? best.wavelengths - 1 : ring.maxWavelengths;
  if (spare <= 0 || round % 2 === 1) return best.wavelengths;
  return best.wavelengths - (round % 4 === 0 ? Math.ceil(spare / 3) : 1);
}
