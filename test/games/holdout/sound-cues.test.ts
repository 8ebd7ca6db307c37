import { createTimeline, Transform } from "byvalue";
import { expect, test } from "vitest";
import { Bot } from "../../../src/games/holdout/bot/bot.ts";
import { startRun } from "../../../src/games/holdout/bot/play-run.ts";
import { Content } from "../../../src/games/holdout/rules/content.ts";
import { Enemy } from "../../../src/games/holdout/rules/enemies/enemy.ts";
import { spawnEnemy } from "../../../src/games/holdout/rules/enemies/spawning.ts";
import { holdout } from "../../../src/games/holdout/rules/game.ts";
import { HAZARD_KINDS } from "../../../src/games/holdout/rules/level/hazards.ts";
import { Level } from "../../../src/games/holdout/rules/level/level.ts";
import { Player } from "../../../src/games/holdout/rules/player/player.ts";
import { Run } from "../../../src/games/holdout/rules/run/run.ts";
import { Scored } from "../../../src/games/holdout/rules/run/score.ts";
import { soundEvents } from "../../../src/games/holdout/view/sound/cues.ts";
import { MUSIC, SOUNDS, TUNES } from "../../../src/games/holdout/view/sound/files.ts";
import { mixOf } from "../../../src/games/holdout/view/sound/mix.ts";
import { playSounds } from "../../../src/games/holdout/view/sound/play.ts";
import { content } from "../../content.ts";

/** Gives all that sounds in so many ticks or until a perk is taken, with the window round the player. */
function listen(timeline, ticks, inputOf) {
  const heard = [];
  const app = {
    timeline,
    players: [{ seat: 0 }],
    playSound: (name, options) => heard.push({ name, ...options }),
  };
  const view = playSounds(app);
  for (let tick = 0; tick < ticks && !heard.some(({ name }) => name === "perk"); tick++) {
    timeline.step(inputOf(timeline, tick));
    const [player] = timeline.world.query(Player);
    const { x, y } = player ? timeline.world.need(player, Transform) : { x: 0, y: 0 };
    app.visible = { x: x - 520, y: y - 292, width: 1040, height: 585 };
    view.tick();
  }
  return heard;
}
const namesOf = (heard) => [...new Set(heard.map(({ name }) => name))];

function byBot() {
  const bot = new Bot(1);
  return (timeline) => bot.play(timeline);
}

test("the first wave sounds kills, the chain and a perk, and nothing that has no file", () => {
  const names = namesOf(listen(startRun(content, 1), 80 * 60, byBot()));
  expect(names).toEqual(expect.arrayContaining(["wave", "link", "cleared", "offer", "perk"]));
  expect(names.filter((name) => !SOUNDS[name])).toEqual([]);
});

test("a rewind whirs, and its echo is heard to come and to go", () => {
  const heard = listen(startRun(content, 1), 300, (_, tick) => ({
    rewind: tick >= 120 && tick < 180,
  }));
  expect(namesOf(heard)).toEqual(["rewind", "echo", "echo-end"]);
});

test("the fight behind the title is quiet and has no tunes", () => {
  const timeline = createTimeline(holdout, { scene: "title", resources: [Content(content)] });
  const heard = listen(timeline, 15 * 60, byBot());
  expect(heard.length).toBeGreaterThan(10);
  expect(heard.filter(({ name, volume }) => volume > 0.15 || TUNES.includes(name))).toEqual([]);
  expect(Object.keys(mixOf(timeline, false))).toEqual(["calm"]);
});

test("each link of a chain is higher than the last, until the multiplier rises", () => {
  const heard = [2, 3, 4, 5, 6, 7, 8].map((links) => {
    const cues = [];
    const world = { events: (type) => (type === Scored ? [{ links }] : []) };
    soundEvents(
      world,
      () => false,
      (name, _volume, _at, pitch) => cues.push({ name, pitch }),
    );
    return cues[0];
  });
  expect(heard.pop().name).toBe("chain-up");
  for (const [at, { pitch }] of heard.slice(1).entries())
    expect(pitch).toBeGreaterThan(heard[at].pitch);
});

test("each hazard has a sound and a warning", () => {
  const names = HAZARD_KINDS.flatMap((kind) => [kind, `${kind}-warn`]);
  expect(names.filter((name) => !SOUNDS[name])).toEqual([]);
});

test("the music has the arena's own lead, drums only in a fight, and more for a boss and its second phase", () => {
  const timeline = startRun(content, 1);
  const { world } = timeline;
  const playing = (paused = false) => {
    const mix = mixOf(timeline, paused);
    return Object.keys(MUSIC).filter((name) => mix[name] > 0);
  };
  expect(playing()).toEqual(["calm", "yard"]);
  world.setResource(Run, { phase: "fight" });
  world.setResource(Level, { arena: 2 });
  expect([playing(), playing(true)]).toEqual([["calm", "fight", "reactor"], ["calm"]]);
  const boss = spawnEnemy(world, "core", { x: 300, y: 300 });
  const first = mixOf(timeline, false).boss;
  world.set(boss, Enemy, { raging: true });
  expect(first).toBeGreaterThan(0);
  expect(mixOf(timeline, false).boss).toBeGreaterThan(first);
});
