import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { byvalue } from "./run.ts";

test("check says what each kind of file holds", () => {
  const files = [
    "maps/everything.tmx",
    "maps/parts/colors.tsx",
    "maps/parts/lamp.tx",
    "sheets/tagged.json",
    "objects.txt",
  ];
  const { status, stdout } = byvalue("check", ...files.map((file) => `test/fixtures/${file}`));
  expect(status).toBe(0);
  for (const part of [
    "orthogonal map, 3×2",
    'layer "outer/inner/ground" (hidden): 5 tiles',
    "is 24×24, not 34×34",
    "template of a tile object",
    "3 frames",
    "2 objects",
  ]) {
    expect(stdout).toContain(part);
  }
});

test("Holdout's own files are sound", () => {
  const files = readdirSync("assets", { recursive: true }).filter((file) =>
    /\.(tmx|tsx|json|txt)$/.test(file),
  );
  expect(files.length).toBeGreaterThan(4);
  expect(byvalue("check", ...files.map((file) => `assets/${file}`))).toMatchObject({
    status: 0,
    stderr: "",
  });
});

test("a fault gives exit code 1, and the other files are still checked", () => {
  const { status, stdout, stderr } = byvalue(
    "check",
    "gone.tmx",
    "README.md",
    "test",
    "test/fixtures/objects.txt",
  );
  expect(status).toBe(1);
  expect(stderr).toMatch(
    /gone\.tmx: cannot be read: there is no such file\nREADME\.md: this is none of.*\ntest: .*it is a folder/,
  );
  expect(stdout).toContain("GameObject text");
});

test("a save is known whatever the order of its keys", () => {
  const file = join(mkdtempSync(join(tmpdir(), "byvalue-check-")), "save.json");
  onTestFinished(() => rmSync(dirname(file), { recursive: true }));
  const save = JSON.parse(readFileSync("test/fixtures/history/lines-v1.save.json", "utf8"));
  writeFileSync(file, JSON.stringify(Object.fromEntries(Object.entries(save).reverse())));
  expect(byvalue("check", file)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('"lines"'),
  });
});

test("--help explains, and a wrong call gives exit code 2", () => {
  expect(byvalue("check", "--help")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Usage: byvalue check FILE..."),
  });
  expect(
    [byvalue("check"), byvalue("check", "--fast", "a"), byvalue("chek")].map(
      ({ status }) => status,
    ),
  ).toEqual([2, 2, 2]);
});
