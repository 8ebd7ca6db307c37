import { Camera, createRandom, createTimeline, Transform, Weapon } from "byvalue";
import { expect, test } from "vitest";
import { Bot } from "../../../src/games/holdout/bot/bot.ts";
import { startRun } from "../../../src/games/holdout/bot/play-run.ts";
import { lightFuse } from "../../../src/games/holdout/rules/combat/blasts.ts";
import { Health } from "../../../src/games/holdout/rules/combat/health.ts";
import { Content } from "../../../src/games/holdout/rules/content.ts";
import { Enemy } from "../../../src/games/holdout/rules/enemies/enemy.ts";
import { ENEMIES } from "../../../src/games/holdout/rules/enemies/kinds.ts";
import { spawnEnemy } from "../../../src/games/holdout/rules/enemies/spawning.ts";
import { holdout } from "../../../src/games/holdout/rules/game.ts";
import { moveToArena } from "../../../src/games/holdout/rules/level/building.ts";
import { Level } from "../../../src/games/holdout/rules/level/level.ts";
import { placeOf } from "../../../src/games/holdout/rules/motion.ts";
import { Perks } from "../../../src/games/holdout/rules/perks/holding.ts";
import { KIT_NAMES, KITS } from "../../../src/games/holdout/rules/player/kits.ts";
import { Lesson } from "../../../src/games/holdout/rules/player/lessons.ts";
import { SPEED } from "../../../src/games/holdout/rules/player/moving.ts";
import { kitsEarned } from "../../../src/games/holdout/rules/player/outfitting.ts";
import { FinaleBurst } from "../../../src/games/holdout/rules/run/finale.ts";
import { Run } from "../../../src/games/holdout/rules/run/run.ts";
import { CHAIN, Chain, Tally } from "../../../src/games/holdout/rules/run/score.ts";
import { Setup } from "../../../src/games/holdout/rules/run/setup.ts";
import { furyOf } from "../../../src/games/holdout/rules/run/stragglers.ts";
import { enemiesOf, waveNumbered } from "../../../src/games/holdout/rules/run/waves.ts";
import { Echo } from "../../../src/games/holdout/rules/time/echoes.ts";
import { items } from "../../../src/games/holdout/rules/weapons/arsenal.ts";
import { Landed } from "../../../src/games/holdout/rules/weapons/supplies.ts";
import { content } from "../../content.ts";
import { sandbox } from "./sandbox.ts";

function hold(timeline, ticks, input) {
  for (let tick = 0; tick < ticks; tick++) timeline.step(input);
}

test.each([1, 2, 3])(
  "in its first minute the bot has ten enemies on screen, and is taught the echo (seed %i)",
  (seed) => {
    const timeline = startRun(content, seed);
    const { world } = timeline;
    const bot = new Bot(seed, false);
    const steps = new Set();
    let [most, heldTicks] = [0, 0];
    for (let tick = 0; tick < 3600 && !(steps.has("done") && most >= 10); tick++) {
      // It rewinds only when it is told to.
      if (world.resource(Lesson).step === "rewind" && !steps.has("rewind")) heldTicks = 60;
      steps.add(world.resource(Lesson).step);
      timeline.step(
        heldTicks-- > 0 ? { rewind: true } : { ...bot.play(timeline), dash: steps.has("dash") },
      );
      const camera = placeOf(world, world.query(Camera).first());
      const shown = [...world.query(Enemy)]
        .map((id) => placeOf(world, id))
        .filter(({ x, y }) => Math.abs(x - camera.x) < 520 && Math.abs(y - camera.y) < 292);
      most = Math.max(most, shown.length);
    }
    expect(most).toBeGreaterThanOrEqual(10);
    expect([...steps].slice(-5)).toEqual(["fight", "rewind", "echo", "dash", "done"]);
  },
);

test("the seed decides what a wave holds, and each wave without a boss holds more than the last", () => {
  const kindsIn = (wave, seed) => enemiesOf(wave, createRandom(seed));
  const biters = [1, 2, 3, 4, 5, 6].map(
    (seed) => kindsIn(7, seed).filter((kind) => kind === "biter").length,
  );
  expect(kindsIn(7, 1)).toEqual(kindsIn(7, 1));
  expect(Math.max(...biters)).toBeGreaterThan(1.5 * Math.min(...biters));
  const budgets = [1, 2, 3, 4, 6, 7, 8, 9].map((wave) => waveNumbered(wave).budget);
  expect(budgets).toEqual([...new Set(budgets)].sort((a, b) => a - b));
});

function lastEnemies(wave = 2) {
  const box = sandbox();
  box.world.setResource(Run, { phase: "fight", wave });
  box.world.set(box.player, Health, { points: 1e6 });
  return box;
}

