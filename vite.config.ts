import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Inside the checkout, the package's own name means its source. */
export const alias = [
  { find: /^byvalue$/, replacement: here("src/engine/index.ts") },
  { find: /^byvalue\/browser$/, replacement: here("src/browser/index.ts") },
];

export default defineConfig({
  root: here("src"),
  base: "./",
  publicDir: here("assets"),
  cacheDir: here("node_modules/.vite"),
  resolve: { alias },
  build: { outDir: here("dist/site"), emptyOutDir: true, chunkSizeWarningLimit: 800 },
});
