import { embedWorker } from "../../scripts/bundling/embed-worker.mjs";
import shared from "../../tsup.shared.ts";

export default { ...shared, esbuildPlugins: [embedWorker] };
