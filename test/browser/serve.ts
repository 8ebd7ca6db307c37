import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { build, preview } from "vite";
import { browserPath } from "../../scripts/chromium.ts";

/** Builds the site and the harness page as for production, and serves both from a sub-path on loopback. */
export default async function serve(project) {
  const outDir = await mkdtemp(join(tmpdir(), "byvalue-site-"));
  const common = { configFile: resolve("vite.config.ts"), logLevel: "warn" as const };
  const environment = process.env.NODE_ENV;
  process.env.NODE_ENV = "production";
  await build({ ...common, build: { outDir } });
  await build({
    ...common,
    root: resolve("test/browser/harness"),
    build: { outDir: join(outDir, "harness") },
  });
  process.env.NODE_ENV = environment;
  await browserPath();
  const server = await preview({
    ...common,
    base: "/some/where/",
    build: { outDir },
    preview: { host: "127.0.0.1", port: 0 },
  });
  project.provide("site", server.resolvedUrls.local[0]);
  return async () => {
    await server.close();
    await rm(outDir, { recursive: true });
  };
}
