import { component, createWorld } from "byvalue";
import { expect, test } from "vitest";

const Position = component("position", { x: 0, y: 0 });
const Velocity = component("velocity", { x: 0, y: 0 });
const Frozen = component("frozen");

function crowd(count) {
  const world = createWorld();
  return {
    world,
    ids: Array.from({ length: count }, (_, x) => world.spawn(Position({ x }), Velocity({ x: 1 }))),
  };
}

test("a query lists those with its components, less those excluded", () => {
  const { world, ids } = crowd(3);
  world.add(ids[1], Frozen());
  const bare = world.spawn();
  expect([...world.query(Position).without(Frozen)].sort()).toEqual([ids[0], ids[2]]);
  expect(world.query(Frozen).first()).toBe(ids[1]);
  expect(world.query().count()).toBe(4);
  expect([...world.query()]).toContain(bare);
});

test("a loop skips those despawned meanwhile, and new ones wait for the next", () => {
  const { world, ids } = crowd(6);
  const visited = [];
  for (const id of world.query(Position)) {
    visited.push(id);
    world.despawn(id + 1);
    world.spawn(Position(), Velocity());
  }
  expect(visited).toEqual([ids[0], ids[2], ids[4]]);
  expect(world.query(Position).count()).toBe(6);
});

test("a loop visits each entity once when it moves them between kinds", () => {
  const { world, ids } = crowd(5);
  const visited = [];
  for (const id of world.query(Position)) {
    visited.push(id);
    world.add(id, Frozen());
    world.remove(ids[4], Position);
  }
  expect(visited).toEqual(ids.slice(0, 4));
});

test("columns visit every row once, across blocks", () => {
  const { world, ids } = crowd(2500);
  world.query(Position, Velocity).columns((count, position, velocity) => {
    for (let row = 0; row < count; row++) position.x[row] += velocity.x[row];
  });
  expect(ids.every((id, x) => world.read(id, Position, "x") === x + 1)).toBe(true);
});

test("in a columns loop, despawns wait for its end and spawns are not visited", () => {
  const { world, ids } = crowd(1500);
  const visited = [];
  world.query(Position).columns((count, _, rows) => {
    for (let row = 0; row < count; row++) {
      visited.push(rows[row]);
      world.despawn(rows[row]);
      world.add(rows[row], Frozen());
      world.spawn(Position(), Velocity());
    }
  });
  expect(visited).toEqual(ids);
  expect(ids.some((id) => world.alive(id))).toBe(false);
  expect(world.query(Position).count()).toBe(1500);
});

test("a NaN written to a column is caught, also after its entity has moved", () => {
  const { world, ids } = crowd(3);
  world.query(Position).columns((_, position) => {
    position.y[1] = Number.NaN;
  });
  world.add(ids[1], Frozen());
  expect(() => world.snapshot()).toThrow(`entity ${ids[1]}: position.y is NaN`);
});

test("a columns loop refuses a snapshot, and the world is usable after it throws", () => {
  const { world, ids } = crowd(2);
  expect(() => world.query(Position).columns(() => world.snapshot())).toThrow(
    "inside a columns loop",
  );
  world.despawn(ids[0]);
  expect(world.alive(ids[0])).toBe(false);
});
