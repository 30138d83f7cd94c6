import { frequenciesOf, type Problem, slotRule } from "@ring/model";
import { framingOf } from "@ring/model/internal";
import { rangesName } from "../draw/wording.ts";
import { addressesName, isSdh } from "../multiplex-structure.ts";
import { frequencyLabels, slotLabels } from "./slots.ts";

/**
 * Gives the function that names slots as an ADM's management system does. It counts a SONET line in STS-1 and an SDH
 * line in VC-4, whatever one slot of the plan holds: `STS-1 #4 to #6`, `VC-4 #2 3.0.0`, or `TS 1–8` on OTN.
 */
export function timeslotNames(problem: Problem): (demand: number, slots: readonly number[]) => string {
  const labels = slotLabels(problem);
  const { sts1, member, name } = framingOf(problem)?.tributary ?? {};
  const otn = framingOf(problem)?.line?.family === "otn";
  if (name === "ODU0") return (_, slots) => `TS ${rangesName(slots)}`;
  if (labels.lowOrder || !sts1 || member || otn) return labels.phrase;
  const sdh = isSdh(problem);
  const structure = { sdh, perGroup: 1, perSts1: 1, perContainer: sdh ? 3 : 1 };
  return (demand, slots) =>
    addressesName(
      structure,
      slots.flatMap((slot) => Array.from({ length: sts1 }, (_, k) => slot * sts1 + k)),
      sts1 * slotRule(problem, problem.demands[demand]).block,
    );
}

/** Gives the function that names a wavelength's channel: `193.1 THz, ITU 31`. ITU numbers count 100 GHz from 190 THz. */
export function channelNames(problem: Problem): (wavelength: number) => string {
  const [frequencyOf, labelOf] = [frequenciesOf(problem), frequencyLabels(problem)];
  return (wavelength) => {
    const ghz = Math.round(1000 * frequencyOf(wavelength)) - 190_000;
    const numbered = ghz > 0 && ghz < 10_000 && ghz % 50 === 0;
    return `${labelOf(wavelength)} THz${numbered ? `, ITU ${ghz / 100}` : ""}`;
  };
}
