import { Hit, stepPhysics, Transform, Weapon } from "byvalue";
import { expect, test } from "vitest";
import { between, forAll } from "../../property.ts";
import { armoury, items } from "./armoury.ts";

test("an automatic weapon fires at its rate until it is empty", () => {
  const { world, holder, give, wait } = armoury();
  give("bow", { loaded: 2 });
  const results = Array.from(
    { length: 7 },
    () => wait(1) ?? items.fire(world, holder, { angle: 0, held: true }).reason ?? "shot",
  );
  expect(results).toEqual(["shot", "cooling", "cooling", "shot", "cooling", "cooling", "empty"]);
});

test("any other weapon needs a new pull of the trigger", () => {
  const { world, holder, give } = armoury();
  expect(items.fire(world, holder, { angle: 0 }).reason).toBe("no-weapon");
  give("sling");
  expect(items.fire(world, holder, { angle: 0, held: true }).reason).toBe("not-automatic");
});

test("pellets cover the cone, for one round", () => {
  const { world, holder, give } = armoury();
  const fan = give("fan");
  const { projectiles } = items.fire(world, holder, { angle: 1 });
  expect(
    projectiles.map((id) => Math.floor((world.read(id, Transform, "rotation") - 0.8) / 0.1)),
  ).toEqual([0, 1, 2, 3]);
  expect(world.read(fan, Weapon, "loaded")).toBe(1);
});

test("a reload moves rounds only when it is done, and only those that there are", () => {
  const { world, holder, give, wait } = armoury();
  const bow = give("bow", { loaded: 1 });
  const rounds = () => [world.read(bow, Weapon, "loaded"), items.count(world, holder, "arrow")];
  expect(items.reload(world, holder).reason).toBe("no-ammo");
  give("arrow", { count: 3 });
  items.reload(world, holder);
  wait(3);
  expect(rounds()).toEqual([1, 3]);
  expect(items.fire(world, holder, { angle: 0 }).reason).toBe("reloading");
  wait(1);
  expect(rounds()).toEqual([4, 0]);
});

test("switching away breaks a reload off", () => {
  const { world, holder, give, wait } = armoury();
  give("sling");
  give("arrow", { count: 5 });
  const bow = give("bow", { loaded: 0 });
  items.reload(world, holder);
  items.equip(world, holder, "short");
  wait(10);
  expect([world.read(bow, Weapon, "loaded"), items.count(world, holder, "arrow")]).toEqual([0, 5]);
});

test("a muzzle never fires from beyond a wall", () => {
  forAll([between(1.1, 40), between(-1, 1)], (x, angle) => {
    const { world, holder, give, wall } = armoury();
    give("bow");
    const target = wall(x, 0, 2, 500);
    const [shot] = items.fire(world, holder, { angle }).projectiles;
    expect(world.read(shot, Transform, "x")).toBeLessThanOrEqual(x - 1);
    for (let tick = 0; tick < 10; tick++) stepPhysics(world);
    expect(world.events(Hit)).toMatchObject([{ target, source: "bow", owner: holder }]);
  });
});

test("a weapon that loads singly takes a round at a time, and a shot breaks that off", () => {
  const { world, holder, give, wait } = armoury();
  give("arrow", { count: 9 });
  const fan = give("fan", { loaded: 0 });
  const loaded = (ticks) =>
    Array.from({ length: ticks }, () => wait(1) ?? world.read(fan, Weapon, "loaded"));
  items.reload(world, holder);
  expect(loaded(3)).toEqual([0, 1, 1]);
  expect(items.fire(world, holder, { angle: 0 }).ok).toBe(true);
  expect(loaded(3)).toEqual([0, 0, 0]);
  items.reload(world, holder);
  expect(loaded(6)).toEqual([0, 1, 1, 2, 2, 2]);
  expect(items.count(world, holder, "arrow")).toBe(6);
});
