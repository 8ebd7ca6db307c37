// What must hold in Holdout after every tick. Each check throws, and says what it found.
import {
  Body,
  Dropped,
  Held,
  Item,
  Projectile,
  Reloaded,
  raycast,
  Taken,
  Transform,
  Weapon,
} from "byvalue";
import { canonicalTimeline } from "../../src/engine/scene/timeline.ts";
import { CELL, LAYER } from "../../src/games/holdout/rules/layers.ts";
import { Level } from "../../src/games/holdout/rules/level/level.ts";
import { Healed, Thrown } from "../../src/games/holdout/rules/player/hands.ts";
import { cubeOf, SEATS } from "../../src/games/holdout/rules/player/seats.ts";
import { items } from "../../src/games/holdout/rules/weapons/arsenal.ts";
import { Perishable } from "../../src/games/holdout/rules/weapons/perishing.ts";

export function checkNumbers(timeline) {
  const seen = new Set();
  const visit = (value, place) => {
    if (Number.isNaN(value)) throw new Error(`NaN in ${place}`);
    if (typeof value !== "object" || value === null || seen.has(value)) return;
    seen.add(value);
    for (const [key, each] of Object.entries(value))
      visit(each, Array.isArray(value) ? place : key);
  };
  const { spared, world } = canonicalTimeline(timeline.core.save());
  visit([spared, world.blocks, { ...world.resources, content: null }], "the state");
}

export function checkPlaces(world) {
  const { origin, blocked } = world.resource(Level);
  const walkers = [...world.query(Body)].filter((id) => world.read(id, Body, "kind") === "dynamic");
  for (const id of [...walkers, ...world.query(Item, Transform), ...world.query(Projectile)]) {
    const at = world.get(id, Transform);
    const [column, row] = [(at.x - origin.x) / CELL, (at.y - origin.y) / CELL];
    if (!(column >= 0 && row >= 0 && column <= blocked.width && row <= blocked.height))
      throw new Error(`Entity ${id} is outside the map, at ${at.x}, ${at.y}`);
    if (raycast(world, at, at, { layers: [LAYER.wall] }))
      throw new Error(`Entity ${id} is inside a wall, at ${at.x}, ${at.y}`);
  }
}

/** Every weapon, and the supplies that lie about or that the players carry. */
export function listItems(world) {
  const players = SEATS.flatMap((seat) => cubeOf(world, seat) ?? []);
  const listed = new Map();
  const taken = new Set();
  for (const id of world.query(Item)) {
    const held = world.get(id, Held);
    const place = held ? `${held.by} ${held.slot} ${held.index}` : id;
    if (Boolean(held) === world.has(id, Transform) || taken.has(place))
      throw new Error(`Item ${id} is not in exactly one place of its own`);
    taken.add(place);
    if (held && !players.includes(held.by) && !world.has(id, Weapon)) continue;
    const fading = world.read(id, Perishable, "ticks") <= 1;
    listed.set(id, { ...world.get(id, Item), carried: players.includes(held?.by), fading });
  }
  return { players, arena: world.resource(Level).arena, listed };
}

/** Each kind's total may change by new loot, by use and by fading alone. */
export function checkLedger(world, before, after) {
  const balance = {};
  const book = (kind, count) => {
    balance[kind] = (balance[kind] ?? 0) + count;
  };
  const own = (type) => world.events(type).filter(({ holder }) => after.players.includes(holder));
  const moved = before.arena !== after.arena;
  for (const [id, { kind, count, fading, carried }] of before.listed) {
    const took = own(Taken).reduce((sum, each) => sum + (each.item === id ? each.count : 0), 0);
    const left = (fading || moved) && !carried && !after.listed.has(id);
    book(kind, left ? took : count);
  }
  for (const [id, { kind, count, carried }] of after.listed) {
    const loot = !before.listed.has(id) && !carried && !own(Dropped).some((it) => it.item === id);
    if (!loot) book(kind, -count);
  }
  for (const { item, kind, count } of own(Taken)) if (!before.listed.has(item)) book(kind, count);
  for (const { kind, count } of own(Reloaded)) book(items.kinds[kind].weapon.ammo, -count);
  book("medkit", -world.events(Healed).length);
  book("grenade", -world.events(Thrown).length);
  for (const [kind, count] of Object.entries(balance))
    if (count !== 0)
      throw new Error(`${Math.abs(count)} ${kind} ${count > 0 ? "lost" : "doubled"}`);
}
