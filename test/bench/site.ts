import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { build, preview } from "vite";
import { launchBrowser } from "../../scripts/chromium.ts";

/** Isolated pages get a clock that is exact to 5 µs. */
const headers = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};

/** Builds a page as for production, and gives `use` a way to run something in a fresh copy of it. */
export async function withSite(root, use) {
  const outDir = await mkdtemp(join(tmpdir(), "byvalue-bench-"));
  process.env.NODE_ENV = "production";
  const config = {
    configFile: resolve("vite.config.ts"),
    root: resolve(root),
    logLevel: "error",
    build: { outDir, minify: !process.env.PROFILE },
  };
  await build(config);
  const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0, headers } });
  const browser = await launchBrowser();
  try {
    await use(async (path, run) => {
      const page = await browser.newPage({ viewport: { width: 640, height: 360 } });
      const failed = new Promise((_, reject) => page.on("pageerror", reject));
      await page.goto(server.resolvedUrls.local[0] + path);
      const result = await Promise.race([profiled(page, run), failed]);
      await page.close();
      return result;
    });
  } finally {
    await browser.close();
    await server.close();
    await rm(outDir, { recursive: true });
  }
}

/** With PROFILE set to a file name, writes a CPU profile of the run there. */
async function profiled(page, run) {
  if (!process.env.PROFILE) return run(page);
  const session = await page.context().newCDPSession(page);
  await session.send("Profiler.enable");
  await session.send("Profiler.start");
  const result = await run(page);
  await writeFile(
    process.env.PROFILE,
    JSON.stringify((await session.send("Profiler.stop")).profile),
  );
  return result;
}
