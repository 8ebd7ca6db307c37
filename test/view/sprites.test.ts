import { createWorld, Look, Parent, Sprite, Transform, worldTransform } from "byvalue";
import fc from "fast-check";
import { Container } from "pixi.js";
import { expect, test, vi } from "vitest";
import { Poses } from "../../src/browser/view/poses.ts";
import { compareRanks, rankOf } from "../../src/browser/view/ranks.ts";
import { Sprites } from "../../src/browser/view/sprites.ts";
import { forAll } from "../property.ts";

// pixi.js asks for it on import, and Node 20 has none.
vi.hoisted(() => vi.stubGlobal("navigator", { userAgent: "" }));

/** A view whose quads are noted down, and not drawn. */
function viewOf(world) {
  const counts = { listed: 0 };
  const createQuads = () => {
    const container = new Container();
    let list = [];
    return {
      container,
      follows: true,
      add({ texture, slot, x }) {
        counts.listed++;
        list.push([texture.name, slot, x]);
      },
      finish() {
        [container.drawn, list] = [list, []];
      },
    };
  };
  const clipOf = (name) => ({
    animated: false,
    reach: 10,
    textureAt: () => ({ name, orig: { width: 1, height: 1 }, uvs: {} }),
  });
  const poses = new Poses(world);
  const sprites = new Sprites({ world, poses, clipOf, createQuads }, () => true);
  const frame = (shown = { x: -1e6, y: -1e6, width: 2e6, height: 2e6 }) => {
    poses.afterTick();
    sprites.afterTick();
    sprites.draw({ blend: 1, restyled: new Map(), shown, density: 1, edition: 0 });
    return sprites.container.children
      .flatMap(({ drawn }) => drawn)
      .map(([name, slot, x]) => [name, slot ? poses.table.now[4 * slot] : x]);
  };
  return { frame, counts };
}

const expected = (world) =>
  [...world.query(Sprite, Transform)]
    .filter((id) => world.read(id, Sprite, "visible"))
    .map((id) => ({ id, rank: rankOf(world, id) }))
    .sort((a, b) => compareRanks(a.rank, b.rank))
    .map(({ id }) => [world.read(id, Sprite, "name"), worldTransform(world, id).x]);

function crowd(count) {
  const world = createWorld();
  const ids = Array.from({ length: count }, (_, x) =>
    world.spawn(Transform({ x }), Sprite({ name: `s${x}`, order: x % 3 })),
  );
  return { world, ids };
}

test("whatever changes, each frame shows what a fresh look at the world would", () => {
  const change = fc.tuple(fc.nat(11), fc.nat(5), fc.nat(5));
  forAll(
    [fc.constantFrom(6, 6, 6, 1030), fc.array(change, { maxLength: 25, size: "max" })],
    (count, changes) => {
      const { world, ids } = crowd(count);
      const start = world.snapshot();
      const { frame } = viewOf(world);
      for (const [what, a, b] of changes) {
        const [id, other] = [ids[a], ids[b]];
        const changers = [
          () => world.add(id, Transform({ x: 100 * b, y: (a * b) % 5 })),
          () => world.add(id, Sprite({ name: `n${b}`, order: b - 2, visible: b > 0 })),
          () => a > b && world.alive(other) && world.add(id, Parent({ id: other })),
          () => a > b && world.alive(other) && world.add(id, Parent({ id: other })),
          () => world.remove(id, Parent),
          () => world.add(id, Look({ sortsByY: b > 1 })),
          () => world.remove(id, Sprite),
          () => world.remove(id, Transform),
          () => world.despawn(id),
          () => world.spawn(Transform({ x: b }), Sprite({ name: "new", order: a }), Parent({ id })),
        ];
        if (what === 11) world.restore(start);
        else if (world.alive(id)) changers[what]?.();
        expect(JSON.stringify(frame())).toBe(JSON.stringify(expected(world)));
      }
    },
  );
});

test("sprites are not listed again for standing still or for moving", () => {
  const { world, ids } = crowd(10_000);
  const { frame, counts } = viewOf(world);
  frame();
  frame();
  counts.listed = 0;
  frame();
  expect(counts.listed).toBe(0);
  world.set(ids[5], Transform, { x: -1 });
  expect(frame()).toEqual(expected(world));
  expect(counts.listed).toBe(0);
  world.set(ids[5], Sprite, { name: "other" });
  expect(frame()).toEqual(expected(world));
  expect(counts.listed).toBeLessThanOrEqual(1024);
});

test("sprites far off screen are not listed, until they or the picture come near", () => {
  const { world, ids } = crowd(10_000);
  const { frame } = viewOf(world);
  const namesAt = (x) => frame({ x, y: -50, width: 100, height: 100 }).map(([name]) => name);
  for (const x of [5000, 5020, 5040, 300, 9950]) {
    const names = namesAt(x);
    expect(names.length).toBeLessThan(200);
    expect(names).toEqual(expect.arrayContaining([`s${x - 9}`, `s${Math.min(x + 109, 9999)}`]));
  }
  world.set(ids[1], Transform, { x: 9960 });
  world.set(ids[2], Sprite, { scaleX: -1000 });
  // This one crosses the picture between two ticks.
  world.set(ids[3], Transform, { x: 20_000 });
  expect(namesAt(9950)).toEqual(expect.arrayContaining(["s1", "s2", "s3"]));
  const later = Array.from({ length: 400 }, (_, y) => {
    world.set(ids[1], Transform, { y: y / 100 });
    return namesAt(9950);
  });
  expect(later.at(-1)).not.toContain("s3");
});
