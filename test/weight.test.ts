import { resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { expect, test, vi } from "vitest";
import { alias } from "../vite.config.ts";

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

/** What a program loads up to its first frame: its entry, and the scripts that these modules begin. */
async function firstLoadOf(input, modules) {
  vi.stubEnv("NODE_ENV", "production");
  const { output } = await build({
    configFile: false,
    logLevel: "silent",
    resolve: { alias },
    build: { write: false, rolldownOptions: { input: resolve(input) } },
  });
  const loaded = new Set(
    output.filter(
      ({ isEntry, facadeModuleId }) =>
        isEntry || modules.some((each) => facadeModuleId?.endsWith(each)),
    ),
  );
  expect(loaded.size).toBe(1 + modules.length);
  for (const { imports } of loaded)
    for (const name of imports) loaded.add(output.find(({ fileName }) => fileName === name));
  return [...loaded];
}

test.each([
  ["test/fixtures/silent-game.ts", ["/WebGLRenderer.mjs"]],
  ["src/examples/pong/main.ts", ["/WebGLRenderer.mjs", "/extras.ts", "/online.ts"]],
])(
  "with Vite's defaults, %s first loads under 200 kB, and no library that it has no use for",
  async (input, modules) => {
    const chunks = await firstLoadOf(input, modules);
    const bytes = chunks.reduce((sum, { code }) => sum + gzipSync(code).length, 0);
    console.log(`${input}: ${Math.round(bytes / 1000)} kB of gzipped script`);
    expect(bytes).toBeLessThan(200_000);
    const unused = [
      "howler",
      "colyseus.js",
      "earcut",
      "fzstd",
      "jsonc-parser",
      "@rgrove/parse-xml",
    ];
    expect(unused.filter((name) => usesPackage(chunks, name))).toEqual([]);
  },
);
