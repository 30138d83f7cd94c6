import type { InService, Placement } from "@ring/model";
import { countCircuits } from "@ring/model/internal";
import { pinnedCircuits } from "../../counting/pinned.ts";
import type { BoundContext } from "../solver-bound.ts";
import { listLayers } from "./layers.ts";

const MAX_NEW_WAVELENGTHS = 12;

/** The plans with exactly this many new ADMs and, on each fibre, this many layers of new wavelengths. */
export interface Case {
  adms: number;
  newLayers: readonly number[];
  /** None of them costs less. */
  cost: number;
}

/** Every plan costs `ceiling` or more, or is in one of `firstCases` or of those that follow from them by `next`. */
export function listCases({ ring, prices, maxLit, upperBound }: BoundContext, inService: InService) {
  const admPrice = Math.min(...prices.adm);
  // A new wavelength needs two ADMs.
  const wavelengthCost = 2 * admPrice + prices.wavelength;
  const { pinned, wanted, spareMoves } = pinnedCircuits(ring, inService);
  // Only a circuit that is new, or moves, can need an ADM or a wavelength more.
  const changing = countCircuits(ring) - Math.max(0, wanted - inService.maxMoves);
  const installed = listLayers(ring, inService, 0).length / ring.fibres;
  const allowed = Math.min(ring.maxWavelengths - installed, maxLit - minLit(pinned, spareMoves), changing);
  const newWavelengths = Math.min(allowed, MAX_NEW_WAVELENGTHS, Math.floor((upperBound - 1) / wavelengthCost));

  const withAdms = (newLayers: readonly number[], adms: number): Case[] => {
    const cost = adms * admPrice + Math.max(...newLayers) * prices.wavelength;
    return adms <= 2 * changing ? [{ adms, newLayers, cost }] : [];
  };
  const counts = Array.from({ length: newWavelengths + 1 }, (_, count) => count);
  const firstCases = counts
    .flatMap((first) => (ring.fibres === 1 ? [[first]] : counts.map((second) => [first, second])))
    .flatMap((newLayers) => withAdms(newLayers, 2 * newLayers.reduce((sum, count) => sum + count)));
  return {
    admPrice,
    newWavelengths,
    ceiling: newWavelengths < allowed ? (newWavelengths + 1) * wavelengthCost : Infinity,
    firstCases,
    /** The case with one more ADM, if there is one. */
    next: ({ newLayers, adms }: Case) => withAdms(newLayers, adms + 1),
    /** For each number of new layers, the case with the most ADMs that a cost allows. */
    casesAt: (maxCost: number) =>
      firstCases.flatMap(({ newLayers, adms, cost }) =>
        cost <= maxCost ? withAdms(newLayers, adms + Math.floor((maxCost - cost) / admPrice)) : [],
      ),
  };
}

/** The fewest wavelengths that stay lit, when the moves empty those with the fewest pinned circuits. */
function minLit(pinned: readonly Placement[], moves: number): number {
  const circuits = new Map<number, number>();
  for (const { wavelength } of pinned) circuits.set(wavelength, (circuits.get(wavelength) ?? 0) + 1);
  const counts = [...circuits.values()].sort((x, y) => y - x);
  for (let left = moves; counts.length > 0 && counts[counts.length - 1] <= left; ) left -= counts.pop() ?? 0;
  return counts.length;
}
