// Caches hear of the rows that change, and of no others.
import { component, createWorld, Name, Parent } from "byvalue";
import fc from "fast-check";
import { expect, test } from "vitest";
import { mirror } from "../../../src/engine/world/mirror.ts";
import { forAll } from "../../property.ts";

const Cell = component("cell", { n: 0, word: "" });
const Other = component("other", { n: 0 });
const Hidden = component("hidden");

function cacheOf(world) {
  const known = new Map();
  let read = 0;
  const sync = mirror(world, {
    components: [Cell],
    without: [Hidden],
    update({ ids }, start, end) {
      read += end - start;
      for (const id of ids.slice(start, end)) known.set(id, world.get(id, Cell));
    },
    remove: (id) => known.delete(id),
  });
  const rowsRead = () => {
    read = 0;
    sync();
    return read;
  };
  return { known, rowsRead };
}

function crowd(count) {
  const world = createWorld();
  return { world, ids: Array.from({ length: count }, (_, n) => world.spawn(Cell({ n }), Other())) };
}

test("among 10,000, a write, a spawn, a despawn and the restore of them all read a few rows", () => {
  const { world, ids } = crowd(10_000);
  const { rowsRead } = cacheOf(world);
  const before = world.snapshot();
  const counts = [
    () => {},
    () => world.set(ids[7], Cell, { n: -1 }),
    () => world.set(ids[8], Other, { n: -1 }),
    () => world.query(Cell).each((cell) => Object.assign(cell, cell.n === 5000 && { word: "a" })),
    () => world.spawn(Cell(), Other()),
    () => world.despawn(ids[2000]),
    () => world.restore(before),
    () => world.restore(before),
  ].map((change) => {
    change();
    return rowsRead();
  });
  expect(counts).toEqual([10_000, 1, 0, 1, 1, 1, 3, 0]);
});

test("after any changes and restores, the world is as a fresh one and every cache is right", () => {
  const deed = fc.tuple(fc.nat(13), fc.nat(), fc.nat(3));
  forAll(
    [fc.constantFrom(4, 4, 12, 1030), fc.array(deed, { maxLength: 40, size: "max" })],
    (count, deeds) => {
      const { world } = crowd(count);
      const caches = [cacheOf(world), cacheOf(world)];
      const saved = [[world.snapshot(), world.hash()]];
      const check = ({ known, rowsRead }) => {
        rowsRead();
        const ids = [...world.query(Cell).without(Hidden)];
        const isWrong = (id) =>
          !["n", "word"].every((key) => Object.is(known.get(id)?.[key], world.read(id, Cell, key)));
        expect([known.size, ids.filter(isWrong)]).toEqual([ids.length, []]);
      };
      const relations = (of) => [
        of.find("a"),
        of.find("b"),
        [...of.query()].map((id) => of.owned(id, Parent).join()).join(";"),
      ];
      for (const [what, pick, small] of deeds) {
        const all = [...world.query()];
        const id = all[pick % all.length] ?? world.spawn();
        const restore = () => {
          const [snapshot, hash] = saved[pick % saved.length];
          const fresh = createWorld();
          for (const each of [world, fresh]) each.restore(snapshot);
          for (const each of [Cell, Other]) world.query(each).columns(() => {});
          expect([world.hash(), relations(world)]).toEqual([hash, relations(fresh)]);
          expect(all.filter((each) => world.alive(each) !== fresh.alive(each))).toEqual([]);
        };
        [
          () => world.has(id, Cell) && world.set(id, Cell, { n: [0, -0, 1, 0.5][small] }),
          () => world.add(id, Cell({ word: `w${small}` })),
          () => world.add(id, Hidden()),
          () => world.remove(id, [Hidden, Cell, Parent, Name][small]),
          () => world.add(id, Name({ name: "ab"[small % 2] })),
          () => world.add(id, Parent({ id: world.spawn() })),
          () => world.spawn(Cell(), Other()),
          () => world.despawn(id),
          () => world.query(Cell).each((cell) => void cell.n++),
          () => world.query(Cell).columns((rows, cell) => void cell.n[pick % rows]++),
          () => saved.push([world.snapshot(), world.hash()]),
          () => check(caches[small % 2]),
          restore,
          () => world.restore(saved[pick % saved.length][0]),
        ][what]();
      }
      caches.forEach(check);
    },
  );
});
