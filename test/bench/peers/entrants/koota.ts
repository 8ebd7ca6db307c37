import { createQuery, createWorld, getStore, trait } from "koota";
import * as work from "../work.ts";

const Position = trait({ x: 0, y: 0 });
const Velocity = trait({ x: 0, y: 0 });
const world = createWorld();
const moving = createQuery(Position, Velocity);

work.stir((shape, key) => {
  const Other = trait(shape);
  const Step = trait({ [key]: 1 });
  return () => {
    const all = work.times(100, () => world.spawn(Other({ ...shape }), Step({ [key]: 2 })));
    world.query(Other, Step).updateEach(([other, step]) => {
      other[key] += step[key];
    });
    for (const each of world.query(Other)) each.set(Other, { [key]: each.get(Other)[key] + 1 });
    for (const each of all) each.destroy();
  };
});

const total = () =>
  work.sum(world.query(moving).map((each) => each.get(Position).x + each.get(Position).y));

function moveSome(run) {
  work.times(work.SOME, entities.spawn);
  return { run, checksum: total };
}

export const each = () =>
  moveSome(() =>
    world.query(moving).updateEach(([position, velocity]) => {
      position.x += velocity.x;
      position.y += velocity.y;
    }),
  );

export const getAndSet = () =>
  moveSome(() => {
    for (const entity of world.query(moving)) {
      const position = entity.get(Position);
      const velocity = entity.get(Velocity);
      entity.set(Position, { x: position.x + velocity.x, y: position.y + velocity.y });
    }
  });

const entities = {
  spawn: (index) => world.spawn(Position(work.startOf(index)), Velocity(work.speedOf(index))),
  despawn: (entity) => entity.destroy(),
  count: () => world.query(moving).length,
};

export function move(churn) {
  work.populate(entities, churn);
  return {
    run: () =>
      world.query(moving).useStores(([position, velocity], all) => {
        for (let index = 0; index < all.length; index++) {
          const id = all[index].id();
          position.x[id] += velocity.x[id];
          position.y[id] += velocity.y[id];
        }
      }),
    checksum: total,
  };
}

export const moveChurned = () => move(true);
export const spawn = () => work.spawnAndDespawn(entities);

export function read() {
  const all = work.handlesToRead(entities);
  const { x } = getStore(world, Position);
  let sum = 0;
  return {
    run() {
      let seen = 0;
      for (let index = 0; index < all.length; index++)
        if (world.has(all[index])) seen += x[all[index].id()];
      sum += seen;
    },
    checksum: () => sum,
  };
}
