import {
  childrenOf,
  component,
  createWorld,
  field,
  gameObjectsToText,
  loadGameObjects,
  spawnGameObject,
} from "byvalue";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fixture, reader } from "../../files.ts";

const load = (text) => loadGameObjects("a.txt", reader({ "a.txt": text }));
const text = String(fixture("objects.txt"));
const objects = await load(text);

test("variables have their kind, their code as given, and their values", () => {
  expect(objects[0].variables).toMatchObject([
    { kind: "StringList", type: 3, name: "Contents", value: ["rifle", "first aid"] },
    { kind: "Number", type: 17, value: 12 },
    {
      kind: "GameObject",
      value: { name: "Café lock", variables: [{ kind: "NumberList", value: [4, -0.5] }] },
    },
  ]);
  expect(objects[1].variables[0].value).toBe('"Keep out": name: {');
});

test("a file is written back as it was", () => {
  expect(gameObjectsToText(objects)).toBe(text);
});

test("the last end line may be missing", async () => {
  expect(await load(text.replace(/\} end GameObject\n$/, ""))).toEqual(objects);
});

test("any objects survive being written and read", async () => {
  const awkward = fc.constantFrom(
    "",
    " a",
    "{",
    "} end value",
    "a\nb",
    '"a"',
    '" a"',
    '"\\" a\\""',
    "GameObject {",
    "C:\\new",
    "\ud800",
    "a\u2028b",
  );
  const string = fc.oneof(awkward, fc.string({ unit: "binary" }));
  const number = fc.double({ noNaN: true });
  const { object } = fc.letrec((tie) => {
    const variable = (kind, value) =>
      fc.record({ kind: fc.constant(kind), type: fc.option(fc.nat()), name: string, value });
    const few = (each) => fc.array(each, { maxLength: 3 });
    const flat = [
      variable("String", string),
      variable("Number", number),
      variable("StringList", few(string)),
      variable("NumberList", few(number)),
    ];
    const nested = [
      variable("GameObject", fc.option(tie("object"))),
      variable("GameObjectList", few(tie("object"))),
    ];
    return {
      object: fc.record({
        name: string,
        type: string,
        variables: few(fc.oneof({ maxDepth: 3 }, ...flat, ...nested)),
      }),
    };
  });
  for (const each of fc.sample(fc.array(object, { maxLength: 3 }), { seed: 3, numRuns: 300 })) {
    expect(await load(gameObjectsToText(each))).toEqual(each);
  }
});

test.each([
  [text.replace("value: 12", "value: 1,5"), 'a.txt, line 15: found "1,5", but expected a number'],
  [
    text.replace("} end value\n", ""),
    'line 10: found "} end GameObjectVariable", but expected "} end value" for the block on line 7',
  ],
  [text.replace("VariableNumber:", "VariableFloat:"), 'line 12: the variable\'s kind is "Float"'],
  [text.replace("type: Crate", "name: Crate"), 'line 3: this block has a second "name"'],
  [text.slice(0, text.indexOf("first aid")), "line 7: the file ends before"],
  [
    "GameObject {\nGameObjectVariableGameObject: {\nvalue: {\n".repeat(5000),
    "nest more than 48 deep",
  ],
])("bad text is refused with its line: %#", async (bad, message) => {
  await expect(load(bad)).rejects.toThrow(message);
});

const Box = component("box", { Weight: 0, Lock: field.id(), Colour: "brown" });
const fields = { Weight: 0, Lock: field.id(), Colour: "brown" };

test("an object tree spawns as entities, with nested objects as children named by ID", () => {
  const world = createWorld();
  const id = spawnGameObject(world, objects[0], { Crate: (object) => [Box(object.read(fields))] });
  expect(world.get(id, Box)).toEqual({
    Weight: 12,
    Lock: world.find("Café lock"),
    Colour: "brown",
  });
  expect(childrenOf(world, id)).toEqual([world.find("Café lock")]);
});

test("a factory that fails names the object and leaves nothing behind", () => {
  const world = createWorld();
  const before = world.hash();
  expect(() =>
    spawnGameObject(world, objects[0], { Crate: (object) => object.read({ Weight: "" }) }),
  ).toThrow(
    'GameObject "Supply crate", of class "Crate": properties.Weight is 12, but must be text',
  );
  expect(world.hash()).toBe(before);
});
