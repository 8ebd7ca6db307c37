import { Box, World } from "planck";
import * as work from "../work.ts";

const METRE = work.BOX_SIDE;
const inMetres = ({ x, y }) => ({ x: x / METRE, y: y / METRE });

function boxesIn(walls, boxes) {
  const world = new World({ gravity: inMetres({ x: 0, y: work.GRAVITY }) });
  const add = (type, at, width, height) => {
    const body = world.createBody({ type, position: inMetres(at), angle: at.rotation ?? 0 });
    body.createFixture(new Box(width / METRE / 2, height / METRE / 2), {
      density: 1,
      friction: work.FRICTION,
    });
    return body;
  };
  for (const wall of walls) add("static", wall, wall.width, wall.height);
  const bodies = boxes.map((at) => add("dynamic", at, METRE, METRE));
  return {
    step: () => world.step(1 / 60),
    places: () =>
      bodies.map((body) => body.getPosition()).map(({ x, y }) => ({ x: x * METRE, y: y * METRE })),
  };
}

export const pour = () => work.pourWith(boxesIn);
export const pyramid = () => work.pyramidWith(boxesIn);
