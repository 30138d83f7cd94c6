import { planRing } from "@ring/groom/node";
import { report } from "./bundled.mjs";

let workers = 0;
process.on("worker", () => workers++);
report(planRing).then((result) => console.log(JSON.stringify({ ...result, workers })));
