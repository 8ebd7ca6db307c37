// Runs a TypeScript file in Node, with "byvalue" resolved to the source: run.mjs FILE [ARGS...]
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { runnerImport } from "vite";

const [file] = process.argv.splice(2, 1);
const config = fileURLToPath(new URL("../vite.config.ts", import.meta.url));
const { alias } = (await runnerImport(config)).module;
await runnerImport(resolve(file), { resolve: { alias } });
