import { loadGame, saveGame, Transform, Weapon } from "byvalue";
import { expect, test } from "vitest";
import { Exploded } from "../../../src/games/holdout/rules/combat/blasts.ts";
import { hurt } from "../../../src/games/holdout/rules/combat/damage.ts";
import { Health } from "../../../src/games/holdout/rules/combat/health.ts";
import { Conjured } from "../../../src/games/holdout/rules/combat/shots.ts";
import { spawnEnemy } from "../../../src/games/holdout/rules/enemies/spawning.ts";
import { holdout } from "../../../src/games/holdout/rules/game.ts";
import { Perks } from "../../../src/games/holdout/rules/perks/holding.ts";
import { offerPerks } from "../../../src/games/holdout/rules/perks/offers.ts";
import { PERK_NAMES, PERKS } from "../../../src/games/holdout/rules/perks/perks.ts";
import { TRAIT_NAMES } from "../../../src/games/holdout/rules/perks/traits.ts";
import { Run } from "../../../src/games/holdout/rules/run/run.ts";
import { Tally } from "../../../src/games/holdout/rules/run/score.ts";
import { Meter } from "../../../src/games/holdout/rules/time/meter.ts";
import { Rare, spawnItem } from "../../../src/games/holdout/rules/weapons/loot.ts";
import { leaveLoot } from "../../../src/games/holdout/rules/weapons/supplies.ts";
import { sandbox } from "./sandbox.ts";

test("there are 24 perks or more: a third about time, a third about weapons, and most are more than a figure", () => {
  const all = Object.values(PERKS);
  const share = (test) => all.filter(test).length / all.length;
  expect(all.length).toBeGreaterThanOrEqual(24);
  for (const name of ["time", "weapons"])
    expect(share(({ family }) => family === name)).toBeGreaterThanOrEqual(1 / 3);
  expect(share(({ on }) => on)).toBeGreaterThan(0.5);
});

/** A short fight with all that a perk can wait for. Gives what came of it. */
function everything(prepare) {
  const box = sandbox();
  const { world, player, beside, give, run, timeline } = box;
  world.set(player, Health, { points: 500, most: 1000 });
  give("bullets", { count: 150 });
  const held = [give("pistol", { loaded: 3 }), give("rifle", { loaded: 12 })];
  const lying = spawnItem(world, "rifle", beside(20));
  prepare(box, [...held, lying]);
  const script = (tick) => ({
    fire: tick % 2 === 0,
    switch: tick === 90 || tick === 150,
    take: tick === 20,
    dash: tick === 200,
    melee: tick > 420,
    rewind: tick >= 260 && tick < 340,
  });
  const log = [];
  for (let tick = 0; tick < 560; tick++) {
    if (tick % 15 === 0 && !timeline.rewinding)
      spawnEnemy(
        world,
        tick % 90 === 0 ? "spitter" : "biter",
        beside(230 + (tick % 60), (tick % 45) * 3),
      );
    if (tick === 120) hurt(world, player, 5, "shot");
    if (tick === 345) world.set(player, Transform, beside(250, 120));
    run(1, script(tick));
    log.push(
      [...world.query(Health)].reduce((sum, id) => sum + world.read(id, Health, "points"), 0),
    );
  }
  const rounds = [...world.query(Weapon)].map((id) => world.read(id, Weapon, "loaded"));
  return JSON.stringify([log, rounds, timeline.resource(Meter).ticks]);
}

const plain = everything(() => {});

test("the same fight twice comes out the same", () => {
  expect(everything(() => {})).toBe(plain);
});

test("a collector finds more weapons, and more of them are rare", () => {
  const [without, collector] = [[], ["collector"]].map((names) => {
    const { world, player, beside, perk } = sandbox();
    perk(...names);
    world.setResource(Run, { wave: 5 });
    for (let kill = 0; kill < 2000; kill++)
      leaveLoot(world, { ...beside(99), by: player, via: "hand" }, "biter", false);
    return [world.query(Weapon).count(), world.query(Rare).count() / world.query(Weapon).count()];
  });
  for (const at of [0, 1]) expect(collector[at]).toBeGreaterThan(without[at] * 1.25);
});

