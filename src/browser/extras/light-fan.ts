import type { LightValue } from "../../engine/looks/light.ts";
import { turnBetween } from "../../engine/math/trig.ts";
import type { Vec } from "../../engine/math/vec.ts";
import { Crossing } from "../../engine/physics/casts.ts";
import type { Collider } from "../../engine/physics/collider.ts";
import { spaceOf } from "../../engine/physics/space.ts";
import type { Pose } from "../../engine/scene/transform.ts";
import type { World } from "../../engine/world/world.ts";

/** Rays that go out whatever is there, for a whole turn. */
const SPOKES = 16;
/** A ray passes each corner by this angle on either side. */
const GRAZE = 1e-4;
/** How far light goes into a wall, so that its face shows. */
const DEPTH = 6;
/** Only the nearest so many walls cast shadows. */
const MOST_WALLS = 96;

/** The walls round a light, bar those that it is in, such as its own lamp post. */
function wallsRound(world: World, { x, y }: Vec, radius: number): Collider[] {
  const box = { left: x - radius, top: y - radius, right: x + radius, bottom: y + radius };
  const away = ({ left, top, right, bottom }: Collider): number =>
    Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
  const walls = spaceOf(world)
    .static.within(box)
    .filter((wall) => {
      const inside = new Crossing();
      inside.try(wall, x, y, 0, 0);
      return !wall.body.oneWay && !inside.collider;
    });
  return walls.length > MOST_WALLS
    ? walls.sort((a, b) => away(a) - away(b)).slice(0, MOST_WALLS)
    : walls;
}

/** The angles, from a point, at which the outline of a wall may bend or end. */
function anglesOf(wall: Collider, from: Vec): number[] {
  return wall.pieces.flatMap(({ corners, radius }) => {
    const angles: number[] = [];
    for (let at = 0; at < corners.length; at += 4) {
      const [x, y] = [wall.x + corners[at] - from.x, wall.y + corners[at + 1] - from.y];
      const spread = Math.asin(Math.min(1, radius / Math.hypot(x, y))) || 0;
      for (const share of radius > 0 ? [-1, -0.7, 0, 0.7, 1] : [0])
        angles.push(Math.atan2(y, x) + share * spread);
    }
    return angles;
  });
}

/** A light's last fan, and all the figures that it follows from. */
export interface Fan {
  readonly causes: readonly number[];
  /** The outline of what it reaches, from its own place. Each two points and that place make a triangle. */
  readonly points: readonly Vec[];
}

/** Gives `last` again if neither the light nor a wall round it has changed, as with most lamps. */
export function fanOf(world: World, light: LightValue, pose: Pose, last: Fan | undefined): Fan {
  const reach = light.radius * Math.abs(pose.scale);
  const walls = light.shadows ? wallsRound(world, pose, reach) : [];
  const causes = [pose.x, pose.y, pose.rotation, reach, light.cone];
  for (const { x, y, pieces } of walls)
    for (const { corners, radius } of pieces) causes.push(x, y, radius, ...corners);
  const same =
    last?.causes.length === causes.length && causes.every((each, at) => each === last.causes[at]);
  return same ? last : { causes, points: outlineOf(pose, reach, light.cone, walls) };
}

function outlineOf(pose: Pose, reach: number, cone: number, walls: readonly Collider[]): Vec[] {
  const turns = walls
    .flatMap((wall) => anglesOf(wall, pose))
    .map((angle) => turnBetween(pose.rotation, angle))
    .flatMap((turn) => [turn - GRAZE, turn + GRAZE])
    .filter((turn) => Math.abs(turn) < cone / 2);
  const spokes = Math.ceil((SPOKES * cone) / (2 * Math.PI)) * (walls.length > 0 ? 3 : 1);
  for (let spoke = 0; spoke <= spokes; spoke++) turns.push(cone * (spoke / spokes - 0.5));
  // Far enough that the straight edges between the spokes lie outside the circle.
  const length = reach / Math.cos(Math.PI / SPOKES);
  const crossing = new Crossing();
  return turns
    .sort((a, b) => a - b)
    .map((turn) => {
      const [x, y] = [Math.cos(pose.rotation + turn), Math.sin(pose.rotation + turn)];
      crossing.collider = undefined;
      for (const wall of walls) crossing.try(wall, pose.x, pose.y, x * length, y * length);
      const slant = Math.max(0.4, Math.abs(x * crossing.normalX + y * crossing.normalY));
      const far = crossing.collider
        ? Math.min(length, crossing.share * length + DEPTH / slant)
        : length;
      return { x: x * far, y: y * far };
    });
}
