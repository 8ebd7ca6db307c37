import {
  animate,
  atan2,
  contactsOf,
  direction,
  distance,
  Held,
  type Id,
  type Lent,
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

type Phase = Attacker["state"]["phase"];

export function attackOf({ kind, attack }: Pick<Attacker["state"], "kind" | "attack">): Attack {
  const { attacks } = ENEMIES[kind];
  return attacks[attack % attacks.length];
}

function enter(world: World, { id, state }: Attacker, phase: Phase): void {
  state.phase = phase;
  state.age = 0;
  animate(world, id, phase === "warn" ? `${state.kind}-warn` : state.kind);
}

function aimAtPlayer({ state, at, player }: Attacker): void {
  state.angle = atan2(player.y - at.y, player.x - at.x);
}

/** Takes a loaded weapon by the rules that the player does, and throws away an empty one. Gives where it must go for one. */
function scavenge(world: World, { id, at }: Attacker): Vec | undefined {
  const held = items.active(world, id);
  if (held && world.read(held.id, Weapon, "loaded")) return undefined;
  if (held) items.drop(world, id, held.id);
  let nearest: { readonly id: Id; readonly away: number } | undefined;
  world
    .query(Weapon, Transform)
    .without(Held)
    .each((weapon, place, id) => {
      const away = distance(at, place);
      if (weapon.loaded > 0 && away < (nearest?.away ?? SCAVENGE_RANGE)) nearest = { id, away };
    });
  return nearest && !items.take(world, id, nearest.id).ok ? placeOf(world, nearest.id) : undefined;
}

/** Circles the player at about its distance, and turns back where it bumps into something. */
function orbit(world: World, { id, at, player, state, age }: Attacker, keepsAway: number): Vec {
  const toward = direction(at, player);
  const closing = Math.max(-1, Math.min(1, (distance(at, player) - keepsAway) / 60));
  const { side } = state;
  if (age % 20 === 19 && contactsOf(world, id).length > 0) state.side = -side;
  return direction(ZERO, {
    x: toward.x * closing - toward.y * side * 0.6,
    y: toward.y * closing + toward.x * side * 0.6,
  });
}

function move(world: World, enemy: Attacker): void {
  const { id, at, player, state, age } = enemy;
  const { radius, speed, keepsAway, takesWeapons } = ENEMIES[state.kind];
  const errand = takesWeapons ? scavenge(world, enemy) : undefined;
  const unarmed = takesWeapons && !items.active(world, id);
  if (takesWeapons) state.attack = Number(unarmed);
  else if (age % PATIENCE_TICKS === PATIENCE_TICKS - 1) state.attack++;
  const attack = attackOf(state);
  const away = distance(at, player);
  const sees =
    away < Math.max(attack.range, (keepsAway ?? 0) * 1.5) &&
    isInSight(world, at, player, attack.kind === "lunge" ? 10 : 0);
  if (state.phase === "move" && away <= attack.range && (sees || attack.blind)) {
    enter(world, enemy, "warn");
    aimAtPlayer(enemy);
    world.emit(Warned({ ...at, attack: attack.kind }));
    return;
  }
  const heading =
    keepsAway && sees && !unarmed
      ? orbit(world, enemy, keepsAway)
      : headingTo(world, at, errand ?? player, radius);
  steer(world, id, heading, speed * scalesOf(world).speed, GRIP);
  // It gnaws through a crate that is in its way, so that none can wall it in.
  if (age % 15 === 0)
    for (const { other } of contactsOf(world, id))
      if (world.has(other, Crate)) hurt(world, other, 6, "melee");
}

function think(world: World, enemy: Attacker): void {
  const { id, state, age } = enemy;
  const place = state.attack;
  const attack = attackOf(state);
  const { boss, keepsAway } = ENEMIES[state.kind];
  if (state.phase === "move") move(world, enemy);
  else if (state.phase === "warn") {
    steer(world, id, ZERO, 0, 0.2);
    if (age < attack.warnTicks - LOCK_TICKS) aimAtPlayer(enemy);
    if (age + 1 >= attack.warnTicks) enter(world, enemy, "attack");
  } else if (state.phase === "attack") {
    if (attack.kind !== "lunge") steer(world, id, ZERO, 0, 0.2);
    const over = carryOut(world, enemy, attack) || age + 1 >= attack.ticks;
    if (over && world.alive(id)) enter(world, enemy, "rest");
    else if (attack.kind === "volley" && attack.turn === undefined) aimAtPlayer(enemy);
  } else {
    // One that has lunged stands open to attack. One that shoots moves on meanwhile.
    if (keepsAway && attack.kind !== "lunge") move(world, enemy);
    else steer(world, id, ZERO, 0, 0.15);
    const { points, most } = world.need(id, Health);
    const enraged = boss && points * 2 < most;
    if (age + 1 < attack.restTicks * (enraged ? 0.5 : 1)) return;
    state.attack = place + 1;
    enter(world, enemy, "move");
  }
}

/** It faces the way that it walks, or else the way that it aims. */
function turn(state: Attacker["state"], at: Lent<typeof Transform>, velocity: Vec): void {
  const walking =
    state.phase === "move" ||
    (state.phase === "rest" && ENEMIES[state.kind].keepsAway !== undefined);
  const wanted = walking ? atan2(velocity.y, velocity.x) : state.angle;
  at.rotation += turnBetween(at.rotation, wanted) * 0.3;
}

export function runEnemies(world: World): void {
  const player = findPlayer(world);
  world.query(Enemy, Health, Transform).each((state, health, at, id) => {
    if (player && health.points > 0)
      think(world, { id, at: { x: at.x, y: at.y }, state, age: state.age++, player });
    if (world.alive(id)) turn(state, at, world.need(id, Velocity));
  });
}
