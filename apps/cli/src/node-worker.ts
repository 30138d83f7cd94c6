import { setFlagsFromString } from "node:v8";

// V8 would optimise much of HiGHS at once, which takes a core from a short run and holds up its exit. This leaves all
// but the hottest functions to the quick compiler.
setFlagsFromString("--wasm-tiering-budget=100000000");

// The planner's threads look for this export, in a file of this name beside the planner's own chunk.
export { serveParent } from "@ring/groom/node-worker";
