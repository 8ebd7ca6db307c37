import { ColliderDesc, init, RigidBodyDesc, World } from "@dimforge/rapier2d-compat";
import * as work from "../work.ts";

await init();

const METRE = work.BOX_SIDE;
let world;

function boxesIn(walls, boxes) {
  world?.free();
  world = new World({ x: 0, y: work.GRAVITY / METRE });
  const add = (kind, { x, y, rotation = 0 }, width, height) => {
    const body = world.createRigidBody(
      kind.setTranslation(x / METRE, y / METRE).setRotation(rotation),
    );
    world.createCollider(
      ColliderDesc.cuboid(width / METRE / 2, height / METRE / 2).setFriction(work.FRICTION),
      body,
    );
    return body;
  };
  for (const wall of walls) add(RigidBodyDesc.fixed(), wall, wall.width, wall.height);
  const bodies = boxes.map((at) => add(RigidBodyDesc.dynamic(), at, METRE, METRE));
  return {
    step: () => world.step(),
    places: () =>
      bodies.map((body) => body.translation()).map(({ x, y }) => ({ x: x * METRE, y: y * METRE })),
  };
}

export const pour = () => work.pourWith(boxesIn);
export const pyramid = () => work.pyramidWith(boxesIn);
