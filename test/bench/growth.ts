// Time and memory at two sizes, ten times apart.
import * as bv from "byvalue";
import { Poses } from "../../src/browser/view/poses.ts";
import { heapUsed } from "./heap.ts";
import { median } from "./statistics.ts";

const Position = bv.component("position", { x: 0, y: 0 });
const Speed = bv.component("speed", { x: 0, y: 0 });
const items = bv.defineItems({
  reach: 40,
  slots: { bag: { accepts: ["coin"] } },
  kinds: { coin: { type: "coin" } },
});

/** Places on a square that grows with their number, so that they are equally crowded. */
const spread = (count, gap) =>
  Array.from({ length: count }, (_, index) => {
    const side = Math.ceil(Math.sqrt(count));
    return { x: (index % side) * gap + 0.5, y: Math.floor(index / side) * gap + 0.5 };
  });

/** Each fills a world, and gives the work to time. */
const CASES = {
  "Entities, moved": [
    20_000,
    (world, count) => {
      for (const at of spread(count, 1)) world.spawn(Position(at), Speed({ x: 0.5, y: 0.5 }));
      return () =>
        world.query(Position, Speed).columns((rows, position, speed) => {
          for (let row = 0; row < rows; row++) position.x[row] += speed.x[row];
        });
    },
  ],
  "Bullets among a tenth as many walls, flown": [
    5000,
    (world, count) => {
      const wall = bv.Body({ kind: "static", shape: { kind: "circle", radius: 4 } });
      for (const { x, y } of spread(count / 10, 96))
        world.spawn(bv.Transform({ x, y: y + 16 }), wall);
      for (const at of spread(count, 32))
        world.spawn(bv.Transform(at), bv.Velocity({ x: 60 }), bv.Projectile({ range: 1e9 }));
      return () => bv.stepPhysics(world);
    },
  ],
  "Ground items, 100 searches for those in reach": [
    5000,
    (world, count) => {
      for (const at of spread(count, 32)) world.spawn(bv.Transform(at), ...items.parts("coin"));
      const holder = world.spawn(bv.Transform({ x: 300, y: 300 }), bv.Inventory());
      return () => Array.from({ length: 100 }, () => items.inReach(world, holder));
    },
  ],
  "Still walls, 100 restores and steps of 20 bodies among them": [
    1000,
    (world, count) => {
      const shape = { kind: "circle", radius: 10 };
      for (const at of spread(count, 40))
        world.spawn(bv.Transform(at), bv.Body({ kind: "static", shape }));
      for (const { x, y } of spread(20, -40))
        world.spawn(bv.Transform({ x: x - 100, y }), bv.Velocity({ y: 10 }), bv.Body({ shape }));
      const before = world.snapshot();
      // So many, since the first thousand in a process take ten times as long, whatever the world.
      return () => {
        for (let round = 0; round < 100; round++) {
          world.restore(before);
          bv.stepPhysics(world);
        }
      };
    },
  ],
  "Scene-graph nodes, all placed": [5000, (world, count) => placeTrees(world, count, true)],
  "Scene-graph nodes, still but for one": [5000, (world, count) => placeTrees(world, count, false)],
};

function placeTrees(world, count, all) {
  const ids = [];
  for (const [index, at] of spread(count, 8).entries()) {
    const parent = index % 10 === 0 ? [] : [bv.Parent({ id: ids[index - 1] })];
    ids.push(world.spawn(bv.Transform(at), ...parent));
  }
  const poses = new Poses(world);
  return () => {
    world.set(ids[9], bv.Transform, { x: world.random.between(0, 9) });
    poses.afterTick();
    for (const id of all ? ids : [ids[9]]) poses.at(id, 0.5);
  };
}

/** No world is let go, or it might be freed while another is being weighed. */
const kept = [];

function measure(count, fill) {
  const before = heapUsed();
  const work = fill(bv.createWorld(), count);
  kept.push(work);
  work();
  const bytes = heapUsed() - before;
  const times = Array.from({ length: 41 }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return { ms: median(times), bytes };
}

console.log(
  "| At ten times the | From | Time, ms | Memory | Bytes each |\n| --- | --- | --- | --- | --- |",
);
for (const [name, [count, fill]] of Object.entries(CASES)) {
  measure(count, fill);
  const [large, small] = [measure(10 * count, fill), measure(count, fill)];
  const times = `${small.ms.toFixed(2)} to ${large.ms.toFixed(2)} (${(large.ms / small.ms).toFixed(1)}×)`;
  console.log(
    `| ${name} | ${count} | ${times} | ${(large.bytes / small.bytes).toFixed(1)}× | ${Math.round(large.bytes / count / 10)} |`,
  );
}
