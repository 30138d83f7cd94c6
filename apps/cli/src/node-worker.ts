// The script of the planner's threads, which looks for this name beside its own chunk.
import { serveParent } from "@ring/groom/node-worker";

serveParent();
