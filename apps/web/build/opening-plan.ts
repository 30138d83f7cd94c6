import { fileURLToPath } from "node:url";
import { defaultServerConditions, type Plugin, runnerImport } from "vite";

const ID = "virtual:opening";

/** Runs the planner on the opening example while the site is built, and offers the result as `virtual:opening`. */
export function openingPlan(): Plugin {
  return {
    name: "ring:opening-plan",
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    async load(id) {
      if (id !== `\0${ID}`) return;
      const source = fileURLToPath(new URL("./solve-opening.ts", import.meta.url));
      const resolve = { conditions: ["@ring/source", ...defaultServerConditions], noExternal: [/^@ring\//] };
      const { module } = await runnerImport<typeof import("./solve-opening.ts")>(source, {
        environments: { inline: { resolve } },
      });
      return `export default JSON.parse(${JSON.stringify(JSON.stringify(module.opening))});`;
    },
  };
}
