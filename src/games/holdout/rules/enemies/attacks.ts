import {
  contactsOf,
  direction,
  event,
  type Id,
  type Lent,
  Projectile,
  pointAt,
  raycast,
  Transform,
  type Vec,
  Velocity,
  type World,
} from "byvalue";
import { explode, lightFuse } from "../combat/blasts.ts";
import { hurt } from "../combat/damage.ts";
import { HOSTILE_HITS, makeHostile } from "../combat/shots.ts";
import { LAYER } from "../layers.ts";
import { distanceToSegment, placeOf, shove, steer, ZERO } from "../motion.ts";
import { livingPlayers, Player } from "../player/player.ts";
import { items } from "../weapons/arsenal.ts";
import type { Attack } from "./attack.ts";
import { Enemy } from "./enemy.ts";
import { ENEMIES } from "./kinds.ts";
import { openPortal, spotFor } from "./spawning.ts";

const MORTAR_TICKS = 60;
/** With more enemies about than this, a summons brings none. */
const MOST_FOR_SUMMONS = 12;
/** A weapon in an enemy's hands shoots slowly enough to dodge, and no harder than this. */
const STOLEN = { speed: 340, damageShare: 0.5, mostDamage: 20 };

export interface Attacker {
  readonly id: Id;
  readonly at: Vec;
  readonly state: Lent<typeof Enemy>;
  /** The ticks that its phase had lasted before this one. */
  readonly age: number;
  /** The player or echo that it is after. */
  readonly prey: Vec;
}

export const Attacked = event("attacked", { x: 0, y: 0, attack: "" });

const TRAIL = { radius: 62, damage: 55, hostile: true };
const BEAM = { length: 900, width: 20 };

/** Where each ray of a beam attack ends. The first two lie to either side of `angle`, so that none begins on its prey. */
export function beamEnds(world: World, at: Vec, angle: number, count: number): Vec[] {
  return Array.from({ length: count }, (_, ray) => {
    const end = pointAt(at, angle + ((ray + 0.5) * 2 * Math.PI) / count, BEAM.length);
    return raycast(world, at, end, { layers: [LAYER.wall] })?.point ?? end;
  });
}

function beam(world: World, { at, state }: Attacker, attack: Attack & { kind: "beam" }): void {
  state.angle += attack.turn;
  for (const end of beamEnds(world, at, state.angle, attack.count))
    for (const player of livingPlayers(world))
      if (distanceToSegment(player, at, end) < BEAM.width)
        hurt(world, player.id, attack.damage, "burn");
}

/** Returns whether it has run into something that stops it. */
function lunge(
  world: World,
  { id, at, state, age }: Attacker,
  { speed, damage, trail }: Attack & { kind: "lunge" },
): boolean {
  if (trail && age % trail === 0) lightFuse(world, at, TRAIL, MORTAR_TICKS);
  const way = pointAt(ZERO, state.angle, 1);
  const heavy = ENEMIES[state.kind].mass >= 6;
  let stopped = false;
  for (const { other, normal } of age > 0 ? contactsOf(world, id) : []) {
    if (!world.has(other, Velocity)) stopped ||= normal.x * way.x + normal.y * way.y < -0.7;
    else if (world.has(other, Player) || (heavy && !world.has(other, Enemy))) {
      if (hurt(world, other, damage, "melee"))
        shove(world, other, direction(at, placeOf(world, other)), heavy ? 2000 : 900);
      stopped ||= !heavy;
    }
  }
  steer(world, id, way, stopped ? 0 : speed, 1);
  return stopped;
}

function volley(
  world: World,
  { id, at, state }: Attacker,
  attack: Attack & { kind: "volley" },
): void {
  const { count, spread, speed, damage, turn } = attack;
  for (let shot = 0; shot < count; shot++) {
    const rotation = state.angle + spread * ((shot + 0.5) / count - 0.5);
    // From just inside its own body, so that no shot starts beyond a wall.
    makeHostile(
      world,
      world.spawn(
        Transform({ ...pointAt(at, rotation, ENEMIES[state.kind].radius - 3), rotation }),
      ),
      id,
      rotation,
      speed,
      damage,
    );
  }
  if (turn !== undefined) state.angle += turn;
}

function fireWeapon(world: World, { id, state }: Attacker): void {
  const shot = items.fire(world, id, { angle: state.angle, layers: HOSTILE_HITS });
  for (const each of shot.ok ? shot.projectiles : []) {
    const damage = world.need(each, Projectile).damage * STOLEN.damageShare;
    const { rotation } = world.need(each, Transform);
    makeHostile(world, each, id, rotation, STOLEN.speed, Math.min(STOLEN.mostDamage, damage));
  }
}

/** Plays one tick of an attack. Returns whether it is over early. */
export function carryOut(world: World, attacker: Attacker, attack: Attack): boolean {
  const { id, at, age, prey } = attacker;
  const beat = "gapTicks" in attack ? age % attack.gapTicks === 0 : age === 0;
  if (beat) world.emit(Attacked({ ...at, attack: attack.kind }));
  switch (attack.kind) {
    case "lunge":
      return lunge(world, attacker, attack);
    case "beam":
      beam(world, attacker, attack);
      return false;
    case "volley":
      if (beat) volley(world, attacker, attack);
      return false;
    case "weapon":
      fireWeapon(world, attacker);
      return false;
    case "mortar":
      if (beat) lightFuse(world, prey, { ...attack, hostile: true }, MORTAR_TICKS);
      return false;
    case "summon": {
      const count = world.query(Enemy).count() > MOST_FOR_SUMMONS ? 0 : attack.count;
      for (let made = 0; made < count; made++)
        openPortal(world, attack.what, spotFor(world, attack.what, at));
      return true;
    }
    case "detonate":
      world.despawn(id);
      explode(world, at, { ...attack, hostile: true });
      return true;
  }
}
