import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build, defineConfig, minifySync, type Plugin, type UserConfig } from "vite";
import { exampleFiles } from "./scripts/examples.ts";
import { leanPixi } from "./scripts/lean-pixi.ts";
import { rooms } from "./src/server/index.ts";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Inside the checkout, the package's own name means its source. */
export const alias = [
  { find: /^byvalue$/, replacement: here("src/engine/index.ts") },
  { find: /^byvalue\/browser$/, replacement: here("src/browser/index.ts") },
];

/** Gives the site the starter's script that says why a page cannot start. It must not become a module. */
function startUpScript(): Plugin {
  const fileName = "start-up.js";
  const read = (): string => readFileSync(here(`src/starter/public/${fileName}`), "utf8");
  return {
    name: "start-up-script",
    configureServer({ middlewares }) {
      middlewares.use(`/${fileName}`, (_, response) =>
        response.setHeader("content-type", "text/javascript").end(read()),
      );
    },
    generateBundle() {
      this.emitFile({ type: "asset", fileName, source: minifySync(fileName, read()).code });
    },
  };
}

/** The fonts' licence asks that it go with every copy of them. */
function fontLicences(): Plugin {
  return {
    name: "font-licences",
    generateBundle() {
      for (const font of readdirSync(here("node_modules/@fontsource"))) {
        const source = readFileSync(here(`node_modules/@fontsource/${font}/LICENSE`));
        this.emitFile({ type: "asset", fileName: `licences/${font}.txt`, source });
      }
    },
  };
}

/** Bundles each example by itself, and so Lines and the cube. Sharing chunks would add a twentieth to each first load. */
function othersApart(): Plugin {
  const folders = new Set<string>();
  return {
    name: "others-apart",
    apply: "build",
    enforce: "pre",
    resolveId(source) {
      const folder = /^\.+\/(others|examples\/\w+)\/main\.ts$/.exec(source)?.[1];
      if (!folder) return undefined;
      folders.add(folder);
      return { id: `../${folder}/main.js`, external: "absolute" };
    },
    async writeBundle({ dir }) {
      for (const folder of folders)
        await build({
          ...site,
          configFile: false,
          logLevel: "warn",
          publicDir: false,
          plugins: [],
          build: {
            ...site.build,
            outDir: `${dir}/${folder}`,
            emptyOutDir: false,
            rolldownOptions: {
              input: here(`src/${folder}/main.ts`),
              preserveEntrySignatures: "allow-extension",
              output: { entryFileNames: "main.js" },
            },
          },
        });
    },
  };
}

const CLIENT = "standalone-rooms.js";

/** Both entries and all that they need, as one module. It takes the place of the one that tsc has written. */
const standalone: UserConfig = {
  publicDir: false,
  define: { "process.env.NODE_ENV": '"production"' },
  build: {
    outDir: here("dist"),
    emptyOutDir: false,
    lib: { entry: here("src/standalone.ts"), formats: ["es"], fileName: () => "standalone.js" },
    rolldownOptions: {
      external: ["colyseus.js"],
      output: { codeSplitting: false, minify: true, paths: { "colyseus.js": `./${CLIENT}` } },
    },
  },
};

/** The client of Colyseus, which the standalone file fetches from beside itself when a room is entered. */
const client: UserConfig = {
  ...standalone,
  build: {
    ...standalone.build,
    lib: { entry: here("src/standalone-rooms.ts"), formats: ["es"], fileName: () => CLIENT },
    rolldownOptions: { output: { codeSplitting: false, minify: true } },
  },
};

const site: UserConfig = {
  root: here("src"),
  base: "./",
  publicDir: here("assets"),
  cacheDir: here("node_modules/.vite"),
  // The toolkit pans by itself, and needs nothing else of howler's spatial plugin.
  resolve: {
    alias: [...alias, { find: /^howler$/, replacement: "howler/dist/howler.core.min.js" }],
  },
  plugins: [
    startUpScript(),
    fontLicences(),
    exampleFiles(),
    othersApart(),
    leanPixi(here("src")),
    rooms(),
  ],
  build: {
    outDir: here("dist/site"),
    emptyOutDir: true,
    chunkSizeWarningLimit: 1000,
    modulePreload: { polyfill: false },
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
};

export default defineConfig(({ mode }) => ({ standalone, client })[mode] ?? site);
