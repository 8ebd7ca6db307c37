import {
  animate,
  component,
  cos,
  distance,
  field,
  type Id,
  Sprite,
  Transform,
  type Vec,
  type World,
} from "byvalue";
import { Health } from "../combat/health.ts";
import type { Placed } from "../motion.ts";
import type { Attack } from "./attack.ts";
import { ENEMIES, ENEMY_KINDS } from "./kinds.ts";

export const ENEMY_FIELDS = {
  kind: field.oneOf(...ENEMY_KINDS),
  phase: field.oneOf("move", "warn", "attack", "rest"),
  /** Ticks since the phase began. */
  age: 0,
  /** The place in its kind's list of the attack that is next or under way, and where that is aimed. */
  attack: 0,
  angle: 0,
  /** Where it looks, and holds its weapon or its shield. */
  facing: 0,
  /** The way that it circles: 1 or -1. */
  side: 1,
  /** Whether a boss is in its second phase. */
  raging: false,
};

export const Enemy = component("enemy", ENEMY_FIELDS);
/** Passes for a supply crate until it is hurt. */
export const Disguised = component("disguised");

/** Warns of the enemy that is about to come through it. `key` is for one that is timeless. */
export const Portal = component("portal", { kind: ENEMY_FIELDS.kind, key: 0 });

export type EnemyState = NonNullable<typeof Enemy.value>;

export function attackOf({ kind, attack, raging }: EnemyState): Attack {
  const attacks = (raging && ENEMIES[kind].rage) || ENEMIES[kind].attacks;
  return attacks[attack % attacks.length];
}

export function isBoss(world: World, id: Id): boolean {
  const kind = world.read(id, Enemy, "kind");
  return kind !== undefined && ENEMIES[kind].boss !== undefined;
}

/** The living enemies whose bodies reach to within `radius` of a point, nearest first. */
export function enemiesNear(world: World, at: Vec, radius: number): Placed[] {
  const near: (Placed & { readonly away: number })[] = [];
  world.query(Enemy, Health, Transform).each(({ kind }, { points }, { x, y }, id) => {
    const away = distance(at, { x, y }) - ENEMIES[kind].radius;
    if (points > 0 && away < radius) near.push({ id, x, y, away });
  });
  return near.sort((a, b) => a.away - b.away);
}

/** Picks its animation, and mirrors it to the side that it faces. */
export function poseEnemy(world: World, id: Id): void {
  const { kind, raging, phase, facing } = world.need(id, Enemy);
  const pose = phase === "warn" || phase === "attack" ? `-${phase}` : "";
  const name = `${kind}${raging ? "-rage" : ""}${pose}`;
  const sprite = world.need(id, Sprite);
  if (sprite.name !== name) animate(world, id, name);
  // Not while it looks nearly straight up or down, or it would flicker.
  if (cos(facing) * sprite.scaleX < -0.2) sprite.scaleX = -sprite.scaleX;
}
