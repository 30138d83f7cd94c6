import type { Groomer } from "./groomer.ts";
import { methodA } from "./method-a.ts";
import { methodB } from "./method-b.ts";

/** The built-in groomers. The first is the default. */
export const GROOMERS: readonly Groomer[] = [methodB, methodA];
