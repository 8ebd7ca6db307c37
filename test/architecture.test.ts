import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { parseSync, Visitor } from "vite";
import { expect, test } from "vitest";

const sources = readdirSync("src", { recursive: true })
  .map((path) => `src/${path.replaceAll("\\", "/")}`)
  .filter((path) => path.endsWith(".ts"))
  .map((path) => ({ path, text: readFileSync(path, "utf8") }));

/** Each folder of the engine may import from those before it. */
const ENGINE_ORDER = [
  "values",
  "math",
  "grid",
  "world",
  "looks",
  "input",
  "controls",
  "scene",
  "exactness",
  "physics",
  "items",
  "formats",
  "maps",
  "history",
  "online",
];
/** The same for the browser's. The files beside its folders join them, and count as "app". */
const BROWSER_ORDER =
  "page storage audio view effects maps extras picture controls devices history online app inspector".split(
    " ",
  );
const ENGINE_LIBRARIES = {
  "matter-js": "src/engine/physics/shapes/matter",
  earcut: "src/engine/physics/shapes/triangles.ts",
  ...Object.fromEntries(
    ["jsonc-parser", "@rgrove/parse-xml", "fflate", "fzstd", "image-dimensions"].map((name) => [
      name,
      "src/engine/formats/",
    ]),
  ),
};

function mayImport(from, specifier) {
  const to = specifier.startsWith(".") ? posix.join(posix.dirname(from), specifier) : specifier;
  const [, layer, folder, part] = from.split("/");
  if (layer === "engine") {
    if (to === "fflate" && folder === "history") return true;
    if (!to.startsWith("src/engine/"))
      return from.startsWith(ENGINE_LIBRARIES[to.replace(/\/src\/.*/, "")] ?? "nowhere");
    const rank = ENGINE_ORDER.indexOf(to.split("/")[2]);
    return rank >= 0 && (folder === "index.ts" || rank <= ENGINE_ORDER.indexOf(folder));
  }
  if (layer === "browser") {
    if (!to.startsWith("src/browser/"))
      return /^(src\/engine\/|pixi\.js|howler$|idb-keyval$|colyseus\.js$)/.test(to);
    if (to.endsWith("inspector/tools.ts")) return folder === "start-game.ts";
    const [own, other] = [from, to].map((path) =>
      BROWSER_ORDER.indexOf(path.split("/")[2].replace(/.*\.ts$/, "app")),
    );
    return other >= 0 && other <= own;
  }
  if (layer === "standalone.ts") return /^src\/(engine|browser)\/index\.ts$/.test(to);
  if (layer === "standalone-rooms.ts") return to === "colyseus.js";
  if (layer === "main.ts") return /^src\/((games\/\w+|others)\/main|gallery\/.*)\.ts$/.test(to);
  if (layer === "gallery") return /^(src\/gallery\/|byvalue\/browser$)/.test(to);
  if (layer === "others") return /^src\/games\/\w+\/main\.ts$/.test(to);
  if (layer === "server") return /^(src\/(server|engine)\/|node:|@colyseus\/)/.test(to);
  if (layer === "cli")
    return /^(src\/(cli|server|engine|games\/\w+\/rules)\/|node:|vite$|sirv$)/.test(to);
  if (layer === "examples") {
    const library = from.endsWith(".test.ts")
      ? /^(vitest$|node:)/
      : /^(byvalue\/browser$|pixi\.js|@fontsource\/)/;
    const plain = to === "byvalue" || to.startsWith(`src/examples/${folder}/`);
    return plain || (library.test(to) && !from.endsWith("/game.ts"));
  }
  if (layer === "starter") return /^(byvalue(\/browser)?$|src\/starter\/|vitest$)/.test(to);
  if (part === "rules" || part === "bot")
    return (
      to === "byvalue" ||
      ["rules", part].some((each) => to.startsWith(`src/games/${folder}/${each}/`))
    );
  return to === "byvalue" || to === "byvalue/browser" || to.startsWith(`src/games/${folder}/`);
}

