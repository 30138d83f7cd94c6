// Uses @ring/model and @ring/bounds with no other package of Ring, and with no WebAssembly to be had.
delete globalThis.WebAssembly;
const { generateTraffic, parseProblem, toArcRing } = await import("@ring/model");
const { bestBound, countingBounds } = await import("@ring/bounds");

const traffic = generateTraffic({ pattern: "uniform", nodes: 7 });
const bounds = countingBounds(toArcRing(parseProblem({ ring: "unidirectional", slots: 3, ...traffic })));
console.log(JSON.stringify({ adms: bestBound(bounds, "adms"), wavelengths: bestBound(bounds, "wavelengths") }));
