import { embedHighs } from "../../scripts/bundling/embed-highs.mjs";
import shared from "../../tsup.shared.ts";

export default { ...shared, noExternal: ["highs"], esbuildPlugins: [embedHighs] };
