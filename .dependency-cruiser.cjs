/** The packages that each package may import. The apps may import any. */
const MAY_IMPORT = {
  model: [],
  circles: ["model"],
  bounds: ["model"],
  groom: ["model", "circles", "bounds"],
  io: ["model"],
};

/** The only package sources that may use Node's own modules. Each is behind a subpath. */
const NODE_ONLY = "^packages/groom/src/node(-worker|-thread)?\\.ts$";

const HIGHS = "(^|/)node_modules/highs/";

const layering = Object.entries(MAY_IMPORT).map(([name, allowed]) => ({
  name: `${name}-imports`,
  comment: `@ring/${name} may import ${allowed.join(", ") || "no other package"}.`,
  from: { path: `^packages/${name}/src/` },
  to: { path: "^(packages|apps)/", pathNot: `^packages/(${[name, ...allowed].join("|")})/` },
}));

const rules = [
  ...layering,
  {
    name: "unresolved",
    comment: "Every import must be a file, or something that the importer's package.json names.",
    from: {},
    // Vite supplies virtual modules and the addresses of assets.
    to: { couldNotResolve: true, pathNot: "^virtual:|\\?url$" },
  },
  {
    name: "no-cycles",
    comment: "No file may import itself through others, even for types alone.",
    from: {},
    to: { circular: true },
  },
  {
    name: "bounds-internal",
    comment: "@ring/bounds/internal serves only the proofs of plans and of consolidation.",
    from: { pathNot: "^packages/groom/src/(proof|consolidation)/" },
    to: { path: "^packages/bounds/src/internal\\.ts$" },
  },
  {
    name: "by-package-name",
    comment: "Import another package by its name, so that only its exports are used.",
    from: { path: "^((?:packages|apps)/[^/]+)/" },
    to: { path: "^(packages|apps)/", pathNot: "^$1/", dependencyTypes: ["local"] },
  },
  {
    name: "runs-in-browsers",
    comment: "What needs Node has its own subpath.",
    from: { path: "^(packages/[^/]+|apps/web)/src/", pathNot: NODE_ONLY },
    to: { dependencyTypes: ["core"] },
  },
  {
    name: "node-subpath-alone",
    comment: "Code that runs in browsers must not import the Node-only subpaths.",
    from: { path: "^(packages/[^/]+|apps/web)/src/", pathNot: NODE_ONLY },
    to: { path: NODE_ONLY },
  },
  {
    name: "highs-behind-subpath",
    comment: "The counting bounds load no WebAssembly.",
    from: { path: "^packages/bounds/src/index\\.ts$" },
    to: { path: HIGHS, reachable: true },
  },
  {
    name: "highs-on-demand",
    comment: "HiGHS is loaded by a dynamic import, when it is first needed.",
    from: { path: "^packages/" },
    to: { path: HIGHS, dynamic: false, dependencyTypesNot: ["type-only"] },
  },
];

module.exports = {
  forbidden: rules.map((rule) => ({ ...rule, severity: "error" })),
  options: {
    exclude: "^(packages|apps)/[^/]+/(dist/|test/|kernel/|[^/]+\\.config\\.ts$)",
    doNotFollow: "node_modules",
    // Types count too for the layering, but they load nothing.
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["@ring/source", "import", "node", "default"],
    },
  },
};
