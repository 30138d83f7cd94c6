import { enforceNodeLimit } from "../node-names.ts";
import type { Remarks } from "../remarks.ts";
import type { Traffic } from "../traffic.ts";
import { Network } from "./network.ts";

/**
 * Reads an instance of CSPLib problem 056, if the text is one. Its first line has five numbers: how many nodes,
 * wavelengths, slots, ADMs on a wavelength and demands. The next three list the demands' two ends and their circuits.
 */
export function readCsplib(text: string, remarks: Remarks): Traffic | undefined {
  if (text.length > 2 ** 22 || /[^\d\s]/.test(text)) return undefined;
  const filled = text
    .split(/\r\n?|\n/)
    .map((line) => line.trim())
    .filter(Boolean);
  if (filled.length !== 4) return undefined;
  const [head, ...lines] = filled.map((line) => line.split(/\s+/).map(Number));
  const [size, wavelengths, slots, admsPerWavelength, demands] = head;
  if (head.length !== 5 || head.includes(0) || !lines.some(({ length }) => length === demands || length > 5)) {
    return undefined;
  }
  enforceNodeLimit(size);
  lines.forEach(({ length }, k) => {
    const what = ["origins", "destinations", "counts"][k];
    if (length !== demands) {
      remarks.fault({ place: `line ${k + 2}` }, `found ${length} ${what}; CSPLib's first line promises ${demands}`);
    }
  });
  remarks.stopIfFaulty();
  const network = new Network(remarks);
  for (let node = 1; node <= size; node++) network.node("line 1", node, undefined, undefined, undefined);
  for (let k = 0; k < demands; k++) network.demand(`demand ${k + 1}`, lines[0][k], lines[1][k], lines[2][k]);
  remarks.note("ring", "The first line gives the slots and the limits; a demand may be split between wavelengths.");
  const settings = { ring: "unidirectional", slots, limits: { wavelengths, admsPerWavelength } } as const;
  return { ...network.finish(), values: "circuits", settings };
}
