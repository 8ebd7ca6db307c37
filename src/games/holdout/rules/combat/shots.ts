import {
  distance,
  event,
  field,
  type Id,
  Projectile,
  pointAt,
  Sprite,
  Transform,
  type Vec,
  Velocity,
  type World,
} from "byvalue";
import { LAYER, ORDER, SHINING } from "../layers.ts";
import { placed, ZERO } from "../motion.ts";
import { Perks, statOf } from "../perks/holding.ts";
import type { Stat } from "../perks/power.ts";
import { isWeaponKind, WEAPON_KINDS, WEAPONS, type WeaponKind } from "../weapons/kinds.ts";
import { CREDIT, type Credit, NOBODY } from "./health.ts";

export const FRIENDLY_HITS = [LAYER.wall, LAYER.prop, LAYER.foe];
export const HOSTILE_HITS = [LAYER.wall, LAYER.prop, LAYER.player];

/** A shot that no hand fired: an echo's, or a perk's. */
export const Conjured = event("conjured", {
  x: 0,
  y: 0,
  angle: 0,
  kind: field.oneOf("pistol", ...WEAPON_KINDS),
  projectiles: field.list(field.id()),
  ...CREDIT,
});

/** A friendly projectile's `source` is its weapon's kind, with " echo" or " perk" after it. A hostile one's is empty. */
export function weaponOf(source: string): WeaponKind | undefined {
  const [kind] = source.split(" ");
  return isWeaponKind(kind) ? kind : undefined;
}

export function creditFor({
  owner,
  source,
}: {
  readonly owner: Id | null;
  readonly source: string;
}): Credit {
  const via = source.endsWith(" echo") ? "echo" : source.endsWith(" perk") ? "perk" : "hand";
  return source === "" ? NOBODY : { by: owner, via };
}

/** Gives new projectiles their look, and all that their player's perks add. */
export function empower(
  world: World,
  projectiles: readonly Id[],
  kind: WeaponKind,
  { by, via }: Credit,
  share = 1,
): void {
  const { shot, blast } = WEAPONS[kind];
  const stat = (name: Stat): number => (by ? statOf(world, by, name) : 0);
  const frenzied = by !== null && (world.read(by, Perks, "frenzyTicks") ?? 0) > 0;
  const times = share * (1 + stat("damage")) * (frenzied ? 2 : 1);
  // A rocket would burst at each body that it pierced, and come back off a wall.
  const [pierce, bounces] = blast ? [0, 0] : [stat("pierce"), stat("bounces")];
  for (const id of projectiles) {
    const projectile = world.need(id, Projectile);
    projectile.source = via === "hand" ? kind : `${kind} ${via}`;
    projectile.damage *= times;
    projectile.pierce += pierce;
    projectile.bounces += bounces;
    const tint = via === "echo" ? 0x9cf0ff : frenzied ? 0xffa060 : 0xffffff;
    world.add(id, Sprite({ name: shot, since: world.tick, order: ORDER.shot, tint }), SHINING);
  }
}

/** Fires one round of a kind of weapon from any point. It takes no weapon and no ammunition. */
export function conjure(
  world: World,
  from: Vec,
  angle: number,
  kind: WeaponKind,
  credit: Credit,
  share = 1,
): void {
  const { pellets = 1, spread = 0, projectile } = WEAPONS[kind].rules;
  const { speed, ...flight } = projectile;
  const { x, y } = from;
  const projectiles = Array.from({ length: pellets }, (_, pellet) => {
    const rotation = angle + spread * (world.random.between(pellet, pellet + 1) / pellets - 0.5);
    return world.spawn(
      Transform({ x, y, rotation }),
      Velocity(pointAt(ZERO, rotation, speed)),
      Projectile({ ...flight, owner: credit.by, layers: FRIENDLY_HITS }),
    );
  });
  empower(world, projectiles, kind, credit, share);
  world.emit(Conjured({ x, y, angle, kind, projectiles, by: credit.by, via: credit.via }));
}

export function makeHostile(
  world: World,
  id: Id,
  owner: Id,
  angle: number,
  speed: number,
  damage: number,
): void {
  world.add(
    id,
    Velocity(pointAt(ZERO, angle, speed)),
    Projectile({ owner, damage, range: 900, layers: HOSTILE_HITS }),
    Sprite({ name: "foe-shot", since: world.tick, order: ORDER.foeShot }),
    SHINING,
  );
}

export function hostileShots(world: World): Id[] {
  return [...world.query(Projectile)].filter((id) => world.read(id, Projectile, "source") === "");
}

/** A hostile shot was wiped out in flight. */
export const Swept = event("swept", { x: 0, y: 0 });

/** Wipes out the hostile shots round a point, and gives where they were. */
export function sweepShots(world: World, at: Vec, radius: number): Vec[] {
  const near = placed(world, hostileShots(world)).filter((shot) => distance(shot, at) < radius);
  for (const { id, x, y } of near) {
    world.despawn(id);
    world.emit(Swept({ x, y }));
  }
  return near;
}
