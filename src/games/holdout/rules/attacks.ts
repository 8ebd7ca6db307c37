import {
  contactsOf,
  direction,
  type Id,
  type Lent,
  Projectile,
  pointAt,
  Sprite,
  Transform,
  type Vec,
  Velocity,
  type World,
} from "byvalue";
import { items } from "./arsenal.ts";
import { explode, lightFuse } from "./blasts.ts";
import { placeOf, shove, steer, ZERO } from "./common.ts";
import { hurt } from "./damage.ts";
import { Attacked } from "./events.ts";
import { LAYER, ORDER } from "./layers.ts";
import { openPortal, spotFor } from "./spawning.ts";
import { Enemy, Player } from "./state.ts";
import { type Attack, ENEMIES } from "./tables/enemies.ts";

const HITS = [LAYER.wall, LAYER.prop, LAYER.player];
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
  readonly player: Vec;
}

function makeHostile(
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
    Projectile({ owner, damage, range: 900, layers: HITS }),
    Sprite({ name: "foe-shot", since: world.tick, order: ORDER.foeShot }),
  );
}

/** Returns whether it has run into something that stops it. */
function lunge(
  world: World,
  { id, at, state, age }: Attacker,
  speed: number,
  damage: number,
): boolean {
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
  const shot = items.fire(world, id, { angle: state.angle, layers: HITS });
  for (const each of shot.ok ? shot.projectiles : []) {
    const damage = world.need(each, Projectile).damage * STOLEN.damageShare;
    const { rotation } = world.need(each, Transform);
    makeHostile(world, each, id, rotation, STOLEN.speed, Math.min(STOLEN.mostDamage, damage));
  }
}

/** Plays one tick of an attack. Returns whether it is over early. */
export function carryOut(world: World, attacker: Attacker, attack: Attack): boolean {
  const { id, at, age, player } = attacker;
  const beat = "gapTicks" in attack ? age % attack.gapTicks === 0 : age === 0;
  if (beat) world.emit(Attacked({ ...at, attack: attack.kind }));
  switch (attack.kind) {
    case "lunge":
      return lunge(world, attacker, attack.speed, attack.damage);
    case "volley":
      if (beat) volley(world, attacker, attack);
      return false;
    case "weapon":
      fireWeapon(world, attacker);
      return false;
    case "mortar":
      if (beat) lightFuse(world, player, { ...attack, hostile: true }, MORTAR_TICKS);
      return false;
    case "summon": {
      const count = world.query(Enemy).count() > MOST_FOR_SUMMONS ? 0 : attack.count;
      for (let made = 0; made < count; made++)
        openPortal(world, attack.what, spotFor(world, attack.what, player, at));
      return true;
    }
    case "detonate":
      world.despawn(id);
      explode(world, at, { ...attack, hostile: true });
      return true;
  }
}
