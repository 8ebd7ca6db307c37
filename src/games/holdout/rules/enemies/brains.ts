import {
  clamp,
  contactsOf,
  direction,
  distance,
  event,
  field,
  Held,
  type Id,
  Transform,
  turnBetween,
  type Vec,
  Velocity,
  Weapon,
  type World,
} from "byvalue";
import { hurt } from "../combat/damage.ts";
import { Health, protect } from "../combat/health.ts";
import { sweepShots } from "../combat/shots.ts";
import { headingTo, isInSight } from "../level/paths.ts";
import { Crate } from "../level/props.ts";
import { angleTo, nearest, type Placed, placed, placeOf, steer, ZERO } from "../motion.ts";
import { livingPlayers } from "../player/player.ts";
import { Run } from "../run/run.ts";
import { scalesOf } from "../run/setup.ts";
import { furyOf } from "../run/stragglers.ts";
import { growthIn } from "../run/waves.ts";
import { Echo } from "../time/echoes.ts";
import { freeze } from "../time/pace.ts";
import { items } from "../weapons/arsenal.ts";
import { type Attacker, carryOut } from "./attacks.ts";
import { attackOf, Enemy, poseEnemy } from "./enemy.ts";
import { ENEMIES, type EnemyKind } from "./kinds.ts";
import { SHIELD } from "./shields.ts";

const GRIP = 0.1;
/** It stops following its prey with its aim this long before it strikes, so that a warning can be dodged. */
const LOCK_TICKS = 16;
const SCAVENGE_RANGE = 520;
/** After this long without a chance to use an attack, it tries its next. */
const PATIENCE_TICKS = 150;

type Phase = Attacker["state"]["phase"];

export const Warned = event("warned", { x: 0, y: 0, attack: "" });
/** A boss has begun its second phase. */
export const Enraged = event("enraged", { enemy: field.id(), x: 0, y: 0 });

function enter({ state }: Attacker, phase: Phase): void {
  state.phase = phase;
  state.age = 0;
}

function takeAim({ state, at, prey }: Attacker): void {
  state.angle = angleTo(at, prey);
}

/** Takes a loaded weapon by the rules that the player does, and throws away an empty one. Gives where it must go for one. */
function scavenge(world: World, { id, at }: Attacker): Vec | undefined {
  const held = items.active(world, id);
  if (held && world.read(held.id, Weapon, "loaded")) return undefined;
  if (held) items.drop(world, id, held.id);
  let best: { readonly id: Id; readonly away: number } | undefined;
  world
    .query(Weapon, Transform)
    .without(Held)
    .each((weapon, place, id) => {
      const away = distance(at, place);
      if (weapon.loaded > 0 && away < (best?.away ?? SCAVENGE_RANGE)) best = { id, away };
    });
  return best && !items.take(world, id, best.id).ok ? placeOf(world, best.id) : undefined;
}

/** Circles its prey at about its distance, and turns back where it bumps into something. */
function orbit(world: World, { id, at, prey, state, age }: Attacker, keepsAway: number): Vec {
  const toward = direction(at, prey);
  const closing = Math.max(-1, Math.min(1, (distance(at, prey) - keepsAway) / 60));
  const { side } = state;
  if (age % 20 === 19 && contactsOf(world, id).length > 0) state.side = -side;
  return direction(ZERO, {
    x: toward.x * closing - toward.y * side * 0.6,
    y: toward.y * closing + toward.x * side * 0.6,
  });
}

function move(world: World, enemy: Attacker, haste: number): void {
  const { id, at, prey, state, age } = enemy;
  const { radius, speed, keepsAway, takesWeapons } = ENEMIES[state.kind];
  const errand = takesWeapons ? scavenge(world, enemy) : undefined;
  const unarmed = takesWeapons && !items.active(world, id);
  if (takesWeapons) state.attack = Number(unarmed);
  else if (age % PATIENCE_TICKS === PATIENCE_TICKS - 1) state.attack++;
  const attack = attackOf(state);
  const away = distance(at, prey);
  const sees =
    away < Math.max(attack.range, (keepsAway ?? 0) * 1.5) &&
    isInSight(world, at, prey, attack.kind === "lunge" ? 10 : 0);
  if (state.phase === "move" && away <= attack.range && (sees || attack.blind)) {
    enter(enemy, "warn");
    takeAim(enemy);
    world.emit(Warned({ ...at, attack: attack.kind }));
    return;
  }
  const heading =
    keepsAway && sees && !unarmed
      ? orbit(world, enemy, keepsAway)
      : headingTo(world, at, errand ?? prey, radius);
  steer(world, id, heading, speed * haste, GRIP);
  // It gnaws through a crate that is in its way, so that none can wall it in.
  if (age % 15 === 0)
    for (const { other } of contactsOf(world, id))
      if (world.has(other, Crate)) hurt(world, other, 6, "melee");
}

