// Runs a TypeScript file in Node, with "byvalue" resolved to the source: run.mjs FILE [ARGS...]
// It is bundled first, since vite's module runner turns every import into a getter, at half the speed.
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build, runnerImport } from "vite";

/** @param {string} path */
const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const [file] = process.argv.splice(2, 1);
const { alias } = (await runnerImport(here("../vite.config.ts"))).module;
const { NODE_ENV } = process.env;
mkdirSync(here("../node_modules/.cache"), { recursive: true });
const outDir = mkdtempSync(here("../node_modules/.cache/run-"));
process.on("exit", () => rmSync(outDir, { recursive: true, force: true }));
await build({
  configFile: false,
  logLevel: "error",
  publicDir: false,
  resolve: { alias },
  build: {
    ssr: resolve(file),
    outDir,
    rolldownOptions: {
      treeshake: false,
      output: { entryFileNames: "main.mjs", chunkFileNames: "[hash].mjs" },
    },
  },
});
// A build sets it, and what is run must not inherit that.
if (NODE_ENV === undefined) delete process.env.NODE_ENV;
await import(pathToFileURL(join(outDir, "main.mjs")).href);
