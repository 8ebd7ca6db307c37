import { addComponent, addEntity, createWorld, entityExists, query, removeEntity } from "bitecs";
import { createSnapshotDeserializer, createSnapshotSerializer } from "bitecs/serialization";
import * as work from "../work.ts";

const column = () => new Float64Array(work.MANY + 1);
const Position = { x: column(), y: column() };
const Velocity = { x: column(), y: column() };
const world = createWorld();

work.stir((shape, key) => {
  const Other = Object.fromEntries(Object.keys(shape).map((name) => [name, []]));
  return () => {
    const ids = work.times(100, () => addEntity(world));
    for (const id of ids) addComponent(world, id, Other);
    for (const id of query(world, [Other])) Other[key][id] = 1;
    for (const id of ids) removeEntity(world, id);
  };
});

const entities = {
  spawn(index) {
    const id = addEntity(world);
    const [at, speed] = [work.startOf(index), work.speedOf(index)];
    addComponent(world, id, Position);
    addComponent(world, id, Velocity);
    Position.x[id] = at.x;
    Position.y[id] = at.y;
    Velocity.x[id] = speed.x;
    Velocity.y[id] = speed.y;
    return id;
  },
  despawn: (id) => removeEntity(world, id),
  count: () => query(world, [Position, Velocity]).length,
};

function moveAll() {
  const ids = query(world, [Position, Velocity]);
  for (let index = 0; index < ids.length; index++) {
    const id = ids[index];
    Position.x[id] += Velocity.x[id];
    Position.y[id] += Velocity.y[id];
  }
}

const total = (source) =>
  work.sum([...query(source, [Position])].map((id) => Position.x[id] + Position.y[id]));

export function move(churn) {
  work.populate(entities, churn);
  return { run: moveAll, checksum: () => total(world) };
}

export const moveChurned = () => move(true);
export const spawn = () => work.spawnAndDespawn(entities);

export function read() {
  const ids = work.handlesToRead(entities);
  // It does not check, so stale values are zeroed beforehand to give the same sum.
  for (const id of ids) if (!entityExists(world, id)) Position.x[id] = 0;
  let sum = 0;
  return {
    run() {
      let seen = 0;
      for (let index = 0; index < ids.length; index++) seen += Position.x[ids[index]];
      sum += seen;
    },
    checksum: () => sum,
  };
}

export function snapshot() {
  work.populate(entities);
  const serialize = createSnapshotSerializer(world, [Position, Velocity]);
  let taken;
  return {
    prepare: moveAll,
    run() {
      taken = serialize();
    },
    checksum() {
      const copy = createWorld();
      Position.x.fill(0);
      createSnapshotDeserializer(copy, [Position, Velocity])(taken);
      return total(copy);
    },
  };
}
