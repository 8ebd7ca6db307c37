// Runs before start, test and build, and installs what is missing.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";

const STAMP = "node_modules/.installed-for";
const { node } = process.versions;

// On any other Node, npm leaves out Vite's bundler and says nothing.
const [major, minor] = node.split(".").map(Number);
if (major < 23 && !(major === 22 && minor >= 12) && !(major === 20 && minor >= 19)) {
  console.error(
    `Vite needs Node 20.19 or a later 20, or 22.12 or later, and this is Node ${node}.`,
  );
  process.exit(1);
}

// Binaries that were chosen for another Node or machine do not run here.
const machine = `${node} ${process.platform} ${process.arch}`;
const installedFor = existsSync(STAMP) ? readFileSync(STAMP, "utf8") : undefined;
if (installedFor && installedFor !== machine) rmSync("node_modules", { recursive: true });

if (installedFor !== machine || spawnSync("npm ls --silent", { shell: true }).status !== 0) {
  const { status } = spawnSync("npm install --include=dev", { shell: true, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(STAMP, machine);
}
