// Installs the locked dependencies when they are missing, or the lock, Node or the platform has changed.
// It runs before anything is installed, so it imports Node's own modules only.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = new URL("../", import.meta.url);
const stamp = new URL("node_modules/.installed-lock", root);

const [major, minor] = process.versions.node.split(".").map(Number);
// This is Vite's range. Outside it, npm leaves out the bundler's binary and says nothing.
if (!((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22)) {
  console.error(
    `Byvalue needs Node 20.19 or a later 20, or 22.12 or later, and this is Node ${process.versions.node}.`,
  );
  process.exit(1);
}

const lock = createHash("sha256")
  .update(readFileSync(new URL("package-lock.json", root)))
  .digest("hex");
// npm chooses binaries by these three.
const wanted = `${lock} ${process.versions.node} ${process.platform} ${process.arch}`;

if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== wanted) {
  console.error("Installing dependencies...");
  // npm writes to standard error, which keeps the output of `--json` commands clean.
  const { status } = spawnSync("npm ci --include=dev --ignore-scripts", {
    cwd: fileURLToPath(root),
    stdio: ["ignore", 2, 2],
    shell: true,
  });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stamp, wanted);
}
