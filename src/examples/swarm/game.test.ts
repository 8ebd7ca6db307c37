import { createTimeline, direction, distance, Transform, type Vec } from "byvalue";
import { expect, test } from "vitest";
import { FLIES, Fly, game, JAR, Lamp, Night } from "./game.ts";

function playOut(route: Vec[]): string {
  // Without the rewind, which only the page needs.
  const timeline = createTimeline({ ...game, rewind: undefined });
  const { world } = timeline;
  expect(world.query(Fly).count()).toBe(FLIES);
  for (let stop = 0; world.resource(Night).state === "on"; ) {
    const [lamp] = world.query(Lamp);
    const at = world.need(lamp, Transform);
    const goal = route[stop % route.length];
    if (distance(at, goal) < 10) stop++;
    timeline.step({ move: direction(at, goal) });
  }
  return world.resource(Night).state;
}

test("two sweeps of the meadow fill the jar, and a lamp that stays among the flies feeds the bats", () => {
  const linger = [JAR, { x: JAR.x - 40, y: JAR.y }, JAR, { x: JAR.x, y: JAR.y + 40 }, JAR];
  const sweep = (y: number): Vec[] => [
    { x: -250, y },
    { x: 480, y },
    { x: 480, y: y / 6 },
    { x: -250, y: y / 6 },
    ...linger,
  ];
  expect(playOut([...sweep(-220), ...sweep(220)])).toBe("won");
  expect(playOut([{ x: 200, y: 0 }])).toBe("lost");
});
