import Matter from "matter-js";
import * as work from "../work.ts";

const { Bodies, Body, Composite, Engine, Events } = Matter;

export function battle() {
  const engine = Engine.create({ gravity: { x: 0, y: 0 } });
  const add = ({ x, y }, side, speed, options) => {
    const smooth = { frictionAir: 0, friction: 0, inertia: Infinity };
    const body = Bodies.rectangle(x, y, side, side, { ...smooth, ...options });
    Body.setVelocity(body, { x: speed, y: 0 });
    Composite.add(engine.world, body);
  };
  const fire = (at) =>
    add(at, 0.25, work.BULLET_SPEED, { isSensor: true, collisionFilter: { group: -1 } });
  for (const actor of work.times(work.ACTORS, work.actorOf))
    add(actor, work.ACTOR_SIDE, actor.speed);
  for (const at of work.times(work.BULLETS, work.bulletOf)) fire(at);
  const spent = [];
  Events.on(engine, "collisionStart", ({ pairs }) => {
    for (const { bodyA, bodyB, isSensor } of pairs)
      if (isSensor) spent.push(bodyA.isSensor ? bodyA : bodyB);
  });
  let hits = 0;
  return {
    run() {
      Engine.update(engine, 1000 / 60);
      // Spent bullets are used again, which is cheaper than removing them.
      for (const bullet of spent.splice(0)) Body.setPosition(bullet, work.replacementOf(hits++));
    },
    checksum: () => hits,
  };
}

function boxesIn(walls, boxes) {
  const engine = Engine.create({ gravity: { x: 0, y: work.GRAVITY / 1000 } });
  const rough = { friction: work.FRICTION, frictionAir: 0 };
  const bodies = boxes.map(({ x, y, rotation }) =>
    Bodies.rectangle(x, y, work.BOX_SIDE, work.BOX_SIDE, { ...rough, angle: rotation }),
  );
  const fixed = walls.map(({ x, y, width, height }) =>
    Bodies.rectangle(x, y, width, height, { ...rough, isStatic: true }),
  );
  Composite.add(engine.world, [...fixed, ...bodies]);
  return {
    step: () => void Engine.update(engine, 1000 / 60),
    places: () => bodies.map(({ position }) => position),
  };
}

export const pour = () => work.pourWith(boxesIn);
export const pyramid = () => work.pyramidWith(boxesIn);
