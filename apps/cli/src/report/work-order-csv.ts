import { type CsvCell, writeCsv } from "@ring/io";
import { csvBytes, hasTwoFibres, slotsCell } from "@ring/io/internal/wording";
import type { Place, Problem, WorkOrder } from "@ring/model";

const HEADER =
  "step,action,node,id,from,to,rate,old_wavelength,old_slots,old_direction,new_wavelength,new_slots,new_direction";
const NOWHERE = ["", "", ""];

/** A work order as one list, in the order of the work: ADMs to install, circuits, then ADMs to recover. */
export function workOrderCsv({ adms, steps }: WorkOrder, problem: Problem): Uint8Array {
  const fibreNames = hasTwoFibres(problem) ? ["cw", "ccw"] : [""];
  const admRows = (work: "install" | "recover") =>
    adms.flatMap(({ node, [work]: list }) =>
      list.map(({ wavelength, fibre }): CsvCell[] => {
        const place = [wavelength + 1, "", fibreNames[fibre]];
        return [work, node, "", "", "", "", ...(work === "install" ? [...NOWHERE, ...place] : [...place, ...NOWHERE])];
      }),
    );
  const cells = (place?: Place) => (place ? [place.wavelength + 1, slotsCell(place.slots), place.direction] : NOWHERE);
  const circuitRows = steps.map(({ action, id, from, to, rate, source, target }) => [
    action,
    "",
    id,
    from,
    to,
    rate,
    ...cells(source),
    ...cells(target),
  ]);
  const rows = [...admRows("install"), ...circuitRows, ...admRows("recover")];
  return csvBytes(writeCsv([HEADER.split(","), ...rows.map((row, index) => [index + 1, ...row])]));
}
