// Moments of a run, built in Node as saves, for a page to open.
import { Camera, saveGame, Transform } from "byvalue";
import { startRun } from "../../src/games/holdout/bot/play-run.ts";
import { hurt } from "../../src/games/holdout/rules/combat/damage.ts";
import { Health, NOBODY } from "../../src/games/holdout/rules/combat/health.ts";
import { spawnEnemy, spotFor } from "../../src/games/holdout/rules/enemies/spawning.ts";
import { moveToArena } from "../../src/games/holdout/rules/level/building.ts";
import { openSpots } from "../../src/games/holdout/rules/level/paths.ts";
import { placeOf } from "../../src/games/holdout/rules/motion.ts";
import { givePerk } from "../../src/games/holdout/rules/perks/holding.ts";
import { offerPerks } from "../../src/games/holdout/rules/perks/offers.ts";
import { PERK_NAMES } from "../../src/games/holdout/rules/perks/perks.ts";
import { Lesson } from "../../src/games/holdout/rules/player/lessons.ts";
import { giveStock } from "../../src/games/holdout/rules/player/outfitting.ts";
import { Run } from "../../src/games/holdout/rules/run/run.ts";
import { Chain, Tally } from "../../src/games/holdout/rules/run/score.ts";
import { Meter } from "../../src/games/holdout/rules/time/meter.ts";
import { Rare, spawnItem } from "../../src/games/holdout/rules/weapons/loot.ts";
import { content } from "../content.ts";
import { choose, drop, frames, holdFrames, until } from "./pages.ts";

const ARMS = [
  { kind: "machine-pistol", count: 1 },
  { kind: "shotgun", count: 1 },
  { kind: "bullets", count: 120 },
  { kind: "medkit", count: 1 },
];

/** Puts the player on the open spot that lies furthest in a direction, with the camera at rest there. */
function stand(world, player, [x, y]) {
  const spots = openSpots(world, placeOf(world, player), 14);
  const [spot] = spots.toSorted((a, b) => (b.x - a.x) * x + (b.y - a.y) * y);
  for (const id of [player, ...world.query(Camera)]) world.set(id, Transform, spot);
}

/** A save and its hash. `underfoot` is a weapon's kind and its trait, and `perks` is how many are held. */
export function moment({
  run = {},
  arena = 0,
  towards,
  enemies = [],
  underfoot,
  perks = 0,
  offers = 0,
  lesson = "done",
  tally = {},
  chain = 0,
  meter = 200,
  health,
  wound = 0,
} = {}) {
  const timeline = startRun(content, 3, "normal");
  const { world } = timeline;
  const player = world.find("player");
  if (arena > 0) moveToArena(world, arena);
  if (towards) stand(world, player, towards);
  giveStock(world, player, ARMS);
  for (let held = 0; held < perks; held++)
    givePerk(world, player, PERK_NAMES[(Math.max(0, held - 1) * 11) % PERK_NAMES.length]);
  for (let owed = 0; owed < offers; owed++) offerPerks(world);
  world.setResource(Run, { phase: "breather", wave: 1, waitTicks: 280, ...run });
  world.setResource(Lesson, { step: lesson });
  world.setResource(Tally, tally);
  world.setResource(Chain, { links: chain, ticks: 150 });
  if (health) world.set(player, Health, { points: health });
  for (const kind of enemies) {
    const id = spawnEnemy(world, kind, spotFor(world, kind, placeOf(world, player)));
    if (wound) hurt(world, id, wound * world.need(id, Health).most, "blast", NOBODY);
  }
  if (underfoot) {
    const [kind, trait] = underfoot;
    const weapon = spawnItem(world, kind, placeOf(world, player));
    if (trait) world.add(weapon, Rare({ trait }));
  }
  timeline.setResource(Meter, { ticks: meter });
  timeline.step({});
  return { save: saveGame(timeline), hash: timeline.hash() };
}

/** Drops a save on the page, and plays on from it. */
export async function playFrom(page, { save, hash }) {
  await drop(page, { "moment.json": save });
  await until(page, (now, wanted) => now.hash === wanted, hash);
  await frames(page, 30);
  await choose(page, "Resume");
}

/** Leaves a save as the browser's own autosave, and continues from it. The page must be on the title. */
export async function continueFrom(page, { save, hash }) {
  await page.evaluate(async (text) => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener("success", resolve));
    const { result } = (await done(indexedDB.open("byvalue.holdout"))).target;
    const slot = { key: "k", name: null, savedAt: 1, revision: "r", text, previous: null };
    await done(result.transaction("saves", "readwrite").objectStore("saves").put(slot, "k"));
  }, save);
  await page.reload();
  await choose(page, "Continue");
  await until(page, (now, wanted) => now.hash === wanted, hash);
  await holdFrames(page);
  await frames(page);
  await choose(page, "Resume");
}
