import { World } from "miniplex";
import * as work from "../work.ts";

const world = new World();
const moving = world.with("position", "velocity").connect();

work.stir((shape, key) => {
  const others = world.with(key).connect();
  return () => {
    const all = work.times(100, () => world.add({ [key]: { ...shape } }));
    for (const each of others) each[key][key] += 1;
    for (const each of all) world.remove(each);
  };
});

const entities = {
  spawn: (index) => world.add({ position: work.startOf(index), velocity: work.speedOf(index) }),
  despawn: (entity) => world.remove(entity),
  count: () => moving.size,
};

function movingAll() {
  return {
    run() {
      for (const { position, velocity } of moving.entities) {
        position.x += velocity.x;
        position.y += velocity.y;
      }
    },
    checksum: () => work.sum(moving.entities.map(({ position }) => position.x + position.y)),
  };
}

export function move(churn) {
  work.populate(entities, churn);
  return movingAll();
}

export function each() {
  work.times(work.SOME, entities.spawn);
  return movingAll();
}

export const moveChurned = () => move(true);
export const spawn = () => work.spawnAndDespawn(entities);

export function read() {
  const all = work.handlesToRead(entities);
  let sum = 0;
  return {
    run() {
      let seen = 0;
      for (let index = 0; index < all.length; index++)
        if (world.has(all[index])) seen += all[index].position.x;
      sum += seen;
    },
    checksum: () => sum,
  };
}
