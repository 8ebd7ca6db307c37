// Reading and changing a map's cells in play.
import type { Classed, TileLayer, TileMap } from "../formats/tiled/tile-map.ts";
import { findTile, GID_MASK, MOST_CELL } from "../formats/tiled/tiles.ts";
import { type Rect, rectAround } from "../math/rect.ts";
import { boxAround } from "../math/spatial-index.ts";
import type { Vec } from "../math/vec.ts";
import type { Collider } from "../physics/collider.ts";
import { convexesOf } from "../physics/shapes/convex.ts";
import { spaceOf } from "../physics/space.ts";
import { scopeOf } from "../scene/scope.ts";
import { Transform } from "../scene/transform.ts";
import { expectValue, mustBe, oneOfRule } from "../values/bad-value.ts";
import { equal } from "../values/data.ts";
import { warnOfUnknownKeys } from "../values/slips.ts";
import type { Id } from "../world/id.ts";
import type { World } from "../world/world.ts";
import { gridOutline, pointOnGrid } from "./geometry.ts";
import { bySolidProperty, type Solid, Solids } from "./solids.ts";
import type { SpawnMapOptions } from "./spawn-map.ts";
import { PATCH_SIDE, type Patches, patchOf, TileEdits, Tilemap } from "./tilemap.ts";
import { spawnSolid, wallOf } from "./walls.ts";

/** A cell of a tile layer, with the class and properties of its tile. */
export interface MapTile extends Classed {
  /** As Tiled numbers the map's tiles: from 1, and 0 for none. */
  readonly gid: number;
  readonly column: number;
  readonly row: number;
  /** The middle of the cell, in the world. */
  readonly at: Vec;
}

/** One cell of one layer of a map in a world. */
class Site {
  readonly map: TileMap;
  readonly scale: number;
  readonly layer: TileLayer;
  readonly cell: Rect;
  /** The scene that owns the map, and so its walls. */
  readonly scope: number;

  constructor(operation: string, world: World, id: Id, name: string, point: Vec) {
    const map = world.need(id, Tilemap).map as TileMap;
    const layers = map.layers.filter((each) => each.kind === "tiles");
    const layer = layers.find((each) => each.name === name);
    if (!layer)
      throw mustBe(name, oneOfRule(layers.map((each) => each.name)), `${operation}: the layer`);
    expectValue(
      Number.isFinite(point?.x + point?.y),
      `${operation}: the place`,
      point,
      "a point with finite x and y",
    );
    this.map = map;
    this.layer = layer;
    this.scope = scopeOf(world, id);
    this.scale = world.need(id, Transform).scale;
    const { x, y } = this.onGrid(point);
    this.cell = { x: Math.floor(x) + 0, y: Math.floor(y) + 0, width: 1, height: 1 };
  }

  get isOnMap(): boolean {
    const { map, cell } = this;
    return (
      map.infinite || (cell.x >= 0 && cell.y >= 0 && cell.x < map.width && cell.y < map.height)
    );
  }

  onGrid({ x, y }: Vec): Vec {
    const { offset } = this.layer;
    return pointOnGrid(this.map, { x: x / this.scale - offset.x, y: y / this.scale - offset.y });
  }

  /** In the map's pixels. */
  outlineOf(cells: Rect): Vec[] {
    const { offset } = this.layer;
    return gridOutline(this.map, cells).map(({ x, y }) => ({ x: x + offset.x, y: y + offset.y }));
  }

  middleOf(outline: readonly Vec[]): Vec {
    const { x, y, width, height } = rectAround(outline);
    return { x: (x + width / 2) * this.scale, y: (y + height / 2) * this.scale };
  }

  /** A gid with Tiled's flip bits. */
  valueIn(layer: TileLayer, patches: Patches): number {
    const { x, y } = this.cell;
    const [key, index] = patchOf(this.map.layers.indexOf(layer), x, y);
    const edited = patches[key]?.[index] ?? -1;
    if (edited >= 0) return edited;
    const chunk = layer.chunks.find(
      (each) => x >= each.x && y >= each.y && x < each.x + each.width && y < each.y + each.height,
    );
    return chunk?.cells[(y - chunk.y) * chunk.width + x - chunk.x] ?? 0;
  }

  /** What this cell makes solid, in all the layers whose walls are merged with this one's. */
  solids(patches: Patches, rule = bySolidProperty): Solid[] {
    const solids = new Solids(this.map, rule);
    for (const layer of this.map.layers) {
      if (layer.kind === "tiles" && equal(layer.offset, this.layer.offset))
        solids.addTiles(layer, [{ ...this.cell, cells: [this.valueIn(layer, patches)] }]);
    }
    return solids.finish();
  }
}

