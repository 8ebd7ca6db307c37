import { readdirSync, readFileSync } from "node:fs";
import {
  childrenOf,
  component,
  createWorld,
  FileError,
  field,
  loadGame,
  record,
  saveGame,
} from "byvalue";
import { expect, test } from "vitest";
import { TOOLKIT_STATE } from "../../../src/engine/history/toolkit-state.ts";
import { fixture } from "../../files.ts";
import { Odd, startToy, Table, toy } from "./toy.ts";

const original = startToy();
original.step({ give: { amount: 4 } });
const text = saveGame(original);

test("a save gives back every kind of value, the allocator and the generator", () => {
  const loaded = loadGame(toy(), text);
  expect(loaded.hash()).toBe(original.hash());
  const id = loaded.world.query(Odd).first();
  expect(loaded.world.get(id, Odd)).toEqual({
    hp: 3,
    extremes: [-0, Infinity, 5e-324],
    extra: { $object: "é\ud800" },
  });
  expect(loaded.world.resource(Table).board.at(1, 0)).toEqual({ color: "pink" });
  expect(childrenOf(loaded.world, id)).toHaveLength(1);
  expect(saveGame(loaded)).toBe(text);
});

/** The hash of what loads, or the message of the refusal. */
function outcome(given, game = toy()) {
  try {
    return loadGame(game, given, { file: "a.json" }).hash();
  } catch (error) {
    expect(error).toBeInstanceOf(FileError);
    return error.message;
  }
}

test("every truncation is refused as cut, or is whole", () => {
  const bytes = Buffer.from(text);
  const outcomes = new Set(Array.from(bytes, (_, length) => outcome(bytes.subarray(0, length))));
  expect([...outcomes].filter((each) => !/cut short|is empty|not UTF-8/.test(each))).toEqual([
    original.hash(),
  ]);
});

test("any changed byte is refused, or loads the identical world", () => {
  const { random } = createWorld({ seed: 1 });
  const bytes = Buffer.from(text);
  for (let run = 0; run < bytes.length * 6; run++) {
    const changed = Buffer.from(bytes);
    changed[run % bytes.length] = random.pick([
      random.whole(0, 255),
      random.whole(48, 57),
      random.pick(bytes),
    ]);
    expect(outcome(changed)).toMatch(new RegExp(`^(a\\.json|${original.hash()}$)`));
  }
});

test("a save that an editor has rewritten loads", () => {
  const pretty = `\uFEFF${JSON.stringify(JSON.parse(text), null, 2).replaceAll("\n", "\r\n")}  `;
  expect([outcome(pretty), outcome(Buffer.from(pretty, "utf16le"))]).toEqual([
    original.hash(),
    original.hash(),
  ]);
});

test("a refusal says which kind of fault it is", () => {
  expect(outcome(text.replace('"hp":[3]', '"hp":[9]'))).toBe(
    "a.json: the save is corrupt: its checksum does not match",
  );
  expect(outcome(text.replace('"format":1', '"format":2'))).toContain("from a newer Byvalue");
  expect(outcome(text, toy({ id: "other" }))).toContain('from another game: "toy", not "other"');
  expect(outcome(saveGame(startToy({ version: 2 })))).toContain("from a newer version of the game");
  expect(outcome(record(startToy()).text())).toContain("this is a recording, not a save");
  expect(outcome('{"name":"x"}')).toContain("this is not a Byvalue save");
  expect(outcome(new Uint8Array(65 * 1024 * 1024))).toContain("the limit is 67108864");
  expect(
    outcome(
      `${text.slice(0, text.indexOf('"state"'))}"state":${"[".repeat(50_000)}${"]".repeat(50_000)}}`,
    ),
  ).toContain("nests too deeply");
});

const kept = { extremes: field.list(0), extra: field.data(null) };
const V1 = fixture("history/toy-v1.save.json");

test("a field that is added later takes its default", () => {
  const Newer = component("odd", { hp: 3, ...kept, armour: 7 });
  const { world } = loadGame(toy({ state: [Newer, Table] }), V1);
  expect(world.get(world.query(Newer).first(), Newer)).toMatchObject({ hp: 3, armour: 7 });
});

test("a renamed field goes through a migration, and is refused without one", () => {
  const Newer = component("odd", { health: 100, ...kept });
  const migrations = {
    1: ({ entities }) => {
      for (const {
        components: { odd },
      } of entities.filter(({ components }) => components.odd)) {
        odd.health = odd.hp * 10;
        delete odd.hp;
      }
    },
  };
  const { world } = loadGame(toy({ version: 2, state: [Newer, Table], migrations }), V1);
  expect(world.read(world.query(Newer).first(), Newer, "health")).toBe(30);
  expect(outcome(V1, toy({ version: 2, state: [Newer, Table] }))).toContain(
    "no migration from version 1",
  );
  expect(outcome(V1, toy({ state: [Newer, Table] }))).toMatch(
    /does not fit this version of the game: entity \d+: odd\.hp is not a field/,
  );
});

test.each([
  [
    (save) =>
      save.entities.splice(
        save.entities.findIndex(({ components }) => components.odd),
        1,
      ),
    "must be a living entity",
  ],
  [
    (save) =>
      save.entities.map(({ id, components }) =>
        Object.assign(components, { "byvalue.parent": { id } }),
      ),
    "makes a cycle",
  ],
  [(save) => save.entities.push({ id: 99, components: {} }), "was added by a migration"],
  [(save) => save.scenes.push("attic"), '"attic"'],
  [(save) => Object.assign(save.resources, { ghost: {} }), "ghost is not a resource"],
])("what a migration leaves is checked: %#", (migration, message) => {
  expect(outcome(V1, toy({ version: 2, migrations: { 1: migration } }))).toContain(message);
});

test("an entity that a migration removes stays dead", () => {
  const ids = [...loadGame(toy(), V1).world.query()];
  const { world } = loadGame(
    toy({ version: 2, migrations: { 1: (save) => save.entities.splice(0) } }),
    V1,
  );
  expect([1, 2, 3, 4].map(() => world.spawn()).filter((id) => ids.includes(id))).toEqual([]);
});

test("every component and resource of the toolkit can be loaded", () => {
  const sources = readdirSync("src", { recursive: true })
    .filter((path) => path.endsWith(".ts"))
    .map((path) => readFileSync(`src/${path}`, "utf8"));
  const names = [...sources.join().matchAll(/(?:component|resource)\(\s*"(byvalue\.\w+)"/g)].map(
    (match) => match[1],
  );
  expect(TOOLKIT_STATE.map(({ name }) => name).sort()).toEqual(names.sort());
});
