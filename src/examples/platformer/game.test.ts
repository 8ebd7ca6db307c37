import { readFile } from "node:fs/promises";
import {
  createTimeline,
  type Id,
  loadMap,
  record,
  replay,
  type TileMap,
  Transform,
  Walker,
} from "byvalue";
import { expect, test } from "vitest";
import { FIRST_MAP, game, Level, Run } from "./game.ts";

const load = (path: string): Promise<TileMap> =>
  loadMap(path, (file) => readFile(new URL(`public/${file}`, import.meta.url)));

async function start() {
  const timeline = createTimeline(game, { resources: [Level({ map: await load(FIRST_MAP) })] });
  const { world } = timeline;
  const hero = (): Id => world.find("hero") ?? expect.unreachable();
  const hold = (x: number, until: () => boolean): void => {
    for (let tick = 0; tick < 600 && !until(); tick++) timeline.step({ move: { x, y: 0 } });
  };
  const runTo = (x: number): void => hold(1, () => world.need(hero(), Transform).x >= x);
  const jump = (): void => {
    timeline.step({ jump: true });
    hold(1, () => world.need(hero(), Walker).ground !== null);
  };
  const waitForLift = (axis: "x" | "y", place: number): void =>
    hold(
      0,
      () =>
        Math.abs(world.need(world.find("lift") ?? expect.unreachable(), Transform)[axis] - place) <
        2,
    );
  return { timeline, world, hold, runTo, jump, waitForLift };
}

test("both levels can be won, and the recording replays without their files", async () => {
  const { timeline, world, hold, runTo, jump, waitForLift } = await start();
  const recorder = record(timeline);
  runTo(460);
  jump();
  runTo(630);
  waitForLift("x", 752);
  jump();
  waitForLift("x", 880);
  jump();
  hold(1, () => world.resource(Run).wanted !== "");
  expect(world.resource(Run).wanted).toBe("ridge.tmx");

  timeline.step({ arrive: { map: await load("ridge.tmx") } });
  hold(0, () => world.resource(Run).wanted === "");
  runTo(350);
  jump();
  runTo(630);
  waitForLift("y", 358);
  jump();
  waitForLift("y", 198);
  runTo(770);
  jump();
  runTo(1060);
  jump();
  hold(1, () => world.resource(Run).state !== "playing");
  expect(world.resource(Run).state).toBe("won");
  expect(replay(game, recorder.text()).firstMismatch).toBeNull();
});

test("the spikes lose the game, and a rewind takes that back", async () => {
  const { timeline, world, hold } = await start();
  hold(1, () => world.resource(Run).state !== "playing");
  expect(world.resource(Run).state).toBe("lost");
  for (let tick = 0; tick < 10; tick++) timeline.step({ rewind: true });
  expect(world.resource(Run).state).toBe("playing");
});
