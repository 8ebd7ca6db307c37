import {
  Body,
  Camera,
  createGrid,
  field,
  type Id,
  type MapBlueprint,
  Parent,
  type Part,
  pointAt,
  type Rect,
  raycast,
  spawnMap,
  type TileMap,
  Transform,
  type Vec,
  Weapon,
  type World,
} from "byvalue";
import { Content } from "../content.ts";
import { CELL, LAYER } from "../layers.ts";
import { spawnPlayer } from "../player/cube.ts";
import { giveStock } from "../player/outfitting.ts";
import { Player } from "../player/player.ts";
import { Away } from "../player/seats.ts";
import { ITEM_KINDS, type Stock } from "../weapons/arsenal.ts";
import { WEAPON_KINDS } from "../weapons/kinds.ts";
import { spawnItem } from "../weapons/loot.ts";
import { whySkipped } from "./foreign-objects.ts";
import { spawnHazard } from "./hazards.ts";
import { Level } from "./level.ts";
import { isInSight } from "./paths.ts";
import { spawnBarrel, spawnCrate } from "./props.ts";
import { lightLevel, SCENERY } from "./scenery.ts";
import { spawnTarget } from "./targets.ts";
import { isSolid } from "./walls.ts";

/** Enemies find their way on a grid of at most this many cells. */
const MOST_PATH_CELLS = 200 * 200;
const FENCE = 200;
const FENCE_SIDES = 4;

function spawnFence(world: World, { x, y, width, height }: Rect): void {
  const wall = (at: Vec, across: number, down: number): unknown =>
    world.spawn(
      Transform(at),
      Body({
        kind: "static",
        layer: LAYER.wall,
        shape: { kind: "box", width: across + FENCE, height: down + FENCE },
      }),
    );
  for (const side of [-1, 1]) {
    wall({ x: x + (width + side * (width + FENCE)) / 2, y: y + height / 2 }, 0, height);
    wall({ x: x + width / 2, y: y + (height + side * (height + FENCE)) / 2 }, width, 0);
  }
}

/** Whether a cube would fit here. */
function isClear(world: World, { x, y }: Vec): boolean {
  const reach = CELL * 0.3;
  return [-reach, reach].every(
    (tilt) =>
      !raycast(
        world,
        { x: x - reach, y: y - tilt },
        { x: x + reach, y: y + tilt },
        { layers: [LAYER.wall] },
      ),
  );
}

/** The clear cell nearest to a point, searched ring by ring. */
function clearSpotNear(world: World, start: Vec): Vec {
  for (let ring = 0; ring < 60; ring++) {
    for (let down = -ring; down <= ring; down++) {
      for (let across = -ring; across <= ring; across += Math.abs(down) === ring ? 1 : 2 * ring) {
        const spot = { x: start.x + (across * CELL) / 2, y: start.y + (down * CELL) / 2 };
        if (isClear(world, spot)) return spot;
      }
    }
  }
  throw new Error(
    'There is no room to stand near the middle of the map. Add an object of class "player"',
  );
}

/** A clear spot for a seat's cube, on its own side of a point and with no wall between. */
export function spotBeside(world: World, near: Vec, seat: number): Vec {
  const spots = [0, 1, 2, 3].map((turn) => pointAt(near, ((seat + turn - 1) * Math.PI) / 2, CELL));
  const free = spots.find(
    (spot) => isClear(world, spot) && !raycast(world, spot, spot) && isInSight(world, near, spot),
  );
  return free ?? clearSpotNear(world, { x: near.x, y: near.y });
}

export function hasGates(map: TileMap): boolean {
  return map.layers.some(
    (layer) =>
      layer.kind === "objects" && layer.objects.some(({ className }) => className === "gate"),
  );
}

/** Whether a level has walls of its map's own, beside the fence. */
export function hasWalls(world: World): boolean {
  const walls = [...world.query(Body)].filter((id) => world.read(id, Body, "layer") === LAYER.wall);
  return walls.length > FENCE_SIDES;
}

function survey(
  world: World,
  map: TileMap,
  bounds: Rect,
  gates: readonly Vec[],
  drops: readonly Vec[],
): void {
  const [columns, rows] = [bounds.width, bounds.height].map((side) =>
    gates.length > 0 ? Math.max(1, Math.ceil(side / CELL)) : 1,
  );
  if (columns * rows > MOST_PATH_CELLS)
    throw new Error(
      `${map.source}: a map with gates may have ${MOST_PATH_CELLS} cells, and this has ${columns * rows}`,
    );
  const blocked = createGrid(
    columns,
    rows,
    (x, y) => !isClear(world, { x: bounds.x + (x + 0.5) * CELL, y: bounds.y + (y + 0.5) * CELL }),
  );
  const clear = (spots: readonly Vec[]): Vec[] => spots.map((spot) => clearSpotNear(world, spot));
  world.setResource(Level, {
    origin: { x: bounds.x, y: bounds.y },
    blocked,
    gates: clear(gates),
    drops: clear(drops),
  });
}

