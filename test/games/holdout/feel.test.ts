import { loadSheet, Transform } from "byvalue";
import { expect, test } from "vitest";
import { Bot } from "../../../src/games/holdout/bot/bot.ts";
import { startRun } from "../../../src/games/holdout/bot/play-run.ts";
import { lightFuse } from "../../../src/games/holdout/rules/combat/blasts.ts";
import { protect } from "../../../src/games/holdout/rules/combat/health.ts";
import { ENEMY_KINDS } from "../../../src/games/holdout/rules/enemies/kinds.ts";
import { spawnEnemy, spotFor } from "../../../src/games/holdout/rules/enemies/spawning.ts";
import { moveToArena } from "../../../src/games/holdout/rules/level/building.ts";
import { placeOf } from "../../../src/games/holdout/rules/motion.ts";
import { givePerk } from "../../../src/games/holdout/rules/perks/holding.ts";
import { PERK_NAMES } from "../../../src/games/holdout/rules/perks/perks.ts";
import { giveStock } from "../../../src/games/holdout/rules/player/outfitting.ts";
import { beginFinale, FINALE_TICKS } from "../../../src/games/holdout/rules/run/finale.ts";
import { Run } from "../../../src/games/holdout/rules/run/run.ts";
import { Clips, MOST_ENDLESS } from "../../../src/games/holdout/view/fight/clips.ts";
import { addFeel } from "../../../src/games/holdout/view/fight/feel.ts";
import { content, readAsset } from "../../content.ts";

const { frames, animations } = await loadSheet("sprites/holdout.json", readAsset);

/** A run with the fight's view on it, which notes what it is asked to show. */
function watch({ flashes = true, shake = true } = {}) {
  const timeline = startRun(content, 5);
  const { world } = timeline;
  const player = world.find("player");
  const seen = { names: new Set(), frame: [], leads: [] };
  const note = (picture) => {
    if (picture.name) seen.names.add(picture.name);
    seen.frame.push(picture);
  };
  const effects = {
    emit: note,
    draw: note,
    restyle: (_, look) => note(look),
    shake() {},
    lookAhead: (offset) => seen.leads.push(offset),
    poseOf: (id) => world.get(id, Transform),
  };
  const visible = { x: 0, y: 0, width: 1040, height: 585 };
  const app = { timeline, effects, visible, history: {}, players: [{ seat: 0, hasPointer: true }] };
  const view = addFeel({
    app,
    field: { nearest: (at) => at },
    settings: { value: { flashes, shake } },
  });
  const play = (ticks, input = () => ({})) => {
    for (let tick = 0; tick < ticks; tick++) {
      protect(world, player, 2);
      seen.frame = [];
      timeline.step(input());
      view.tick();
      view.frame(1000 / 60);
    }
  };
  const corpses = () => seen.frame.map(({ name }) => name).filter((name) => /-die/.test(name));
  const kill = (kind) => {
    const at = placeOf(world, spawnEnemy(world, kind, spotFor(world, kind)));
    lightFuse(world, at, { radius: 5, damage: 1e5 }, 2);
  };
  world.setResource(Run, { waitTicks: 9999 });
  return { timeline, world, player, seen, play, corpses, kill };
}

function brawl(settings) {
  const watched = watch(settings);
  const { timeline, world, player, play, kill } = watched;
  const bot = new Bot(5);
  for (const perk of PERK_NAMES) givePerk(world, player, perk);
  giveStock(
    world,
    player,
    ["rail-gun", "pistol"].map((kind) => ({ kind, count: 1 })),
    "arcing",
  );
  for (const kind of ENEMY_KINDS) spawnEnemy(world, kind, spotFor(world, kind));
  play(150, () => bot.play(timeline));
  play(40, () => ({ rewind: true }));
  play(50, () => bot.play(timeline));
  for (const kind of ENEMY_KINDS) kill(kind);
  play(10);
  beginFinale(world);
  play(FINALE_TICKS - 5);
  return watched.seen;
}

const GLARING = /^(?!player).*-flash$/;

test("a fight with every enemy and perk, and its finale, show only pictures that the sheet has", () => {
  const names = [...brawl().names];
  expect(names).toEqual(expect.arrayContaining(["echo-eyes", "shield", "ray", "core-die 3"]));
  expect(names.filter((name) => !frames[name] && !animations[name])).toEqual([]);
});

test("with flashes off, a death and a blast show no white body and no glare", () => {
  const glaring = (flashes) => {
    const { seen, play, kill } = watch({ flashes });
    kill("biter");
    play(30);
    return [...seen.names].filter((name) => name === "glow" || GLARING.test(name)).sort();
  };
  expect(glaring(true)).toEqual(["biter-flash", "glow"]);
  expect(glaring(false)).toEqual([]);
});

test("with shake off, the camera neither leads nor kicks", () => {
  const farthest = (shake) => {
    const { world, player, seen, play } = watch({ shake });
    giveStock(world, player, [{ kind: "shotgun", count: 1 }]);
    play(20, () => ({ fire: true }));
    return Math.max(...seen.leads.map(({ x, y }) => Math.hypot(x, y)));
  };
  expect(farthest(true)).toBeGreaterThan(10);
  expect(farthest(false)).toBe(0);
});

test("a corpse stays, until a rewind undoes its death", () => {
  const { play, corpses, kill } = watch();
  play(30);
  kill("biter");
  play(120);
  expect(corpses()).toEqual(["biter-die 3"]);
  play(130, () => ({ rewind: true }));
  expect(corpses()).toEqual([]);
});

test("a stalker's corpse outlasts a rewind past its death", () => {
  const { play, corpses, kill } = watch();
  play(30);
  kill("stalker");
  play(40);
  play(60, () => ({ rewind: true }));
  expect(corpses()).toEqual(["stalker-die 3"]);
});

test("corpses stay behind in the arena that is left", () => {
  const { world, play, corpses, kill } = watch();
  kill("ram");
  play(40);
  expect(corpses()).toEqual(["ram-die 3"]);
  moveToArena(world, 1);
  play(1);
  expect(corpses()).toEqual([]);
});

test("past the most endless clips, the oldest go", () => {
  const clips = new Clips();
  const drawn = [];
  for (let born = 0; born < MOST_ENDLESS + 3; born++)
    clips.add(born, Infinity, () => drawn.push(born));
  clips.keepFor(1000, false);
  clips.draw(1000);
  expect([drawn.length, drawn[0]]).toEqual([MOST_ENDLESS, 3]);
});
