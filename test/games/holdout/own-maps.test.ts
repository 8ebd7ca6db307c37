import { createTimeline, Held, Item, loadMap } from "byvalue";
import { expect, test } from "vitest";
import { Content } from "../../../src/games/holdout/rules/content.ts";
import { holdout } from "../../../src/games/holdout/rules/game.ts";
import { hasWalls } from "../../../src/games/holdout/rules/level/building.ts";
import { remarksOn } from "../../../src/games/holdout/view/runs.ts";
import { content } from "../../content.ts";
import { reader, tmx } from "../../files.ts";

async function enter(body) {
  const map = await loadMap("a.tmx", reader({ "a.tmx": tmx(body, 'width="9" height="9"') }));
  const resources = [Content({ ...content, range: map })];
  const { world } = createTimeline(holdout, { scene: "range", resources });
  return { world, remarks: remarksOn(map, world) };
}

const layer = (name) => `<layer name="${name}" width="1" height="1"><data>1</data></layer>`;

function object(className, properties = {}) {
  const listed = Object.entries(properties).map(
    ([name, value]) =>
      `<property name="${name}" type="${typeof value === "number" ? "int" : "string"}" value="${value}"/>`,
  );
  return `<object name="Thing" type="${className}" x="20" y="20"><properties>${listed.join("")}</properties></object>`;
}

test.each(["walls_blocking", "ground-collisions", "GroundCollision2", "WALLS", "2 Blocking"])(
  "a layer named %s is a wall",
  async (name) => {
    const { world, remarks } = await enter(layer(name));
    expect([hasWalls(world), remarks]).toEqual([true, []]);
  },
);

test("a layer in a group of walls is a wall", async () => {
  const { world } = await enter(`<group name="Collision">${layer("trees")}</group>`);
  expect(hasWalls(world)).toBe(true);
});

test.each(["nonblocking", "non-blocking", "NoCollision", "wallpaper", "wall shadows", "ground"])(
  "a layer named %s is no wall, and the player is told that there is none",
  async (name) => {
    expect((await enter(layer(name))).remarks).toEqual([expect.stringContaining("has no walls")]);
  },
);

test.each([
  [object("item"), 'the item "Thing" (it has no "kind")'],
  [object("item", { kind: "potion" }), 'the item "Thing" (Holdout has no "potion")'],
  [object("item", { kind: "rifle", count: 2 }), 'the item "Thing" (its count is 2)'],
  [object("crate", { contents: "gold" }), 'the crate "Thing" (no crate is named "gold")'],
  [object("target", { stride: "far" }), 'the target "Thing" (its stride is "far")'],
])("another game's object is skipped, and the player is told: %#", async (foreign, said) => {
  const own = object("item", { kind: "shells", count: 4 });
  const { world, remarks } = await enter(
    `${layer("walls")}<objectgroup>${foreign}${own}</objectgroup>`,
  );
  const lying = [...world.query(Item).without(Held)].map((id) => world.read(id, Item, "kind"));
  expect([lying, remarks]).toEqual([["shells"], [`Skipped ${said}.`]]);
});
