import type { CircleBuilder } from "./circle-builder.ts";
import { nonUniformBuilder } from "./non-uniform/non-uniform-circles.ts";
import { uniformBuilder } from "./uniform/uniform-builder.ts";

/** The built-in circle builders. Unless one is asked for, the first that applies to a ring is used. */
export const CIRCLE_BUILDERS: readonly CircleBuilder[] = [uniformBuilder, nonUniformBuilder];
