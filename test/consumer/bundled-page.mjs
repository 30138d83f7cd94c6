import { planRing } from "@ring/groom";
import { report } from "./bundled.mjs";

report(planRing).then((result) => console.log(JSON.stringify(result)));
