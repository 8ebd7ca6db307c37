import {
  animate,
  atan2,
  contactsOf,
  direction,
  distance,
  Held,
  type Id,
  Transform,
  turnBetween,
  type Vec,
  Velocity,
  Weapon,
  type World,
} from "byvalue";
import { items } from "./arsenal.ts";
import { type Attacker, carryOut } from "./attacks.ts";
import { findPlayer, placeOf, scalesOf, steer, ZERO } from "./common.ts";
import { hurt } from "./damage.ts";
import { Warned } from "./events.ts";
import { headingTo, isInSight } from "./paths.ts";
import { Crate, Enemy, Health } from "./state.ts";
import { type Attack, ENEMIES } from "./tables/enemies.ts";

const GRIP = 0.1;
/** It stops following the player with its aim this long before it strikes, so that a warning can be dodged. */
const LOCK_TICKS = 16;
const SCAVENGE_RANGE = 520;
/** After this long without a chance to use an attack, it tries its next. */
const PATIENCE_TICKS = 150;

type Phase = NonNullable<typeof Enemy.value>["phase"];

export function attackOf({ kind, attack }: Attacker["state"]): Attack {
  const { attacks } = ENEMIES[kind];
  return attacks[attack % attacks.length];
}

function enter(world: World, { id, state }: Attacker, phase: Phase): void {
  world.set(id, Enemy, { phase, age: 0 });
  animate(world, id, phase === "warn" ? `${state.kind}-warn` : state.kind);
}

function aimAtPlayer(world: World, { id, at, player }: Attacker): void {
  world.set(id, Enemy, { angle: atan2(player.y - at.y, player.x - at.x) });
}

const isLoaded = (world: World, weapon: Id): boolean =>
  (world.read(weapon, Weapon, "loaded") ?? 0) > 0;

/** Takes a loaded weapon by the rules that the player does, and throws away an empty one. Gives where it must go for one. */
function scavenge(world: World, { id, at }: Attacker): Vec | undefined {
  const held = items.active(world, id);
  if (held && isLoaded(world, held.id)) return undefined;
  if (held) items.drop(world, id, held.id);
  const lying = [...world.query(Weapon, Transform).without(Held)].filter((weapon) =>
    isLoaded(world, weapon),
  );
  const [nearest] = lying
    .map((weapon) => ({ weapon, away: distance(at, placeOf(world, weapon)) }))
    .sort((a, b) => a.away - b.away);
  if (!nearest || nearest.away > SCAVENGE_RANGE || items.take(world, id, nearest.weapon).ok)
    return undefined;
  return placeOf(world, nearest.weapon);
}

/** Circles the player at about its distance, and turns back where it bumps into something. */
function orbit(world: World, { id, at, player, state }: Attacker, keepsAway: number): Vec {
  const toward = direction(at, player);
  const closing = Math.max(-1, Math.min(1, (distance(at, player) - keepsAway) / 60));
  if (state.age % 20 === 19 && contactsOf(world, id).length > 0)
    world.set(id, Enemy, { side: -state.side });
  return direction(ZERO, {
    x: toward.x * closing - toward.y * state.side * 0.6,
    y: toward.y * closing + toward.x * state.side * 0.6,
  });
}

function move(world: World, enemy: Attacker): void {
  const { id, at, player, state } = enemy;
  const { radius, speed, keepsAway, takesWeapons } = ENEMIES[state.kind];
  const errand = takesWeapons ? scavenge(world, enemy) : undefined;
  const unarmed = takesWeapons && !items.active(world, id);
  const index = takesWeapons
    ? Number(unarmed)
    : state.attack + Number(state.age % PATIENCE_TICKS === PATIENCE_TICKS - 1);
  const attack = attackOf({ ...state, attack: index });
  const away = distance(at, player);
  const sees =
    away < Math.max(attack.range, (keepsAway ?? 0) * 1.5) &&
    isInSight(world, at, player, attack.kind === "lunge" ? 10 : 0);
  if (index !== state.attack) world.set(id, Enemy, { attack: index });
  if (state.phase === "move" && away <= attack.range && (sees || attack.blind)) {
    enter(world, enemy, "warn");
    aimAtPlayer(world, enemy);
    world.emit(Warned({ ...at, attack: attack.kind }));
    return;
  }
  const heading =
    keepsAway && sees && !unarmed
      ? orbit(world, enemy, keepsAway)
      : headingTo(world, at, errand ?? player, radius);
  steer(world, id, heading, speed * scalesOf(world).speed, GRIP);
  // It gnaws through a crate that is in its way, so that none can wall it in.
  if (state.age % 15 === 0)
    for (const { other } of contactsOf(world, id))
      if (world.has(other, Crate)) hurt(world, other, 6, "melee");
}

function think(world: World, enemy: Attacker): void {
  const { id, state } = enemy;
  const attack = attackOf(state);
  const { boss, keepsAway } = ENEMIES[state.kind];
  world.set(id, Enemy, { age: state.age + 1 });
  if (state.phase === "move") move(world, enemy);
  else if (state.phase === "warn") {
    steer(world, id, ZERO, 0, 0.2);
    if (state.age < attack.warnTicks - LOCK_TICKS) aimAtPlayer(world, enemy);
    if (state.age + 1 >= attack.warnTicks) enter(world, enemy, "attack");
  } else if (state.phase === "attack") {
    if (attack.kind !== "lunge") steer(world, id, ZERO, 0, 0.2);
    const over = carryOut(world, enemy, attack) || state.age + 1 >= attack.ticks;
    if (over && world.alive(id)) enter(world, enemy, "rest");
    else if (attack.kind === "volley" && attack.turn === undefined) aimAtPlayer(world, enemy);
  } else {
    // One that has lunged stands open to attack. One that shoots moves on meanwhile.
    if (keepsAway && attack.kind !== "lunge") move(world, enemy);
    else steer(world, id, ZERO, 0, 0.15);
    const enraged =
      boss && (world.read(id, Health, "points") ?? 0) * 2 < (world.read(id, Health, "most") ?? 0);
    if (state.age + 1 < attack.restTicks * (enraged ? 0.5 : 1)) return;
    world.set(id, Enemy, { attack: state.attack + 1 });
    enter(world, enemy, "move");
  }
}

export function runEnemies(world: World): void {
  const player = findPlayer(world);
  if (!player) return;
  for (const id of world.query(Enemy)) {
    const state = world.get(id, Enemy);
    if (state && world.read(id, Health, "points"))
      think(world, { id, at: placeOf(world, id), state, player });
  }
}

/** Apart from the thinking, because each write to a Transform makes the next raycast look at the bodies again. */
export function turnEnemies(world: World): void {
  world.query(Enemy, Transform, Velocity).columns((count, enemy, at, velocity) => {
    for (let row = 0; row < count; row++) {
      const walking =
        enemy.phase[row] === "move" ||
        (enemy.phase[row] === "rest" && ENEMIES[enemy.kind[row]].keepsAway !== undefined);
      const wanted = walking ? atan2(velocity.y[row], velocity.x[row]) : enemy.angle[row];
      at.rotation[row] += turnBetween(at.rotation[row], wanted) * 0.3;
    }
  });
}
