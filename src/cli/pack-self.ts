import { execSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inPackage } from "./package-root.ts";

/** The package that this command came with, as the bytes of an npm tarball. */
export function packSelf(): Buffer {
  const manifest = JSON.parse(readFileSync(inPackage("package.json"), "utf8"));
  const stage = mkdtempSync(join(tmpdir(), "byvalue-pack-"));
  try {
    // Without a filter, Node 22 copies natively, which crashes on Windows if a path is not ASCII.
    for (const path of [...manifest.files, "README.md", "LICENSE"])
      cpSync(inPackage(path), join(stage, path), { recursive: true, filter: () => true });
    // It is built already, and npm would run `prepare` to build it again.
    writeFileSync(
      join(stage, "package.json"),
      JSON.stringify({ ...manifest, scripts: {} }, null, 2),
    );
    execSync("npm pack --silent --pack-destination .", { cwd: stage, stdio: "pipe" });
    const [tarball] = readdirSync(stage).filter((name) => name.endsWith(".tgz"));
    return readFileSync(join(stage, tarball));
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
}