function think(world: World, enemy: Attacker, haste: number): void {
  const { id, state, age } = enemy;
  const place = state.attack;
  const attack = attackOf(state);
  const { boss, keepsAway } = ENEMIES[state.kind];
  if (state.phase === "move") move(world, enemy, haste);
  else if (state.phase === "warn") {
    steer(world, id, ZERO, 0, 0.2);
    if (age < attack.warnTicks - LOCK_TICKS) takeAim(enemy);
    if (age + 1 >= attack.warnTicks) enter(enemy, "attack");
  } else if (state.phase === "attack") {
    if (attack.kind !== "lunge") steer(world, id, ZERO, 0, 0.2);
    const over = carryOut(world, enemy, attack) || age + 1 >= attack.ticks;
    if (over && world.alive(id)) enter(enemy, "rest");
    else if (attack.kind === "volley" && attack.turn === undefined) takeAim(enemy);
  } else {
    // One that has lunged stands open to attack. One that shoots moves on meanwhile.
    if (keepsAway && attack.kind !== "lunge") move(world, enemy, haste);
    else steer(world, id, ZERO, 0, 0.15);
    const eagerness = boss ? 1 : growthIn(world.resource(Run).wave, "eagerness");
    if ((age + 1) * eagerness < attack.restTicks) return;
    state.attack = place + 1;
    enter(enemy, "move");
  }
}

/** A shield swings slowly after its prey. Others face the way that they walk, or else that they aim. */
function turn(world: World, { id, at, state, prey }: Attacker): void {
  const { shielded, keepsAway } = ENEMIES[state.kind];
  const walking = state.phase === "move" && !keepsAway && !shielded;
  const looking =
    state.phase === "attack" || (state.phase === "rest" && !keepsAway)
      ? state.angle
      : angleTo(at, prey);
  const by = turnBetween(state.facing, walking ? angleTo(ZERO, world.need(id, Velocity)) : looking);
  state.facing += shielded ? clamp(by, -SHIELD.turn, SHIELD.turn) : by * 0.3;
  poseEnemy(world, id);
}

/** At half health a boss stops, throws off all shots, and changes its attacks. */
function rage(world: World, enemy: Attacker): void {
  const { id, at, state } = enemy;
  state.raging = true;
  state.attack = 0;
  enter(enemy, "move");
  protect(world, id, 45);
  sweepShots(world, at, Infinity);
  freeze(world, 20);
  world.emit(Enraged({ enemy: id, ...at }));
}

/** Enemies take an echo for a player. A shield-bearer turns to one that is near, even with a player nearer. */
function preyOf(kind: EnemyKind, at: Vec, all: Placed[], echoes: Placed[]): Vec | undefined {
  const echo = ENEMIES[kind].shielded ? nearest(at, echoes) : undefined;
  return echo && distance(at, echo) < 520 ? echo : nearest(at, all);
}

export function runEnemies(world: World): void {
  const echoes = placed(world, world.query(Echo));
  const all = [...livingPlayers(world), ...echoes];
  const haste = scalesOf(world).speed * growthIn(world.resource(Run).wave, "speed") + furyOf(world);
  world.query(Enemy, Health, Transform).each((state, { points, most }, { x, y }, id) => {
    const at = { x, y };
    const prey = preyOf(state.kind, at, all, echoes);
    if (!prey || points === 0) return;
    const enemy = { id, at, state, age: state.age++, prey };
    if (ENEMIES[state.kind].rage && !state.raging && points * 2 < most) rage(world, enemy);
    else think(world, enemy, haste);
    if (world.alive(id)) turn(world, enemy);
  });
}