test.each(PERK_NAMES.filter((name) => name !== "collector"))(
  "the perk %s changes a fight",
  (name) => {
    expect(everything(({ perk }) => perk(name))).not.toBe(plain);
  },
);

test.each(TRAIT_NAMES)("the trait %s changes a fight", (trait) => {
  const withTrait = ({ world }, weapons) => weapons.map((id) => world.add(id, Rare({ trait })));
  expect(everything(withTrait)).not.toBe(plain);
});

test("all perks at once, each as often as it goes, play on and can be saved", () => {
  let kept;
  everything((box) => {
    kept = box.timeline;
    for (const name of PERK_NAMES) box.perk(...Array(PERKS[name].most).fill(name));
  });
  expect(kept.world.resource(Tally).kills).toBeGreaterThan(10);
  expect(loadGame(holdout, saveGame(kept)).hash()).toBe(kept.hash());
});

test("perks stack and combine: with two encores, an echo plays thrice and leaves three parting gifts", () => {
  const { run, perk } = sandbox();
  perk("encore", "encore", "parting-gift");
  run(30);
  run(30, { rewind: true });
  expect(run(200, {}, Exploded).flat()).toHaveLength(3);
});

test("only a weapon that nobody has held counts as new, however often two are swapped", () => {
  const { world, player, beside, run, perk, health } = sandbox();
  perk("field-dressing");
  world.set(player, Health, { points: 10 });
  for (const kind of ["rifle", "shotgun"])
    spawnItem(world, kind, beside(kind === "rifle" ? 10 : 30));
  run(2, (tick) => ({ take: tick === 1 }));
  run(40, (tick) => ({ take: tick % 4 === 3 }));
  expect([world.resource(Tally).weaponsTaken, health()]).toEqual([
    2,
    10 + 2 * PERKS["field-dressing"].does[0].amount,
  ]);
});

test("a weapon that is left fires its own rounds, and then bursts", () => {
  const { world, player, beside, give, run, perk } = sandbox();
  perk("sentry", "booby-trap");
  world.set(player, Health, { points: 9999 });
  const rifle = give("rifle", { loaded: 4 });
  world.set(spawnEnemy(world, "biter", beside(300)), Health, { points: 9999 });
  expect(run(50, (tick) => ({ drop: tick === 0 }), Conjured).flat()).toHaveLength(4);
  expect([world.read(rifle, Weapon, "loaded"), run(200, {}, Exploded).flat().length]).toEqual([
    0, 1,
  ]);
});

test("a trait works only while its weapon is in hand", () => {
  const { world, give, run } = sandbox();
  give("pistol");
  world.add(give("rifle"), Rare({ trait: "forked" }));
  const extra = (input) =>
    run(12, (tick) => ({ ...input, fire: tick === 2 }), Conjured).flat().length;
  expect([extra({}), extra({ secondary: true })]).toEqual([2, 0]);
});

test("an offer has one perk of each family, and never one that is held as often as it goes", () => {
  const { world, player, run } = sandbox();
  const total = PERK_NAMES.reduce((sum, name) => sum + PERKS[name].most, 0);
  offerPerks(world);
  expect(world.read(player, Perks, "offer").map((name) => PERKS[name].family)).toEqual([
    "time",
    "weapons",
    "combat",
  ]);
  run(1, { choose: { index: 3 } });
  expect(world.read(player, Perks, "taken")).toEqual([]);
  for (let round = 0; round < total + 5; round++) {
    run(1, { choose: { index: 0 } });
    offerPerks(world);
  }
  const { taken, offer } = world.get(player, Perks);
  expect([taken.length, offer]).toEqual([total, []]);
});
