import {
  Body,
  component,
  createTimeline,
  createWorld,
  defineGame,
  field,
  Name,
  Parent,
  raycast,
  Transform,
} from "byvalue";
import fc from "fast-check";
import { expect, test } from "vitest";
import { forAll } from "../../property.ts";

const Position = component("position", { x: 0, y: 0 });
const Speed = component("speed", { x: 0 });
const Tag = component("tag");
const Bag = component("bag", {
  coins: field.number(0, { min: 0, whole: true }),
  label: "",
  mood: field.oneOf("calm", "cross"),
  things: field.list(""),
  spot: { x: 0, y: 0 },
  anything: field.data(null),
});

function crowd(count) {
  const world = createWorld();
  const ids = Array.from({ length: count }, (_, x) =>
    world.spawn(Position({ x }), Speed({ x: 1 })),
  );
  return { world, ids };
}

test("each gives any number of components in order, then the ID", () => {
  const world = createWorld();
  const all = [1, 2, 3, 4, 5].map((n) => component(`c${n}`, { n }));
  const id = world.spawn(...all.map((each) => each()));
  for (let count = 0; count <= all.length; count++) {
    const seen = [];
    world.query(...all.slice(0, count).reverse()).each((...given) => {
      seen.push(given.map((each) => each.n ?? `id ${each}`));
    });
    expect(seen).toEqual([[...[5, 4, 3, 2, 1].slice(5 - count), `id ${id}`]]);
  }
});

test("any field can be assigned, and the next get, raycast and snapshot see it", () => {
  const world = createWorld();
  const id = world.spawn(
    Bag(),
    Transform(),
    Body({ shape: { kind: "circle", radius: 5 } }),
    Name({ name: "old" }),
  );
  const look = () => raycast(world, { x: 100, y: -50 }, { x: 100, y: 50 })?.id;
  const before = world.snapshot();
  expect(look()).toBeUndefined();
  world.query(Bag, Transform, Name).each((bag, at, name) => {
    const things = ["rope"];
    Object.assign(bag, { coins: 3, label: "mine", mood: "cross", things, spot: { y: 2 } });
    things.push("later");
    at.x = 100;
    name.name = "new";
    expect([look(), world.find("new"), world.find("old")]).toEqual([id, id, undefined]);
    expect(world.get(id, Bag)).toMatchObject({ coins: 3, things: ["rope"], spot: { x: 0, y: 2 } });
    expect(() => bag.things.push("more")).toThrow(TypeError);
  });
  expect(world.changedSince(before, id)).toBe(true);
  world.restore(before);
  expect([look(), world.need(id, Bag).label]).toEqual([undefined, ""]);
});

test.each([
  ["coins", -1, "bag.coins is -1, but must be a whole number, at least 0"],
  ["coins", 0.5, "a whole number"],
  ["coins", Number.NaN, "is NaN"],
  ["coins", "3", 'is "3"'],
  ["label", undefined, "bag.label is undefined"],
  ["mood", "glad", 'one of "calm", "cross"'],
  ["things", [1], "bag.things[0] is 1"],
  ["conis", 1, "bag.conis is not a field"],
])("assigning %s = %j is refused as set refuses it", (name, value, message) => {
  const world = createWorld();
  const id = world.spawn(Bag());
  const hash = world.hash();
  const assign = (bag) => {
    bag[name] = value;
  };
  expect(() => world.query(Bag).each(assign)).toThrow(message);
  expect(() => assign(world.need(id, Bag))).toThrow(message);
  expect(() => world.set(id, Bag, { coins: 1, [name]: value })).toThrow(message);
  expect(world.hash()).toBe(hash);
});

test("an owner that is assigned is checked and indexed", () => {
  const world = createWorld();
  const [a, b] = [world.spawn(), world.spawn()];
  const child = world.spawn(Parent({ id: a }));
  const parent = world.need(child, Parent);
  expect(() => Object.assign(parent, { id: child })).toThrow("cycle");
  parent.id = b;
  expect([world.owned(a, Parent), world.owned(b, Parent)]).toEqual([[], [child]]);
});

test("what each lent throws once its call has ended, in the next call and in a later loop too", () => {
  const { world } = crowd(3);
  const kept = [];
  const check = () => {
    for (const each of kept) {
      expect(() => each.x).toThrow(/position.x of entity \d was lent by each for one call/);
      expect(() => Object.assign(each, { x: 1 })).toThrow("has ended");
    }
  };
  const keep = (position) => {
    check();
    kept.push(position);
  };
  world.query(Position).each(keep);
  world.query(Position).each(keep);
  expect(() => world.query(Position).each((position) => keep(position).fail)).toThrow(TypeError);
  check();
  expect(kept).toHaveLength(7);
});

