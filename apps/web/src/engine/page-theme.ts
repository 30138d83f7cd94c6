import type { DrawOptions } from "@ring/io/draw";

/** Draws with the style sheet's colours, so that one layout serves the light page and the dark one. */
export const ON_PAGE = {
  theme: { paper: "var(--card)", ink: "var(--ink)", muted: "var(--muted)", rule: "var(--rule)", wash: "var(--wash)" },
} satisfies DrawOptions;
