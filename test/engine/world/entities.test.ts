import {
  childrenOf,
  component,
  createWorld,
  event,
  Inventory,
  Name,
  Parent,
  resource,
  Transform,
} from "byvalue";
import fc from "fast-check";
import { expect, test } from "vitest";
import { forAll } from "../../property.ts";

const Position = component("position", { x: 0, y: 0 });
const Velocity = component("velocity", { x: 0, y: 0 });
const Frozen = component("frozen");

test("a component is read whole or by field, and set in part", () => {
  const world = createWorld({ seed: 1 });
  const id = world.spawn(Position({ x: 4 }), Velocity());
  world.set(id, Position, { y: 2 });
  expect(world.get(id, Position)).toEqual({ x: 4, y: 2 });
  expect(world.read(id, Position, "x")).toBe(4);
  expect(world.get(id, Frozen)).toBeUndefined();
});

test("a despawned ID stays dead over a million reuses of its slot", () => {
  const world = createWorld();
  const part = Position();
  const first = world.spawn(part);
  world.despawn(first);
  let last = first;
  let faults = 0;
  for (let reuse = 0; reuse < 1_000_000; reuse++) {
    const id = world.spawn(part);
    if (id <= last || world.alive(first) || world.alive(last) || world.has(first, Position))
      faults++;
    world.despawn(id);
    last = id;
  }
  expect(faults).toBe(0);
  expect(world.core.store.slots).toBe(2);
});

test("a slot is retired when its generations run out, and does not wrap", () => {
  const world = createWorld();
  world.despawn(world.spawn());
  world.core.store.free = { id: 2 ** 53 - 2 ** 22 + 1, below: null };
  const last = world.spawn();
  expect(world.alive(last)).toBe(true);
  world.despawn(last);
  expect(world.spawn()).toBe(2);
});

test("an error says which entity, and what became of it", () => {
  const world = createWorld();
  const id = world.spawn(Position());
  expect(() => world.set(id, Position, { x: Number.NaN })).toThrow(
    "set: entity 1: position.x is NaN, but must be a number",
  );
  expect(() => world.set(id, Velocity, { x: 1 })).toThrow("entity 1 has no velocity");
  expect(() => world.set(id, Position, { z: 1 })).toThrow("position.z is not a field");
  world.despawn(id);
  expect(() => world.set(id, Position, { x: 1 })).toThrow(
    "entity 1 is gone: it has been despawned",
  );
  expect(() => world.add(77, Position())).toThrow("entity 77 was never spawned");
  expect(() => world.add(undefined, Position())).toThrow("undefined is not an entity ID");
  expect(() => world.spawn(Position)).toThrow("Call it");
  expect(() => world.spawn(Position(), Position())).toThrow("position is given twice");
  expect(world.despawn(id)).toBe(false);
});

test("a refused change applies none of its fields", () => {
  const world = createWorld();
  const id = world.spawn(Position());
  const before = world.hash();
  expect(() => world.set(id, Position, { x: 5, y: "far" })).toThrow('"far"');
  expect(() => world.add(id, Velocity(), Parent({ id }))).toThrow("cycle");
  expect(world.hash()).toBe(before);
});

test("two different components under one name are an error in the world where they meet", () => {
  const Namesake = component("position", { z: 0 });
  const world = createWorld();
  const id = world.spawn(Position());
  for (const use of [
    () => world.spawn(Namesake()),
    () => world.get(id, Namesake),
    () => world.query(Namesake),
  ]) {
    expect(use).toThrow('Two different components are named "position"');
  }
  const other = createWorld();
  expect(other.get(other.spawn(Namesake()), Namesake)).toEqual({ z: 0 });
});

test("worlds side by side share nothing", () => {
  const [a, b] = [createWorld(), createWorld()];
  const part = Position({ x: 1 });
  const [inA, inB] = [a.spawn(part), b.spawn(part)];
  a.set(inA, Position, { x: 9 });
  a.random.between(0, 1);
  expect(b.read(inB, Position, "x")).toBe(1);
  expect(b.random.between(0, 1)).toBe(createWorld().random.between(0, 1));
});

test("a name finds its entity through renames, despawns and restores", () => {
  const world = createWorld();
  const [first, second] = [
    world.spawn(Name({ name: "door" })),
    world.spawn(Name({ name: "door" })),
  ];
  const saved = world.snapshot();
  world.set(first, Name, { name: "gate" });
  expect([world.find("door"), world.find("gate")]).toEqual([second, first]);
  world.despawn(second);
  expect(world.find("door")).toBeUndefined();
  world.restore(saved);
  expect([world.find("door"), world.find("gate")]).toEqual([first, undefined]);
});

test("morph changes the kind, and keeps the ID, name, place, children and inventory", () => {
  const world = createWorld();
  const id = world.spawn(
    Name({ name: "egg" }),
    Transform({ x: 7 }),
    Inventory({ active: "hand" }),
    Position({ x: 1 }),
    Frozen(),
  );
  const child = world.spawn(Parent({ id }));
  world.morph(id, Transform(), Position({ y: 2 }), Velocity());
  expect(world.find("egg")).toBe(id);
  expect(world.read(id, Transform, "x")).toBe(7);
  expect(world.read(id, Inventory, "active")).toBe("hand");
  expect(childrenOf(world, id)).toEqual([child]);
  expect(world.get(id, Position)).toEqual({ x: 0, y: 2 });
  expect([world.has(id, Frozen), world.has(id, Velocity)]).toEqual([false, true]);
});

test("resources have defaults, and events come in order", () => {
  const Score = resource("score", { points: 0, name: "" });
  const Rang = event("rang", { times: 1 });
  const world = createWorld();
  world.setResource(Score, { points: 3 });
  expect(world.resource(Score)).toEqual({ points: 3, name: "" });
  expect(() => world.setResource(Score, { points: Number.NaN })).toThrow("score.points is NaN");
  world.emit(Rang());
  world.emit(Rang({ times: 2 }));
  expect(world.events(Rang)).toEqual([{ times: 1 }, { times: 2 }]);
});

test("any sequence of operations agrees with a plain map of entities", () => {
  const kinds = [Position, Velocity];
  const operation = fc.tuple(
    fc.constantFrom("spawn", "many", "despawn", "add", "remove", "set"),
    fc.nat(),
    fc.nat(1),
    fc.integer(),
  );
  forAll(
    [fc.array(operation, { maxLength: 60, size: "max" })],
    (operations) => {
      const world = createWorld();
      const model = new Map();
      for (const [name, pick, which, x] of operations) {
        const id = [...model.keys()][pick % model.size];
        const kind = kinds[which];
        const spawns = { spawn: 1, many: 400 }[name] ?? 0;
        for (let each = 0; each < spawns; each++)
          model.set(world.spawn(kind({ x: x + each })), { [kind.name]: x + each });
        if (spawns > 0 || !id) continue;
        if (name === "despawn") {
          world.despawn(id);
          model.delete(id);
        } else if (name === "remove") {
          world.remove(id, kind);
          delete model.get(id)[kind.name];
        } else {
          if (name === "set" && world.has(id, kind)) world.set(id, kind, { x });
          else world.add(id, kind({ x }));
          model.get(id)[kind.name] = x;
        }
      }
      const lineOf = (id, read) => `${id} ${kinds.map(read)}`;
      const found = [...world.query()].map((id) => lineOf(id, (kind) => world.read(id, kind, "x")));
      expect(found.sort()).toEqual(
        [...model].map(([id, values]) => lineOf(id, (kind) => values[kind.name])).sort(),
      );
    },
    30,
  );
});