test("what is lent says so when its entity or its component has gone", () => {
  const { world, ids } = crowd(2);
  const needed = world.need(ids[0], Position);
  world.query(Position, Speed).each((position, speed, id) => {
    world.remove(id, Speed);
    expect(position.x).toBe(id - 1);
    expect(() => speed.x).toThrow(
      `speed.x of entity ${id} is gone: the component has been removed`,
    );
    world.despawn(id);
    world.spawn(Position({ x: 99 }), Speed());
    expect(() => position.x).toThrow("the entity has been despawned");
  });
  expect(() => needed.x).toThrow("despawned");
  expect(() => world.need(ids[0], Position)).toThrow("need: entity 1 is gone");
  expect(() => world.need(world.spawn(), Position)).toThrow("has no position");
});

test("what need lends ends with the tick, and at a restore", () => {
  const scenes = { play: { enter: (world) => world.spawn(Transform()) } };
  const timeline = createTimeline(defineGame({ id: "lend", version: 1, actions: {}, scenes }));
  const { world } = timeline;
  for (const end of [() => timeline.step(), () => world.restore(world.snapshot())]) {
    const at = world.need(world.query().first(), Transform);
    at.x += 1;
    end();
    expect(() => at.x).toThrow("was lent before the latest tick or restore");
  }
});

test("what is lent can be passed as fields, and a spread of it is refused by name", () => {
  const { world, ids } = crowd(3);
  const position = world.need(ids[2], Position);
  const id = world.spawn(Transform(position), Bag({ spot: position, anything: [position] }));
  world.set(ids[0], Position, position);
  position.x = 7;
  const copy = { x: 2, y: 0 };
  expect(world.get(id, Bag)).toMatchObject({ spot: copy, anything: [copy] });
  expect([world.get(ids[0], Position), world.need(id, Transform).x]).toEqual([copy, 2]);
  expect(JSON.stringify(position)).toBe('{"x":7,"y":0}');
  for (const slip of [
    () => Transform({ ...position, scale: 2 }),
    () => world.set(id, Transform, { ...position }),
    () => Bag({ anything: { ...position } }),
  ])
    expect(slip).toThrow("whose fields do not spread");
});

test("whatever a loop does, each entity that stays is visited once, and what is lent is its own", () => {
  const deed = fc.tuple(fc.nat(5), fc.nat());
  forAll(
    [fc.constantFrom(5, 40, 1100), fc.array(deed, { minLength: 1 })],
    (count, deeds) => {
      const { world, ids } = crowd(count);
      const dropped = new Set();
      const visited = [];
      world.query(Position, Speed).each((position, speed, id) => {
        const [what, pick] = deeds[visited.push(id) % deeds.length];
        const other = ids[(pick + id) % count];
        const drop = (act) => other !== id && dropped.add(other) && act();
        if (world.alive(other))
          [
            () => drop(() => world.despawn(other)),
            () => drop(() => world.remove(other, Speed)),
            () => world.add(other, Tag()),
            () => world.add(id, Tag()),
            () => world.spawn(Position({ x: -1 }), Speed()),
            () => count < 100 && world.query(Position, Tag).each((inner) => void inner.y++),
          ][what]();
        position.x += speed.x;
      });
      expect(new Set(visited).size).toBe(visited.length);
      expect(visited.filter((id) => !dropped.has(id))).toEqual(
        ids.filter((id) => !dropped.has(id)),
      );
      const wrong = (id, x) =>
        world.alive(id) && world.need(id, Position).x !== x + Number(visited.includes(id));
      expect(ids.filter(wrong)).toEqual([]);
    },
    40,
  );
});

test("what is lent has only its own component's fields, whatever others have", () => {
  const Odd = component("odd", { toJSON: 1, constructor: "mine" });
  const { world, ids } = crowd(1);
  const [odd, speed] = [world.need(world.spawn(Odd()), Odd), world.need(ids[0], Speed)];
  expect([odd.toJSON, odd.constructor, speed.y, JSON.stringify(speed)]).toEqual([
    1,
    "mine",
    undefined,
    '{"x":1}',
  ]);
  expect(() => Object.assign(speed, { y: 1 })).toThrow("speed.y is not a field");
});
