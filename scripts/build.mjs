// Builds the package's entries with their types, and the static site, into dist/.
import { execSync } from "node:child_process";
import { chmodSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = new URL("../", import.meta.url);
/** @param {string} command */
const run = (command) => execSync(command, { cwd: fileURLToPath(root), stdio: "inherit" });

rmSync(new URL("dist", root), { recursive: true, force: true });
run("npx tsc -p tsconfig.build.json");
chmodSync(new URL("dist/cli/main.js", root), 0o755);
run("npx vite build --logLevel warn");
rmSync(new URL("dist/site/source", root), { recursive: true });
