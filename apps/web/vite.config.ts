import react from "@vitejs/plugin-react";
import { defaultClientConditions, defineConfig } from "vite";
import { contentSecurityPolicy } from "./build/content-security-policy.ts";
import { openingPlan } from "./build/opening-plan.ts";

export default defineConfig({
  base: "./",
  plugins: [react(), openingPlan(), contentSecurityPolicy()],
  resolve: { conditions: ["@ring/source", ...defaultClientConditions] },
  worker: { format: "es" },
  // The scanner does not follow worker imports, and a library that it finds late makes the page reload.
  optimizeDeps: { entries: ["index.html", "src/engine/*.worker.ts"] },
  // The policy allows no data: URLs.
  build: { assetsInlineLimit: 0 },
});