/** One of each weapon, in two columns over the object's rectangle. */
function layRack(world: World, { x, y, width, height }: MapBlueprint): void {
  const rows = Math.ceil(WEAPON_KINDS.length / 2);
  for (const [index, kind] of WEAPON_KINDS.entries()) {
    spawnItem(world, kind, {
      x: x + (Math.floor(index / rows) - 0.5) * width,
      y: y + ((index % rows) / (rows - 1) - 0.5) * height,
    });
  }
}

/** Spawns a map and what is on it, and gives the player's place. Whatever its tiles' size, they come out one cell high. */
function buildLevel(world: World, map: TileMap): { start: Vec; limits: Rect } {
  const gates: Vec[] = [];
  const drops: Vec[] = [];
  const starts: Vec[] = [];
  // These objects only mark a place for something that is spawned there.
  const marker =
    (place: (at: Vec, object: MapBlueprint) => unknown) =>
    (object: MapBlueprint): Part[] => {
      if (!whySkipped(object.object, world.resource(Content).crates))
        place({ x: object.x, y: object.y }, object);
      world.despawn(object.id);
      return [];
    };
  const { bounds } = spawnMap(world, map, {
    scale: CELL / map.tileHeight,
    isSolid,
    layer: LAYER.wall,
    factories: {
      ...SCENERY,
      player: marker((at) => starts.push(at)),
      gate: marker((at) => gates.push(at)),
      drop: marker((at) => drops.push(at)),
      barrel: marker((at) => spawnBarrel(world, at)),
      hazard: marker((_, object) => spawnHazard(world, object)),
      rack: marker((_, object) => layRack(world, object)),
      crate: marker((at, object) => spawnCrate(world, at, object.read({ contents: "" }).contents)),
      target: marker((at, object) =>
        spawnTarget(world, at, object.read({ stride: field.number(0, { min: 0 }) }).stride),
      ),
      item: marker((at, object) => {
        const { kind, count } = object.read({ kind: field.oneOf(...ITEM_KINDS), count: 1 });
        spawnItem(world, kind, at, count);
      }),
    },
  });
  lightLevel(world, map);
  spawnFence(world, bounds);
  survey(world, map, bounds, gates, drops);
  // A margin lets the camera show a player at the map's edge clear of the HUD.
  const limits = {
    x: bounds.x - CELL,
    y: bounds.y - CELL,
    width: bounds.width + 2 * CELL,
    height: bounds.height + 2.5 * CELL,
  };
  return {
    start: clearSpotNear(
      world,
      starts[0] ?? { x: bounds.x + bounds.width / 2, y: bounds.y + bounds.height / 2 },
    ),
    limits,
  };
}

function spawnCamera(world: World, follow: Id, at: Vec, limits: Rect): void {
  world.spawn(Transform(at), Camera({ follow, stiffness: 0.15, width: 1040, height: 585, limits }));
}

const ARMS: readonly Stock[] = [
  { kind: "pistol", count: 1 },
  { kind: "rifle", count: 1 },
  { kind: "bullets", count: 150 },
];

/** Starts new players on a map, by the names of their cubes; armed, if it has no weapons to find. */
export function enterLevel(
  world: World,
  map: TileMap | null | undefined,
  names: readonly string[],
): Id[] {
  if (!map)
    throw new Error(
      "Holdout has no maps. Start it with { resources: [Content(await loadContent(readBytes))] }",
    );
  const { start, limits } = buildLevel(world, map);
  const isBare = world.query(Weapon).count() === 0;
  const players = names.map((name, index) =>
    spawnPlayer(world, index === 0 ? start : spotBeside(world, start, index), name),
  );
  spawnCamera(world, players[0], start, limits);
  for (const player of isBare ? players : []) giveStock(world, player, ARMS);
  return players;
}

/** Takes the living players, with all that they carry, to another arena. The rest stays behind. */
export function moveToArena(world: World, arena: number): void {
  const players = [...world.query(Player)];
  for (const id of world.query(Transform).without(Parent, Player, Away)) world.despawn(id);
  const { start, limits } = buildLevel(world, world.resource(Content).arenas[arena]);
  for (const [index, id] of players.entries())
    world.set(id, Transform, index === 0 ? start : spotBeside(world, start, index));
  for (const id of world.query(Away)) world.set(id, Transform, start);
  spawnCamera(world, players[0], start, limits);
  world.setResource(Level, { arena });
}
