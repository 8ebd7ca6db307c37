// The examples' folders, as the site needs them.
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parse } from "sugar-high/core";
import * as typescript from "sugar-high/lang/typescript";
import type { Plugin } from "vite";
import type { Source } from "../src/gallery/source.ts";

const FOLDER = fileURLToPath(new URL("../src/examples/", import.meta.url));
const SHOWN = ["game.ts", "main.ts", "game.test.ts"];

function sourceOf(name: string): string {
  const source: Source = {};
  for (const file of SHOWN) {
    const { lines } = parse(readFileSync(`${FOLDER}${name}/${file}`, "utf8").trimEnd(), typescript);
    source[file] = lines.map(({ tokens }) => tokens.map(({ type, value }) => [type, value]));
  }
  return JSON.stringify(source);
}

/** What the site has under examples/, by path: each one's `public` folder, and its source in colours. */
function siteFiles(): Map<string, () => string | Buffer> {
  const files = new Map<string, () => string | Buffer>();
  for (const found of readdirSync(FOLDER, { recursive: true, encoding: "utf8" })) {
    const path = found.replaceAll("\\", "/");
    const [name] = path.split("/");
    if (path === `${name}/main.ts`) files.set(`${name}/source.json`, () => sourceOf(name));
    if (/^[^/]+\/public\/.*\.\w+$/.test(path))
      files.set(path.replace("/public/", "/"), () => readFileSync(FOLDER + path));
  }
  return files;
}

export function exampleFiles(): Plugin {
  return {
    name: "example-files",
    configureServer({ middlewares }) {
      middlewares.use("/examples", ({ url = "" }, response, next) => {
        const read = siteFiles().get(url.slice(1));
        if (!read) return next();
        if (url.endsWith(".svg")) response.setHeader("content-type", "image/svg+xml");
        response.end(read());
      });
    },
    generateBundle() {
      for (const [path, read] of siteFiles())
        this.emitFile({ type: "asset", fileName: `examples/${path}`, source: read() });
    },
  };
}
