import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin } from "vite";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Inside the checkout, the package's own name means its source. */
export const alias = [
  { find: /^byvalue$/, replacement: here("src/engine/index.ts") },
  { find: /^byvalue\/browser$/, replacement: here("src/browser/index.ts") },
];

/** Gives the site the starter's script that says why a page cannot start. It must not become a module. */
function startUpScript(): Plugin {
  const fileName = "start-up.js";
  const read = (): string => readFileSync(here(`src/starter/public/${fileName}`), "utf8");
  return {
    name: "start-up-script",
    configureServer({ middlewares }) {
      middlewares.use(`/${fileName}`, (_, response) =>
        response.setHeader("content-type", "text/javascript").end(read()),
      );
    },
    generateBundle() {
      this.emitFile({ type: "asset", fileName, source: read() });
    },
  };
}

export default defineConfig({
  root: here("src"),
  base: "./",
  publicDir: here("assets"),
  cacheDir: here("node_modules/.vite"),
  resolve: { alias },
  plugins: [startUpScript()],
  build: { outDir: here("dist/site"), emptyOutDir: true, chunkSizeWarningLimit: 800 },
});
