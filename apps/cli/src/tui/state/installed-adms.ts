import { listEquipment, type WavelengthUse } from "@ring/model";
import type { Run } from "./run.ts";

/** Tells whether the plan in service has an ADM at a node, by name. With nothing in service, it is undefined. */
export function installedAdms({ options, plan }: Run) {
  if (!options.keep || !plan.summary.kept) return undefined;
  const installed = new Set(
    listEquipment(options.keep).nodes.flatMap(({ name, adms }) => {
      return adms.map(({ wavelength, fibre }) => `${wavelength} ${fibre} ${name}`);
    }),
  );
  return (node: string, { wavelength, fibre }: Pick<WavelengthUse, "wavelength" | "fibre">) =>
    installed.has(`${wavelength} ${fibre} ${node}`);
}
