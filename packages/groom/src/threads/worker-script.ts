/**
 * A worker's whole program as text, for bundles that have no `node-worker.js`. The package's build writes it in the place
 * of this file, so only a bundle of the sources gets this error.
 */
export function workerScript(): string {
  throw new Error(
    "export serveParent from @ring/groom/node-worker in an entry named node-worker.js, beside the bundle",
  );
}
