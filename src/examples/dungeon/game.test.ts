import { readFile } from "node:fs/promises";
import {
  createTimeline,
  direction,
  distance,
  loadMap,
  raycast,
  record,
  replay,
  type Timeline,
  Transform,
  type Vec,
} from "byvalue";
import { expect, test } from "vitest";
import { Ending, Gem, game, Health, Hero, Level, Slime } from "./game.ts";

type Play = Timeline<typeof game.actions>;

const map = await loadMap("dungeon.tmj", (path) =>
  readFile(new URL(`public/${path}`, import.meta.url)),
);
const begin = (): Play => createTimeline(game, { seed: 1, resources: [Level({ map })] });
const isOver = (play: Play): boolean => play.scenes.includes("end");

function heroAt({ world }: Play): Vec {
  const [hero] = world.query(Hero);
  const { x, y } = world.need(hero, Transform);
  return { x, y };
}

/** Heads for a cell. If `armed`, it digs its way, and turns on any slime that it sees. */
function walk(play: Play, column: number, row: number, armed = true): void {
  const { world } = play;
  const goal = { x: column * 48 + 24, y: row * 48 + 24 };
  for (let tick = 0; tick < 400 && !isOver(play) && distance(heroAt(play), goal) > 4; tick++) {
    const at = heroAt(play);
    const foe = [...world.query(Slime)]
      .map((id) => world.need(id, Transform))
      .find(
        (to) => armed && distance(at, to) < 200 && !raycast(world, at, to, { layers: ["wall"] }),
      );
    play.step({ move: direction(at, foe ?? goal), fire: foe !== undefined, dig: armed });
  }
}

test("every gem and then the stairs win, and the recording replays", () => {
  const play = begin();
  const recorder = record(play);
  const columns = [5, 3, 3, 1, 3, 11, 11, 12, 14, 14, 20, 20, 22, 20, 20, 23];
  const rows = [3, 4, 10, 11, 10, 10, 12, 12, 12, 9, 9, 2, 1, 2, 11, 11];
  for (const [index, column] of columns.entries()) walk(play, column, rows[index]);
  expect(play.world.query(Gem).count()).toBe(0);
  expect(play.world.resource(Ending).won).toBe(true);
  expect(replay(game, recorder.text()).firstMismatch).toBeNull();
});

test("earth is a wall until it is dug, and again after a rewind", () => {
  const play = begin();
  const isShut = (): boolean =>
    Boolean(raycast(play.world, { x: 168, y: 270 }, { x: 168, y: 330 }, { layers: ["wall"] }));
  expect(isShut()).toBe(true);
  walk(play, 3, 6);
  expect(isShut()).toBe(false);
  for (let tick = 0; tick < 60; tick++) play.step({ rewind: true });
  expect(isShut()).toBe(true);
});

test("one bolt hurts two slimes in a row", () => {
  const play = begin();
  walk(play, 3, 4, false);
  walk(play, 9, 4, false);
  play.step({ fire: true });
  const { world } = play;
  expect([...world.query(Slime)].filter((id) => world.need(id, Health).points < 10)).toHaveLength(
    2,
  );
});

test("standing among the slimes loses, and R begins anew", () => {
  const play = begin();
  walk(play, 3, 4, false);
  walk(play, 9, 4, false);
  for (let tick = 0; tick < 600; tick++) play.step();
  expect([isOver(play), play.world.resource(Ending).won]).toEqual([true, false]);
  play.step({ restart: true });
  expect([isOver(play), play.world.query(Gem).count()]).toEqual([false, 4]);
});
