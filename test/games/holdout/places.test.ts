import { Ambient, Body, createTimeline, Light, loadMap, loadSheet, Transform } from "byvalue";
import { describe, expect, test } from "vitest";
import { Content } from "../../../src/games/holdout/rules/content.ts";
import { holdout } from "../../../src/games/holdout/rules/game.ts";
import { hasWalls } from "../../../src/games/holdout/rules/level/building.ts";
import { lightHazards } from "../../../src/games/holdout/rules/level/hazard-lights.ts";
import { HAZARDS, Hazard, stateOfHazard } from "../../../src/games/holdout/rules/level/hazards.ts";
import { Level } from "../../../src/games/holdout/rules/level/level.ts";
import { canReach, openSpots } from "../../../src/games/holdout/rules/level/paths.ts";
import { Air } from "../../../src/games/holdout/rules/level/scenery.ts";
import { drawAir } from "../../../src/games/holdout/view/places/air.ts";
import { drawHazards } from "../../../src/games/holdout/view/places/hazards.ts";
import { content, readAsset } from "../../content.ts";

const sheets = await Promise.all(
  ["holdout", "places"].map((name) => loadSheet(`sprites/${name}.json`, readAsset)),
);

function enter(map) {
  const resources = [Content({ ...content, arenas: [map] })];
  return createTimeline(holdout, { scene: "arena", resources }).world;
}

/** What a view draws of a world at a tick. */
function stamps(draw, world, { flashes = true, tick = 0 } = {}) {
  const drawn = [];
  const atTick = new Proxy(world, {
    get: (target, key) => (key === "tick" ? tick : (target[key].bind?.(target) ?? target[key])),
  });
  const visible = { x: 0, y: 0, width: 1280, height: 960 };
  draw(
    { timeline: { world: atTick }, visible, effects: { draw: (each) => drawn.push(each) } },
    flashes,
  );
  return drawn;
}

function setPhase(world, id, phase) {
  const { idle, warn, active } = HAZARDS[world.read(id, Hazard, "kind")];
  const age = { idle: 0, warn: idle + warn / 2, active: idle + warn + active / 2 }[phase];
  world.set(id, Hazard, { age: Math.round(age) });
}

async function ownMap(objects) {
  const text = `<map width="12" height="12" tilewidth="40" tileheight="40"><objectgroup>${objects}</objectgroup></map>`;
  return loadMap("own.tmx", async () => Buffer.from(text));
}

describe.each([
  { name: "yard", index: 0, hazard: "train", air: "rain" },
  { name: "foundry", index: 1, hazard: "flame", air: "embers" },
  { name: "reactor", index: 2, hazard: "arc", air: "motes" },
])("the $name", ({ index, hazard, air }) => {
  const map = content.arenas[index];

  test("has its own dim light, lamps that cast shadows, and its air", () => {
    const world = enter(map);
    const { color } = world.resource(Ambient);
    const others = content.arenas.filter((each) => each !== map);
    expect(others.map((each) => enter(each).resource(Ambient).color)).not.toContain(color);
    for (const channel of [color >> 16, (color >> 8) & 255, color & 255]) {
      expect(channel).toBeGreaterThan(100);
      expect(channel).toBeLessThan(200);
    }
    const lamps = [...world.query(Light).without(Body)];
    expect(lamps.filter((id) => world.read(id, Light, "shadows")).length).toBeGreaterThan(3);
    expect([...world.query(Air)].map((id) => world.read(id, Air, "kind"))).toContain(air);
  });

  test("has its hazard, at rest when the player comes", () => {
    const world = enter(map);
    const states = [...world.query(Hazard)].map((id) => stateOfHazard(world, id));
    expect(new Set(states.map(({ kind, phase }) => `${kind} ${phase}`))).toEqual(
      new Set([`${hazard} idle`]),
    );
  });

  test("has eight gates or more and two drops, which all lead to the player", () => {
    const world = enter(map);
    const { gates, drops } = world.resource(Level);
    const start = world.need(world.find("player"), Transform);
    expect(gates.length).toBeGreaterThanOrEqual(8);
    expect(drops).toHaveLength(2);
    expect([...gates, ...drops].filter((at) => !canReach(world, at, start))).toEqual([]);
  });

  test("shows each phase of its hazard differently, with pictures that exist", () => {
    const world = enter(map);
    const [id] = world.query(Hazard);
    const [idle, warn, active] = ["idle", "warn", "active"].map((phase) => {
      setPhase(world, id, phase);
      return stamps(drawHazards, world);
    });
    const all = [...idle, ...warn, ...active, ...stamps(drawAir, world)];
    expect(all.filter(({ name }) => !sheets.some(({ frames }) => frames[name]))).toEqual([]);
    expect(warn.length).toBeGreaterThan(idle.length);
    expect(active).not.toEqual(warn);
  });

  test("lights its hazard only while that warns or works", () => {
    const world = enter(map);
    const [id] = world.query(Hazard);
    const before = world.query(Light).count();
    const added = ["warn", "active", "idle"].map((phase) => {
      setPhase(world, id, phase);
      lightHazards(world);
      return world.query(Light).count() - before;
    });
    expect(added).toEqual([1, 1, 0]);
  });

  test("has no light that blinks when flashes are off", () => {
    const world = enter(map);
    for (const id of world.query(Hazard)) setPhase(world, id, "warn");
    const looks = (flashes) =>
      new Set(
        Array.from({ length: 40 }, (_, tick) =>
          JSON.stringify(
            [drawHazards, drawAir]
              .flatMap((draw) => stamps(draw, world, { flashes, tick }))
              .filter(({ name }) => /^(bar|glare|signal-lamp)$/.test(name)),
          ),
        ),
      ).size;
    expect(looks(false)).toBe(1);
    expect(looks(true)).toBeGreaterThan(1);
  });
});

test.each([1, 2])("in arena %i a boss can get everywhere that it fits", (index) => {
  const world = enter(content.arenas[index]);
  const left = openSpots(world, world.need(world.find("player"), Transform), 38);
  const reached = left.splice(0, 1);
  for (const from of reached)
    for (const to of left.filter(({ x, y }) => Math.hypot(x - from.x, y - from.y) < 41))
      reached.push(...left.splice(left.indexOf(to), 1));
  expect(reached.length).toBeGreaterThan(200);
  expect(left).toEqual([]);
});

test("another game's map stays in full light, and its lamps and props stay walls", async () => {
  const solid = '<properties><property name="solid" type="bool" value="true"/></properties>';
  for (const className of ["lamp", "prop"]) {
    const world = enter(
      await ownMap(`<object id="1" type="${className}" width="40" height="40">${solid}</object>`),
    );
    expect(world.resource(Ambient).color).toBe(0xffffff);
    expect(hasWalls(world)).toBe(true);
  }
});

test("scenery with properties that make no sense gets the usual ones, or is left out", async () => {
  const odd = ["color", "strength", "kind"].map((name) => `<property name="${name}" value="?"/>`);
  const objects = ["lamp", "air", "sprite"].map(
    (name, id) =>
      `<object id="${id + 1}" type="holdout-${name}"><properties>${odd.join("")}</properties></object>`,
  );
  const world = enter(await ownMap(objects.join("")));
  const [lamp] = world.query(Light).without(Body);
  expect(world.get(lamp, Light)).toMatchObject({ color: 0xffffff, radius: 200, strength: 1 });
  expect(world.query(Air).count()).toBe(0);
});
