import { embedHighs } from "./embed-highs.mjs";

/**
 * Writes a worker's whole program, as text, in the place of `threads/worker-script.ts` of @ring/groom. A user's bundle
 * then has no file to lose.
 * @type {typeof embedHighs}
 */
export const embedWorker = {
  name: "embed-worker",
  setup(build) {
    build.onLoad({ filter: /threads[\\/]worker-script\.ts$/ }, async () => {
      const { outputFiles } = await build.esbuild.build({
        stdin: {
          contents: 'import { serveParent } from "./src/node-worker.ts"; serveParent();',
          resolveDir: process.cwd(),
        },
        bundle: true,
        platform: "node",
        target: "es2023",
        conditions: ["@ring/source"],
        minify: true,
        write: false,
        plugins: [embedHighs],
      });
      return { contents: outputFiles[0].text, loader: "text" };
    });
  },
};