test("the last enemies grow faster than the player, and the wave ends even if nobody can hurt them", () => {
  const { timeline, world, beside } = lastEnemies();
  const biters = [200, 260].map((x) => spawnEnemy(world, "biter", beside(x)));
  hold(timeline, 20 * 60);
  expect(ENEMIES.biter.speed * (1 + furyOf(world))).toBeGreaterThan(SPEED);
  hold(timeline, 20 * 60);
  expect([biters.filter((id) => world.alive(id)), world.resource(Run).phase]).toEqual([
    [],
    "breather",
  ]);
});

test("a player with nothing to shoot in a boss fight is sent a weapon", () => {
  const { world, beside, run } = lastEnemies(5);
  spawnEnemy(world, "warden", beside(250));
  expect(run(10 * 60, {}, Landed).flat()).toHaveLength(1);
  expect(world.query(Weapon, Transform).count()).toBeGreaterThan(0);
});

test("the run waits for the choice of a perk, which no rewind undoes", () => {
  const { timeline, world, player } = lastEnemies();
  hold(timeline, 900);
  const { offer } = world.get(player, Perks);
  expect([offer.length, world.resource(Run).wave]).toEqual([3, 2]);
  timeline.step({ choose: { index: 1 } });
  hold(timeline, 30);
  hold(timeline, 200, { rewind: true });
  hold(timeline, 400);
  expect([world.read(player, Perks, "taken"), world.resource(Run).wave]).toEqual([[offer[1]], 3]);
});

test("a chain of kills multiplies the score, is halved by a wound, and runs out", () => {
  const { world, player, beside, run } = sandbox();
  world.set(player, Health, { points: 1e6 });
  for (let each = 0; each < 2 * CHAIN.links; each++)
    spawnEnemy(world, "biter", beside(120 + (each % 4) * 30, Math.floor(each / 4) * 30));
  lightFuse(world, beside(165, 45), { radius: 90, damage: 200, by: player }, 1);
  run(2);
  expect(world.resource(Tally).score).toBe(10 * (CHAIN.links - 1) + 20 * CHAIN.links + 30);
  spawnEnemy(world, "biter", beside(60));
  while (world.resource(Tally).damageTaken === 0) run(1);
  expect(world.resource(Chain).links).toBe(CHAIN.links);
  run(CHAIN.ticks);
  expect(world.resource(Chain).links).toBe(0);
});

test("the Core's fall is a finale in which its army falls too, then the win, and then endless play in another arena", () => {
  const timeline = startRun(content, 1);
  const { world } = timeline;
  moveToArena(world, 2);
  const player = world.find("player");
  const home = placeOf(world, player);
  world.setResource(Run, { wave: 10, phase: "fight", queue: ["ram", "ram"] });
  for (const x of [40, 80, 120]) spawnEnemy(world, "biter", { ...home, x: home.x + x });
  let bursts = 0;
  while (timeline.scenes.length === 1 && timeline.ticks < 1000) {
    timeline.step();
    bursts += world.events(FinaleBurst).length;
  }
  expect([
    timeline.scenes,
    world.query(Enemy).count(),
    world.read(player, Health, "points"),
  ]).toEqual([["arena", "won"], 0, 100]);
  expect(bursts).toBeGreaterThan(10);
  timeline.step({ goOn: {} });
  timeline.step({ choose: { index: 0 } });
  hold(timeline, 1260);
  expect([world.resource(Run).wave, world.resource(Level).arena]).toEqual([11, 0]);
});

test.each(KIT_NAMES.slice(1))(
  "the kit %s is earned by play, and starts a run armed and with its perk",
  (kit) => {
    const { world } = createTimeline(holdout, {
      scene: "arena",
      resources: [Content(content), Setup({ kit })],
    });
    const player = world.find("player");
    const {
      stock,
      perks,
      earnedBy: { count, least },
    } = KITS[kit];
    expect([
      items.active(world, player).kind,
      world.read(player, Perks, "taken"),
      kitsEarned(world),
    ]).toEqual([stock[0].kind, perks, []]);
    world.setResource(count === "wave" ? Run : Tally, { [count]: least });
    expect(kitsEarned(world)).toEqual([kit]);
  },
);

test("the fight behind the title goes on, with echoes, and stays small", () => {
  const timeline = createTimeline(holdout, { scene: "title", resources: [Content(content)] });
  const bot = new Bot(0);
  let echoTicks = 0;
  for (let tick = 0; tick < 2400; tick++) {
    timeline.step(bot.play(timeline));
    echoTicks += Math.sign(timeline.world.query(Echo).count());
  }
  expect([timeline.scenes, timeline.world.query(Enemy).count() <= 10]).toEqual([["title"], true]);
  expect(echoTicks).toBeGreaterThan(400);
});
