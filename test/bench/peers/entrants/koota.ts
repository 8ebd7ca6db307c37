import { createQuery, createWorld, getStore, trait } from "koota";
import * as work from "../work.ts";

const Position = trait({ x: 0, y: 0 });
const Velocity = trait({ x: 0, y: 0 });
const world = createWorld();
const moving = createQuery(Position, Velocity);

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
    checksum: () =>
      work.sum(world.query(moving).map((each) => each.get(Position).x + each.get(Position).y)),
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
