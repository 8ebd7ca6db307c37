import { Item, Transform } from "byvalue";
import { expect, test } from "vitest";
import { items } from "../../src/games/holdout/rules/weapons/arsenal.ts";
import { content } from "../content.ts";
import { startFight } from "../scripted.ts";
import { checkLedger, checkPlaces, listItems } from "../soak/invariants.ts";
import { soak } from "../soak/soak.ts";

test("three minutes of random input, saves and rewinds break no invariant", () => {
  const { saves, rewoundTicks, highestWave } = soak(7, 3);
  expect(Math.min(saves, rewoundTicks, highestWave)).toBeGreaterThan(0);
});

test("the checks notice a doubled item, a lost one, and a player in a wall or off the map", () => {
  const { world } = startFight(content, 1);
  world.core.clearEvents();
  const player = world.find("player");
  const before = listItems(world);
  const { id } = items.at(world, player, "bullets");
  world.set(id, Item, { count: 151 });
  expect(() => checkLedger(world, before, listItems(world))).toThrow("1 bullets doubled");
  world.despawn(id);
  expect(() => checkLedger(world, before, listItems(world))).toThrow("150 bullets lost");
  world.set(player, Transform, { x: 5, y: 5 });
  expect(() => checkPlaces(world)).toThrow("inside a wall");
  world.set(player, Transform, { x: -500 });
  expect(() => checkPlaces(world)).toThrow("outside the map");
});
