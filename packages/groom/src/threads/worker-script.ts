/**
 * A worker's whole program as text, for bundles that have no `node-worker.js`. The package's build writes it in the place
 * of this file, so only a bundle of the sources lacks it.
 */
export default undefined as string | undefined;
