import { createGrid } from "byvalue";
import { afterEach, expect, test, vi } from "vitest";
import { openStored } from "../../src/browser/storage/stored.ts";

afterEach(() => vi.unstubAllGlobals());

const OPTIONS = {
  name: "settings",
  version: 2,
  fields: { volume: 5, name: "" },
  migrations: { 1: ({ loud }) => ({ volume: loud ? 9 : 1 }) },
};

function storageWith(text, overrides = {}) {
  const items = new Map(text === undefined ? [] : [["game.settings", text]]);
  vi.stubGlobal("localStorage", {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    ...overrides,
  });
  const notices = [];
  return {
    items,
    notices,
    open: () => openStored("game", OPTIONS, (notice) => notices.push(notice)),
  };
}

test("a change is there at the next opening, and two tabs do not undo each other's", () => {
  const { open, notices } = storageWith();
  const [first, second] = [open(), open()];
  first.set({ volume: 1 });
  second.set({ name: "Ada" });
  expect([open().value, notices]).toEqual([{ volume: 1, name: "Ada" }, []]);
});

test("an older version is migrated, and a new field takes its default", () => {
  expect(storageWith('{"version":1,"value":{"loud":true}}').open().value).toEqual({
    volume: 9,
    name: "",
  });
});

test.each(["", "{", "null", '{"version":2,"value":{"volume":"loud"}}', '{"version":0,"value":{}}'])(
  "%j gives a notice and the defaults, and is kept aside",
  (text) => {
    const { open, notices, items } = storageWith(text);
    expect(open().value.volume).toBe(5);
    expect([notices, items.get("game.settings.unreadable")]).toEqual([
      [expect.stringContaining("could not be read")],
      text,
    ]);
  },
);

test("what a newer version stored is never overwritten", () => {
  const text = '{"version":3,"value":{}}';
  const { open, notices, items } = storageWith(text);
  open().set({ volume: 1 });
  expect([notices, items.get("game.settings")]).toEqual([
    [expect.stringContaining("newer version")],
    text,
  ]);
});

test.each([
  ["SecurityError", "getItem", "blocked"],
  ["QuotaExceededError", "setItem", "full"],
])("a %s gives one notice, and changes still hold", (name, method, word) => {
  const { open, notices } = storageWith(undefined, {
    [method]: () => {
      throw new DOMException("", name);
    },
  });
  const stored = open();
  stored.set({ volume: 1 });
  stored.set({ name: "Ada" });
  expect([stored.value, notices]).toEqual([
    { volume: 1, name: "Ada" },
    [expect.stringContaining(word)],
  ]);
});

test.each([
  ["Infinity", { best: Infinity }, { best: -Infinity }],
  ["a grid", { land: createGrid(1, 1, 0) }, { land: createGrid(40, 40, 7) }],
  ["a long text", { notes: "" }, { notes: "x".repeat(2_000_000) }],
])("%s is there at the next opening", (_, fields, value) => {
  storageWith();
  const open = () => openStored("game", { name: "records", version: 1, fields }, expect.fail);
  open().set(value);
  expect(open().value).toEqual(value);
});

test("a number that was stored as null takes its default, and the rest is kept", () => {
  const { open, notices } = storageWith('{"version":2,"value":{"volume":null,"name":"Ada"}}');
  expect([open().value, notices]).toEqual([{ volume: 5, name: "Ada" }, []]);
});
