// Scripted games that both Node and the browser run, to compare their hashes.

import {
  atan2,
  Body,
  cos,
  createTimeline,
  createWorld,
  Gravity,
  sin,
  stepPhysics,
  Transform,
  Velocity,
} from "byvalue";
import { Health } from "../src/games/holdout/rules/combat/health.ts";
import { Content } from "../src/games/holdout/rules/content.ts";
import { holdout } from "../src/games/holdout/rules/game.ts";
import { Run } from "../src/games/holdout/rules/run/run.ts";
import { items } from "../src/games/holdout/rules/weapons/arsenal.ts";

/** Input that depends on the tick alone: wandering, sweeping the aim, and using every button. */
export function scriptedInput(tick) {
  return {
    move: { x: cos(tick / 47), y: sin(tick / 31) },
    aim: { x: 600 + 500 * cos(tick / 19), y: 360 + 500 * sin(tick / 19) },
    fire: tick % 40 < 12,
    take: tick % 53 === 0,
    reload: tick % 311 === 0,
    dash: tick % 171 === 0,
    switch: tick % 217 === 0,
    choose: tick % 97 === 0 ? { index: tick % 3 } : null,
  };
}

/** The arena, with a player who is armed and hard to kill. */
export function startFight(content, seed) {
  const timeline = createTimeline(holdout, { seed, scene: "arena", resources: [Content(content)] });
  const { world } = timeline;
  const player = world.find("player");
  world.set(player, Health, { points: 1_000_000 });
  world.setResource(Run, { wave: 1, waitTicks: 0 });
  for (const parts of [
    items.parts("pistol"),
    items.parts("rifle"),
    items.parts("bullets", { count: 150 }),
  ]) {
    items.take(world, player, world.spawn(...parts));
  }
  return timeline;
}

export function fightHashes(content, seed, ticks) {
  const timeline = startFight(content, seed);
  const hashes = [];
  for (let tick = 1; tick <= ticks; tick++) {
    timeline.step(scriptedInput(tick));
    if (tick % 60 === 0) hashes.push(timeline.hash());
  }
  return hashes;
}

/** Boxes and triangles that tumble into a pit. */
export function tumblingWorld() {
  const world = createWorld({ seed: 5 });
  world.setResource(Gravity, { y: 900 });
  for (const [x, y, width, height] of [
    [0, 220, 400, 40],
    [-180, 0, 40, 600],
    [180, 0, 40, 600],
  ]) {
    world.spawn(
      Transform({ x, y }),
      Body({ kind: "static", shape: { kind: "box", width, height }, friction: 0.5 }),
    );
  }
  const triangle = {
    kind: "polygon",
    points: [
      { x: -15, y: 10 },
      { x: 15, y: 10 },
      { x: 0, y: -20 },
    ],
  };
  for (let index = 0; index < 24; index++) {
    world.spawn(
      Transform({
        x: world.random.between(-120, 120),
        y: 150 - index * 18,
        rotation: atan2(index, 7),
      }),
      Velocity({ spin: world.random.between(-4, 4) }),
      Body({
        shape: index % 3 ? { kind: "box", width: 30, height: 20 } : triangle,
        rotates: true,
        friction: 0.3,
        bounce: 0.1,
      }),
    );
  }
  return world;
}

export function tumblingHash(ticks) {
  const world = tumblingWorld();
  for (let tick = 0; tick < ticks; tick++) stepPhysics(world);
  return world.hash();
}

export function hashesAhead(timeline, ticks) {
  return Array.from(
    { length: ticks },
    () => timeline.step(scriptedInput(timeline.ticks)) ?? timeline.hash(),
  );
}