/** Takes a cell's solid out of the world. Where it is part of a wall of many cells, the rest of that stays. */
function removeSolid(world: World, site: Site, solid: Solid, layer: string): void {
  const { oneWay } = solid;
  const { at: middle, shape } = wallOf(solid, site.scale) ?? {};
  if (!middle) return;
  const { cell, scale } = site;
  const walls = spaceOf(world)
    .static.within(boxAround(middle, middle))
    .filter(
      ({ id, body }) =>
        body.layer === layer &&
        body.oneWay === oneWay &&
        world.core.living("setTile", id).columns.length === 2,
    )
    .sort((a, b) => a.id - b.id);
  const same = walls.find(
    ({ x, y, body }) => x === middle.x && y === middle.y && equal(body.shape, shape),
  );
  if (same) {
    world.despawn(same.id);
    return;
  }
  for (const wall of walls) {
    const cells = cellsOf(site, wall);
    if (!cells) continue;
    const [above, before] = [cell.y - cells.y, cell.x - cells.x];
    const [below, after] = [cells.height - above - 1, cells.width - before - 1];
    if (Math.min(above, before, below, after) < 0) continue;
    world.despawn(wall.id);
    for (const rest of [
      { ...cells, height: above },
      { ...cells, y: cell.y + 1, height: below },
      { ...cell, x: cells.x, width: before },
      { ...cell, x: cell.x + 1, width: after },
    ]) {
      if (rest.width > 0 && rest.height > 0)
        spawnSolid(world, { outline: site.outlineOf(rest), oneWay }, scale, layer, site.scope);
    }
    return;
  }
}

function isNothing(gap: number): boolean {
  return Math.abs(gap) < 1e-6;
}

/** The whole cells that a wall covers, if that is what it is. */
function cellsOf(site: Site, wall: Collider): Rect | undefined {
  const corners = convexesOf(wall.body.shape)
    .flatMap((piece) => piece.corners)
    .map(({ x, y }) => site.onGrid({ x: wall.x + x, y: wall.y + y }));
  const whole = corners.map(({ x, y }) => ({ x: Math.round(x), y: Math.round(y) }));
  const fits = corners.every(
    ({ x, y }, at) => isNothing(x - whole[at].x) && isNothing(y - whole[at].y),
  );
  return fits && corners.length === 4 ? rectAround(whole) : undefined;
}

/** The cell of a tile layer at a point of the world, or undefined off the map. `map` is the ID that `spawnMap` gave. */
export function tileAt(world: World, map: Id, layer: string, point: Vec): MapTile | undefined {
  const site = new Site("tileAt", world, map, layer, point);
  if (!site.isOnMap) return undefined;
  const gid = site.valueIn(site.layer, world.read(map, TileEdits, "patches") ?? {}) & GID_MASK;
  const { className = "", properties = {} } = findTile(site.map.tilesets, gid)?.info ?? {};
  const at = site.middleOf(site.outlineOf(site.cell));
  return { gid, column: site.cell.x, row: site.cell.y, at, className, properties };
}

/**
 * Puts another tile, or with 0 none, in the cell at a point of the world, and brings the walls into
 * line. `options` are those that `spawnMap` was given. Off the map it does nothing, and gives false.
 */
export function setTile(
  world: World,
  map: Id,
  layer: string,
  point: Vec,
  gid: number,
  options: SpawnMapOptions = {},
): boolean {
  warnOfUnknownKeys("setTile", options, ["factories", "scale", "isSolid", "layer"]);
  world.core.expectNoColumnsLoop("setTile");
  const site = new Site("setTile", world, map, layer, point);
  const known = gid === 0 || findTile(site.map.tilesets, gid & GID_MASK) !== undefined;
  const valid = Number.isInteger(gid) && gid >= 0 && gid <= MOST_CELL && known;
  expectValue(valid, "setTile: gid", gid, "0, or the gid of one of the map's tiles");
  if (!site.isOnMap) return false;
  const old = world.read(map, TileEdits, "patches") ?? {};
  if (site.valueIn(site.layer, old) === gid) return true;
  const [key, index] = patchOf(site.map.layers.indexOf(site.layer), site.cell.x, site.cell.y);
  const patch: readonly number[] = old[key] ?? Array(PATCH_SIDE * PATCH_SIDE).fill(-1);
  const patches = { ...old, [key]: patch.with(index, gid) };
  const { isSolid, layer: wallLayer = "wall" } = options;
  const [before, after] = [old, patches].map((each) => site.solids(each, isSolid));
  world.add(map, TileEdits({ patches }));
  for (const solid of before) {
    const stays = after.findIndex((each) => equal(each, solid));
    if (stays >= 0) after.splice(stays, 1);
    else removeSolid(world, site, solid, wallLayer);
  }
  for (const solid of after) spawnSolid(world, solid, site.scale, wallLayer, site.scope);
  return true;
}
