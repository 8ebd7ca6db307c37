import * as bv from "byvalue";
import { startGame } from "byvalue/browser";
import * as work from "../work.ts";

const Position = bv.component("position", { x: 0, y: 0 });
const Velocity = bv.component("velocity", { x: 0, y: 0 });

function stir(world) {
  work.stir((shape, key) => {
    const Other = bv.component(`other-${key}`, shape);
    const Step = bv.component(`step-${key}`, { [key]: 1 });
    return () => {
      const ids = work.times(100, () => world.spawn(Other({ ...shape }), Step({ [key]: 2 })));
      world.query(Other, Step).each((other, step) => {
        other[key] += step[key];
      });
      for (const id of world.query(Other))
        world.set(id, Other, { [key]: world.get(id, Other)[key] + world.read(id, Other, key) });
      for (const id of ids) world.despawn(id);
    };
  });
}

function entities() {
  const world = bv.createWorld();
  stir(world);
  return {
    world,
    spawn: (index) => world.spawn(Position(work.startOf(index)), Velocity(work.speedOf(index))),
    despawn: (id) => world.despawn(id),
    count: () => world.query(Position, Velocity).count(),
  };
}

function moveAll(world) {
  world.query(Position, Velocity).columns((count, position, velocity) => {
    for (let row = 0; row < count; row++) {
      position.x[row] += velocity.x[row];
      position.y[row] += velocity.y[row];
    }
  });
}

const total = (world) =>
  work.sum(
    [...world.query(Position)].map((id) => world.get(id, Position)).map(({ x, y }) => x + y),
  );

export function move(churn) {
  const all = entities();
  work.populate(all, churn);
  return { run: () => moveAll(all.world), checksum: () => total(all.world) };
}

function moveSome(move) {
  const { world, spawn } = entities();
  work.times(work.SOME, spawn);
  return { run: () => move(world), checksum: () => total(world) };
}

export const each = () =>
  moveSome((world) =>
    world.query(Position, Velocity).each((position, velocity) => {
      position.x += velocity.x;
      position.y += velocity.y;
    }),
  );

export const getAndSet = () =>
  moveSome((world) => {
    for (const id of world.query(Position, Velocity)) {
      const position = world.get(id, Position);
      const velocity = world.get(id, Velocity);
      world.set(id, Position, { x: position.x + velocity.x, y: position.y + velocity.y });
    }
  });

export const moveChurned = () => move(true);
export const spawn = () => work.spawnAndDespawn(entities());

export function read() {
  const all = entities();
  const { world } = all;
  const ids = work.handlesToRead(all);
  let sum = 0;
  return {
    run() {
      let seen = 0;
      for (let index = 0; index < ids.length; index++)
        seen += world.read(ids[index], Position, "x") ?? 0;
      sum += seen;
    },
    checksum: () => sum,
  };
}

export function snapshot() {
  const all = entities();
  work.populate(all);
  let taken;
  return {
    // Every column is written first, so the snapshot can share none with the one before.
    prepare: () => moveAll(all.world),
    run() {
      taken = all.world.snapshot();
    },
    checksum() {
      const copy = bv.createWorld();
      copy.restore(taken);
      return total(copy);
    },
  };
}

export function battle() {
  const world = bv.createWorld();
  const shape = { kind: "box", width: work.ACTOR_SIDE, height: work.ACTOR_SIDE };
  const fire = (at) =>
    world.spawn(
      bv.Transform(at),
      bv.Velocity({ x: work.BULLET_SPEED * 60 }),
      bv.Projectile({ range: 1e6 }),
    );
  for (const { x, y, speed } of work.times(work.ACTORS, work.actorOf))
    world.spawn(bv.Transform({ x, y }), bv.Velocity({ x: speed * 60 }), bv.Body({ shape }));
  for (const at of work.times(work.BULLETS, work.bulletOf)) fire(at);
  let hits = 0;
  return {
    run() {
      bv.stepPhysics(world);
      for (const _ of world.events(bv.Hit)) fire(work.replacementOf(hits++));
      // What a timeline does round each system.
      world.core.store.checkColumns();
      world.core.clearEvents();
    },
    checksum: () => hits,
  };
}

async function spritesMovedBy(system, Speed = Velocity, perTick = 1) {
  const { moved, checksum } = work.sumAfterMoves(() =>
    [...world.query(Speed)].map((id) => world.get(id, bv.Transform)),
  );
  function enter(world) {
    for (let index = 0; index < work.SOME; index++) {
      const [at, { x, y }] = [work.startOf(index), work.speedOf(index)];
      world.spawn(
        bv.Transform(at),
        Speed({ x: x * perTick, y: y * perTick }),
        bv.Sprite({ name: "dot" }),
      );
    }
    world.spawn(bv.Transform({ x: 320, y: 180 }), bv.Camera(work.SCREEN));
  }
  stir(bv.createWorld());
  const rewind = { seconds: 5, when: () => false };
  const scenes = { main: { enter, update: [system, moved] } };
  const app = await startGame({
    game: bv.defineGame({
      id: "sprites",
      version: 1,
      actions: {},
      state: [Velocity],
      rewind,
      scenes,
    }),
    sheets: [
      { image: work.spriteImage().toDataURL(), tileWidth: 2, tileHeight: 2, sprites: { dot: [0] } },
    ],
  });
  const { world } = app.timeline;
  return { checksum };
}

export const sprites = () =>
  spritesMovedBy((world) =>
    world.query(bv.Transform, Velocity).each((at, speed) => {
      at.x += speed.x;
      at.y += speed.y;
    }),
  );

export const spritesByVelocity = () => spritesMovedBy(bv.stepPhysics, bv.Velocity, 60);

export const spritesByHand = () =>
  spritesMovedBy((world) => {
    for (const id of world.query(bv.Transform, Velocity)) {
      const at = world.get(id, bv.Transform);
      const speed = world.get(id, Velocity);
      world.set(id, bv.Transform, { x: at.x + speed.x, y: at.y + speed.y });
    }
  });

export const stillSprites = () => spritesMovedBy(() => {});

function boxesIn(walls, boxes) {
  const world = bv.createWorld();
  const friction = work.FRICTION;
  const shape = { kind: "box", width: work.BOX_SIDE, height: work.BOX_SIDE };
  world.setResource(bv.Gravity, { y: work.GRAVITY });
  for (const { x, y, width, height } of walls)
    world.spawn(
      bv.Transform({ x, y }),
      bv.Body({ kind: "static", shape: { kind: "box", width, height }, friction }),
    );
  const ids = boxes.map((at) =>
    world.spawn(bv.Transform(at), bv.Velocity(), bv.Body({ shape, friction, rotates: true })),
  );
  return {
    step() {
      bv.stepPhysics(world);
      world.core.clearEvents();
    },
    places: () => ids.map((id) => world.get(id, bv.Transform)),
  };
}

export const pour = () => work.pourWith(boxesIn);
export const pyramid = () => work.pyramidWith(boxesIn);
