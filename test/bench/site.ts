import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { build, preview } from "vite";
import { launchBrowser } from "../../scripts/chromium.ts";

/** Isolated pages get a clock that is exact to 5 µs. */
const headers = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};

/** Builds a page as for production, and gives `use` a way to open fresh copies of it. */
export async function withSite(root, use) {
  const outDir = await mkdtemp(join(tmpdir(), "byvalue-bench-"));
  process.env.NODE_ENV = "production";
  const config = {
    configFile: resolve("vite.config.ts"),
    root: resolve(root),
    logLevel: "error",
    build: { outDir },
  };
  await build(config);
  const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0, headers } });
  const browser = await launchBrowser();
  try {
    await use(async (path) => {
      const page = await browser.newPage({ viewport: { width: 640, height: 360 } });
      page.on("pageerror", (error) => console.error(error));
      await page.goto(server.resolvedUrls.local[0] + path);
      return page;
    });
  } finally {
    await browser.close();
    await server.close();
    await rm(outDir, { recursive: true });
  }
}
