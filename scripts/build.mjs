// Builds the package's entries with their types, the static site, the starter and the examples, into dist/.
import { execSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = new URL("../", import.meta.url);
/** @param {string} command */
const run = (command) => execSync(command, { cwd: fileURLToPath(root), stdio: "inherit" });

rmSync(new URL("dist", root), { recursive: true, force: true });
run("npx tsc -p tsconfig.build.json");
chmodSync(new URL("dist/cli/main.js", root), 0o755);
run("npx vite build --logLevel warn");
for (const mode of ["standalone", "client"]) run(`npx vite build --logLevel warn --mode ${mode}`);
rmSync(new URL("dist/site/source", root), { recursive: true });

/**
 * The files below a folder, by path and in base64.
 * @param {string} folder
 */
function filesIn(folder) {
  const base = new URL(folder, root);
  const files = readdirSync(base, { recursive: true, encoding: "utf8" })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => statSync(new URL(path, base)).isFile())
    .map((path) => [path, readFileSync(new URL(path, base), "base64")]);
  return JSON.stringify(Object.fromEntries(files));
}

// Each travels as one file, so that no tool takes its source for the package's own.
for (const name of ["starter", "examples"])
  writeFileSync(new URL(`dist/${name}.json`, root), filesIn(`src/${name}/`));
