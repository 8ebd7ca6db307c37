import { resolve } from "node:path";

import { build } from "vite";
import { expect, test, vi } from "vitest";

async function chunksOf(options) {
  vi.stubEnv("NODE_ENV", "production");
  const { output } = await build({
    configFile: resolve("vite.config.ts"),
    logLevel: "silent",
    build: { write: false, ...options },
  });
  return output.filter(({ type }) => type === "chunk");
}

const usesPackage = (chunks, name) =>
  chunks.some(({ modules }) =>
    Object.entries(modules).some(
      ([path, { renderedLength }]) => path.includes(`node_modules/${name}/`) && renderedLength > 0,
    ),
  );
const STACK = ["matter-js", "pixi.js", "howler"];

test("the site bundles the whole stack", async () => {
  const chunks = await chunksOf({});
  expect(STACK.filter((name) => usesPackage(chunks, name))).toEqual(STACK);
});

test("a program that imports only the grids bundles none of matter-js, pixi.js or howler", async () => {
  const chunks = await chunksOf({ rolldownOptions: { input: resolve("test/fixtures/grids.ts") } });
  expect(chunks[0].code).toContain("pink");
  expect(STACK.filter((name) => usesPackage(chunks, name))).toEqual([]);
});