const EXACT_MATH =
  "abs ceil floor round trunc sign min max sqrt imul clz32 fround PI LN2 SQRT2 SQRT1_2".split(" ");

function inexact(text) {
  const code = text.replace(/\/\*[\s\S]*?\*\/|(?<=^|\s)\/\/.*/g, "");
  const uses =
    code.match(
      /\bMath\b(\.\w+)?|\*\*|\bDate\b|\bperformance\b|\bset(Timeout|Interval)\b|\bcrypto\b|localeCompare|toLocale/g,
    ) ?? [];
  return uses.filter((use) => !EXACT_MATH.includes(use.slice("Math.".length)));
}

test("imports run one way: games, browser, engine, and down the engine's folders", () => {
  const imports = sources.flatMap(({ path, text }) =>
    [...text.matchAll(/(?:^(?:import|export|\}).* from |^import |\bimport\()"([^"]+)"/gm)].map(
      (match) => [path, match[1]],
    ),
  );
  expect(imports.length).toBeGreaterThan(300);
  expect(imports.filter(([from, to]) => !mayImport(from, to))).toEqual([]);
});

test.each([
  ["src/engine/world/a.ts", "../scene/b.ts"],
  ["src/engine/scene/a.ts", "pixi.js"],
  ["src/engine/scene/a.ts", "matter-js"],
  ["src/engine/scene/a.ts", "../../browser/b.ts"],
  ["src/browser/view/a.ts", "../effects/b.ts"],
  ["src/browser/controls/a.ts", "../devices/b.ts"],
  ["src/browser/page/a.ts", "../app.ts"],
  ["src/browser/a.ts", "../games/holdout/main.ts"],
  ["src/games/holdout/rules/a.ts", "byvalue/browser"],
  ["src/games/holdout/view/a.ts", "../../../engine/index.ts"],
])("%s may not import %s", (from, to) => {
  expect(mayImport(from, to)).toBe(false);
});

test("rules use no approximate maths, clock or unseeded chance", () => {
  expect(
    inexact("Math.sin(a) + b ** 2 + Date.now() + Math.sqrt(c); const { pow } = Math; // Math.cos"),
  ).toEqual(["Math.sin", "**", "Date", "Math"]);
  const rules = sources.filter(
    ({ path }) =>
      /^src\/(engine\/|games\/\w+\/(rules|bot)\/|examples\/\w+\/game\.ts)/.test(path) &&
      !path.endsWith("exactness/inexact-calls.ts"),
  );
  expect(rules.flatMap(({ path, text }) => inexact(text).map((use) => `${path}: ${use}`))).toEqual(
    [],
  );
});

test("no example has a cast", () => {
  const castsIn = ({ path, text }) => {
    const found = [];
    const note = (node) => void found.push(`${path}: ${text.slice(node.start, node.end)}`);
    new Visitor({
      TSAsExpression: (node) => text.slice(node.start, node.end).endsWith(" const") || note(node),
      TSTypeAssertion: note,
      TSNonNullExpression: note,
      TSAnyKeyword: note,
    }).visit(parseSync(path, text.replace(/[^\0-\x7f]/g, "_")).program);
    return found;
  };
  expect(castsIn({ path: "a.ts", text: "[1 as Id, a!, <B>c, [] as const]" })).toHaveLength(3);
  const examples = sources.filter(({ path }) => path.startsWith("src/examples/"));
  expect([examples.length, examples.flatMap(castsIn)]).toEqual([24, []]);
});

test("the toolkit knows no game", () => {
  const toolkit = sources.filter(({ path }) => /^src\/(engine|browser)\//.test(path));
  expect(
    toolkit
      .filter(({ text }) => /\b(holdout|rifle|pistol|shotgun|waves?|chaser)\b/i.test(text))
      .map(({ path }) => path),
  ).toEqual([]);
});
