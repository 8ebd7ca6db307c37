import { component, createWorld, field, resource } from "byvalue";
import fc from "fast-check";
import { expect, test } from "vitest";
import { forAll } from "../../property.ts";

const Position = component("position", { x: 0, y: 0 });
const Tags = component("tags", { words: field.list("") });
const Score = resource("score", { points: 0 });

function churn(world, steps) {
  for (let step = 0; step < steps; step++) {
    const all = [...world.query()];
    const choice = all.length > 0 ? world.random.whole(0, 5) : 0;
    if (choice <= 1) world.spawn(Position({ x: world.random.between(0, 9) }));
    if (choice === 2) world.despawn(world.random.pick(all));
    if (choice === 3) world.add(world.random.pick(all), Tags({ words: [`w${step}`] }));
    if (choice === 4) world.setResource(Score, { points: step });
    if (choice === 5) world.query(Position).columns((count, at) => at.y.fill(step, 0, count));
  }
}

test("a snapshot restores any number of times, in any world, and the future repeats", () => {
  forAll(
    [fc.nat()],
    (seed) => {
      const world = createWorld({ seed });
      churn(world, 60);
      const [saved, then] = [world.snapshot(), world.hash()];
      churn(world, 60);
      const later = world.hash();
      for (const each of [world, world, createWorld()]) {
        each.restore(saved);
        expect(each.hash()).toBe(then);
        churn(each, 60);
        expect(each.hash()).toBe(later);
      }
    },
    30,
  );
});

test("a column kept past its loop cannot change a snapshot", () => {
  const world = createWorld();
  const id = world.spawn(Position({ x: 1 }));
  let kept;
  world.query(Position).columns((_, at) => {
    kept = at.x;
  });
  const saved = world.snapshot();
  kept[0] = 99;
  world.restore(saved);
  expect(world.read(id, Position, "x")).toBe(1);
});

test("the hash tells apart every part of the state", () => {
  const hashAfter = (change) => {
    const world = createWorld();
    const ids = [world.spawn(Position()), world.spawn(Position())];
    change(world, ids);
    return world.hash();
  };
  const hashes = [
    hashAfter(() => {}),
    ...[-0, Infinity, -Infinity, Number.MIN_VALUE].map((x) =>
      hashAfter((world, [id]) => world.set(id, Position, { x })),
    ),
    hashAfter((world) => world.random.chance(0.5)),
    hashAfter((world) => world.setResource(Score, { points: 1 })),
    hashAfter((world) => world.despawn(world.spawn())),
    hashAfter((world, [a, b]) => world.despawn(a) && world.despawn(b)),
    hashAfter((world, [a, b]) => world.despawn(b) && world.despawn(a)),
    hashAfter((world, [id]) => world.add(id, Tags({ words: ["ab", "c"] }))),
    hashAfter((world, [id]) => world.add(id, Tags({ words: ["a", "bc"] }))),
    // The same values in another order of iteration.
    hashAfter((world, [id]) => [world.add(id, Tags()), world.remove(id, Tags)]),
  ];
  expect(new Set(hashes).size).toBe(hashes.length);
});

test("the hash and the order of iteration do not depend on the order of definitions or on history", () => {
  const build = (names, detour) => {
    const kinds = Object.fromEntries(
      names.map((name) => [name, component(name, detour ? { y: 0, x: 0 } : { x: 0, y: 0 })]),
    );
    const world = createWorld();
    const start = world.snapshot();
    if (detour) for (const name of names) world.spawn(kinds[name]());
    world.restore(start);
    if (detour) world.setResource(Score, { points: 0 });
    world.spawn(kinds.b(), kinds.a({ x: 1 }));
    world.spawn(kinds.b());
    world.spawn(kinds.a());
    return [world.hash(), ...world.query()];
  };
  expect(build(["b", "a"], true)).toEqual(build(["a", "b"], false));
});

test("the hash of a known world is pinned", () => {
  const world = createWorld({ seed: 7 });
  churn(world, 200);
  expect(world.hash()).toMatchInlineSnapshot(`"c30df6adf85ef9c2"`);
});

test("changedSince compares values, whatever moved in storage", () => {
  const world = createWorld();
  const [gone, same, back, moved, widened] = Array.from({ length: 5 }, () =>
    world.spawn(Position()),
  );
  const saved = world.snapshot();
  world.despawn(gone);
  world.set(back, Position, { x: 1 });
  world.set(back, Position, { x: 0 });
  world.add(widened, Tags());
  world.query(Position).columns((_, at, ids) => {
    if (ids.includes(moved)) at.x[ids.indexOf(moved)] = 3;
  });
  const born = world.spawn(Position());
  expect(
    [gone, same, back, moved, widened, born, 999].map((id) => world.changedSince(saved, id)),
  ).toEqual([true, false, false, true, true, true, false]);
});
