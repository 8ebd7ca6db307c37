import { beforeEach, expect, test } from "vitest";
import { checkOptions, checkView } from "../../src/browser/slips.ts";
import { SpriteNames } from "../../src/browser/view/sprite-names.ts";
import { catchWarnings } from "../warnings.ts";

let warnings;
beforeEach(() => {
  warnings = catchWarnings();
});
const nothing = () => undefined;

test.each([
  [{ update: nothing }, /has "update", which is ignored. Did you mean "frame" .* or "tick"/],
  [[{ frame: nothing }, { tik: nothing }], /has "tik", which is ignored. Did you mean "tick"/],
  [{ frame: async () => undefined }, /The "frame" hook of views\[0\] is async/],
  [{ *tick() {} }, /The "tick" hook of views\[0\] is a generator/],
  [{ *action() {} }, /The "action" hook of views\[0\] is a generator/],
  [Promise.resolve({ frame: nothing }), /views\[0\] is async.*Its hooks are ignored/],
  [(function* () {})(), /views\[0\] is a generator/],
  [nothing, /is a function, which is ignored. Did you mean \{ frame \}/],
  [
    new (class {
      render() {}
    })(),
    /has "render", which is ignored. Did you mean "frame"/,
  ],
])("a slip in a view is named once (%#)", (result, message) => {
  for (const _ of [1, 2]) checkView(0, "", result);
  expect(warnings).toEqual([expect.stringMatching(message)]);
});

test("a class with members of its own and an async control hook are no slips", () => {
  class Table {
    rows = [];
    frame() {}
    update() {}
  }
  checkView(0, "table", [new Table(), { control: async () => undefined }]);
  expect(warnings).toEqual([]);
});

test("unknown options of startGame are named with the likely right ones", () => {
  checkOptions({ game: {}, pixelart: true, backgroundColor: 0, touch: { leftstick: {} } });
  expect(warnings.map((text) => /mean "(\w+)"/.exec(text)[1])).toEqual([
    "pixelArt",
    "background",
    "leftStick",
  ]);
});

function namesOf(sheets) {
  const names = new SpriteNames();
  for (const [file, list] of Object.entries(sheets))
    names.add(file, new Map(list.map((name) => [name, `${name} of ${file}`])));
  return names;
}

test("two sheets' sprites of one name are told apart by their files, and the bare name warns once when used", () => {
  const names = namesOf({ "art/hero.json": ["idle", "run"], "slime.png?v=2": ["idle"] });
  expect(["hero/idle", "slime/idle", "run"].map((name) => names.get(name))).toEqual([
    "idle of art/hero.json",
    "idle of slime.png?v=2",
    "run of art/hero.json",
  ]);
  expect(warnings).toEqual([]);
  for (const _ of [1, 2]) expect(names.get("idle")).toBe("idle of slime.png?v=2");
  expect(warnings).toEqual([expect.stringContaining('Write "hero/idle" or "slime/idle"')]);
});

test("sheets with one file name are told apart by their folders", () => {
  const names = namesOf({ "a/sheet.json": ["hop"], "b/sheet.json": ["hop"] });
  expect([names.get("a/sheet/hop"), names.get("hop")]).toEqual([
    "hop of a/sheet.json",
    "hop of b/sheet.json",
  ]);
  expect(warnings).toEqual([expect.stringContaining('"a/sheet/hop" or "b/sheet/hop"')]);
});

test("a frame with a slash in its own name keeps that name", () => {
  const names = namesOf({ "all.json": ["hero/idle"], "hero.json": ["idle"] });
  expect(names.get("hero/idle")).toBe("hero/idle of all.json");
});

test("a misspelt sprite is refused with the nearest name", () => {
  const names = namesOf({ "hero.json": ["coin", "idle"] });
  expect(() => names.get("coins")).toThrow('named "coins". Did you mean "coin"?');
  expect(() => names.get("heor/idle")).toThrow('Did you mean "hero/idle"?');
  expect(() => names.get("dragon")).toThrow('Try one of "coin", "idle"');
  expect(() => namesOf({}).get("coin")).toThrow("startGame was given none");
});
