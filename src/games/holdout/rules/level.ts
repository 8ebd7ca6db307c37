import { Body, Camera, gridFromText, Sprite, Transform, type Vec, type World } from "byvalue";
import { CELL, LAYER, ORDER } from "./layers.ts";
import { spawnItem } from "./loot.ts";
import { centreOf } from "./paths.ts";
import { spawnPlayer } from "./player.ts";
import { Level } from "./state.ts";
import { spawnTarget } from "./targets.ts";

export const RANGE = `
########################
#......................#
#................t.....#
#.......p...b..........#
#......................#
#......................#
#...@....r..b.......m..#
#......................#
#......................#
#.......s...h..........#
#................t.....#
#..c...................#
########################`;

export const ARENA = `
##############################
#g...........g..g...........g#
#............................#
#...####..............####...#
#...#........c..c........#...#
#...#.r................s.#...#
#............................#
#.........##......##.........#
#g....c.....b.p..h.....c....g#
#..............@.............#
#.........##......##.........#
#............................#
#...#....................#...#
#...#.b......c..c......b.#...#
#...####..............####...#
#............................#
#g...........g..g...........g#
##############################`;

function spawnCrate(world: World, at: Vec): void {
  world.spawn(
    Transform(at),
    Body({ shape: { kind: "box", width: 36, height: 36 }, layer: LAYER.crate, mass: 4, drag: 0.2 }),
    Sprite({ name: "crate", order: ORDER.crate }),
  );
}

export function buildLevel(world: World, plan: string): void {
  const cells = gridFromText(
    plan,
    Object.fromEntries([..."#.@prsbhctmg"].map((symbol) => [symbol, symbol])),
  );
  const gates: Vec[] = [];
  for (const { x, y, value } of cells) {
    const at = centreOf({ x, y });
    const wall = value === "#";
    world.spawn(
      Transform({ ...at, scale: 1.03 }),
      Sprite({ name: wall ? "wall" : "floor", order: wall ? ORDER.wall : ORDER.floor }),
    );
    if (wall)
      world.spawn(
        Transform(at),
        Body({
          kind: "static",
          shape: { kind: "box", width: CELL, height: CELL },
          layer: LAYER.wall,
        }),
      );
    if (value === "g") gates.push(at);
    if (value === "c") spawnCrate(world, at);
    if (value === "t" || value === "m") spawnTarget(world, at, value === "m" ? 110 : 0);
    if (value === "p") spawnItem(world, "pistol", at);
    if (value === "r") spawnItem(world, "rifle", at);
    if (value === "s") spawnItem(world, "shotgun", at);
    if (value === "b") spawnItem(world, "bullets", at, 100);
    if (value === "h") spawnItem(world, "shells", at, 24);
    if (value === "@") {
      const limits = { x: 0, y: 0, width: cells.width * CELL, height: cells.height * CELL };
      world.spawn(
        Transform(at),
        Camera({ follow: spawnPlayer(world, at), stiffness: 0.15, limits }),
      );
    }
  }
  world.setResource(Level, { blocked: cells.map((value) => value === "#"), gates });
}
