import { requireWhole } from "./whole-numbers.ts";

/**
 * Zhang and Qiao's saving S, for one fibre: the share of ADMs that a plan does without, against an ADM at every node on
 * every wavelength. The paper's charts take `wavelengths` at its lower bound. With no wavelengths it is 0.
 * @throws RingError `invalid-option`.
 */
export function admSaving({ nodes, wavelengths, adms }: { nodes: number; wavelengths: number; adms: number }): number {
  requireWhole({ nodes: [nodes, 2], wavelengths: [wavelengths, 0], adms: [adms, 0] });
  return wavelengths === 0 ? 0 : 1 - adms / (nodes * wavelengths);
}
