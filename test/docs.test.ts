import { execSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { afterAll, expect, test } from "vitest";
import { samplesIn } from "../scripts/doc-samples.ts";
import { referenceText } from "../scripts/reference.ts";

const FOLDER = "test/.samples";
const docs = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const samples = docs.flatMap((doc) =>
  samplesIn(doc).map(({ path, code }) => ({ file: join(FOLDER, doc, path), code })),
);

/** A line that ends in `// => value` becomes a check of that value. */
for (const { file, code } of samples) {
  const checked = code.replace(/^(.+); \/\/ => (.+)$/gm, "check($1).toEqual($2);");
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `import { expect as check } from "vitest";\n${checked}`);
}
afterAll(() => rmSync(FOLDER, { recursive: true }));

test("every sample compiles under strict TypeScript", () => {
  const config = {
    extends: "../../tsconfig.json",
    include: [],
    files: samples.map(({ file }) => resolve(file)),
  };
  writeFileSync(`${FOLDER}/tsconfig.json`, JSON.stringify(config));
  expect(execSync(`npx tsc -p ${FOLDER} || echo failed`, { encoding: "utf8" })).toBe("");
});

// A sample with a name is imported by others, or is played: by scripts/try-install.ts or test/browser/docs.test.ts.
test.each(samples.filter(({ file }) => /sample-\d+/.test(file)))(
  "$file gives the values that it shows",
  async ({ file, code }) => {
    expect.assertions(code.split("// => ").length);
    expect(code).toContain("// => ");
    await import(/* @vite-ignore */ resolve(file));
  },
);

test("the reference is what the source's types and comments give", async () => {
  await expect(referenceText()).toMatchFileSnapshot("../docs/reference.md");
});

test("every link and every source path in the docs leads somewhere", () => {
  const targets = docs.flatMap((doc) => {
    const text = readFileSync(doc, "utf8");
    return [
      ...Array.from(text.matchAll(/\]\(([^)#]+)/g), ([, link]) => join(dirname(doc), link)),
      ...Array.from(
        text.matchAll(
          /`((?:src\/(?:engine|browser|server|games|cli|starter|examples)|test|scripts|assets)\/[\w./-]*)`/g,
        ),
        ([, path]) => path,
      ),
    ];
  });
  expect(targets.length).toBeGreaterThan(30);
  expect(targets.filter((path) => !existsSync(path))).toEqual([]);
});
