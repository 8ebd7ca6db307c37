import { ball, component, createBoard, createGrid, createWorld, field } from "byvalue";
import { expect, test } from "vitest";

const Bag = component("bag", {
  open: false,
  label: "",
  owner: field.optional(field.id()),
  size: field.oneOf("small", "large"),
  weight: field.number(1, { min: 0, max: 9, whole: true }),
  coins: field.list({ worth: 1 }),
  notes: field.dictionary(""),
  lock: field.union({ none: {}, code: { digits: field.list(0) } }),
  board: createBoard(2, 2),
  anything: field.data(null),
});

test("a field holds each kind of value", () => {
  const world = createWorld();
  const values = {
    open: true,
    label: "mine",
    owner: world.spawn(),
    size: "large",
    weight: 9,
    coins: [{ worth: 5 }],
    notes: { a: "b" },
    lock: { kind: "code", digits: [1, 2] },
    board: createBoard(3, 1).with(1, 0, ball("red")),
    anything: { deep: [[1, "two", null]] },
  };
  expect(world.get(world.spawn(Bag(values)), Bag)).toEqual(values);
});

test("neither what went in nor what comes out can change the world", () => {
  const world = createWorld();
  const coins = [{ worth: 5 }];
  const anything = { list: [1] };
  const id = world.spawn(Bag({ coins, anything }));
  const before = world.hash();
  coins[0].worth = 6;
  anything.list.push(2);
  const bag = world.get(id, Bag);
  for (const target of [
    bag,
    bag.coins,
    bag.coins[0],
    bag.anything.list,
    bag.board,
    bag.board.cells,
    bag.lock,
  ]) {
    expect(() => Object.assign(target, { 0: 1 })).toThrow(TypeError);
  }
  expect(world.hash()).toBe(before);
});

test.each([
  [{ size: "huge" }, 'bag.size is "huge", but must be one of "small", "large"'],
  [{ weight: 1.5 }, "bag.weight is 1.5, but must be a whole number, at least 0, at most 9"],
  [{ coins: [{ worth: 1 }, { worth: Number.NaN }] }, "bag.coins[1].worth is NaN"],
  [{ lock: { kind: "key" } }, 'bag.lock.kind is "key"'],
  [{ lock: { kind: "none", digits: [] } }, "bag.lock.digits is not a field"],
  [{ owner: -1 }, "bag.owner is -1"],
  [{ notes: { a: 1 } }, "bag.notes.a is 1, but must be text"],
  [{ anything: { when: new Date(0) } }, "bag.anything.when is a Date"],
  [{ anything: [() => 1] }, "bag.anything[0] is a function"],
  [{ label: undefined }, "bag.label is undefined"],
  [{ board: createGrid(1, 1, "x") }, 'is "x", but must be a ball'],
])("a bad value is refused with its place: %#", (values, message) => {
  expect(() => Bag(values)).toThrow(message);
});

test("a value that contains itself is refused", () => {
  const loop = [];
  loop.push(loop);
  expect(() => Bag({ anything: loop })).toThrow("contains itself");
});

test("a bad default is refused when the component is defined", () => {
  expect(() => component("timer", { left: Number.NaN })).toThrow("component timer.left is NaN");
  expect(() => component("two words")).toThrow('"two words"');
  expect(() => component("link", { to: field.id() })()).toThrow("link.to is missing");
});
