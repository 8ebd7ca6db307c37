import { event, field, type Id, pointAt, turnBetween, type World } from "byvalue";
import { placeOf } from "../motion.ts";
import { Enemy, type EnemyState } from "./enemy.ts";
import { ENEMIES } from "./kinds.ts";

/** How far to each side of straight ahead a shield covers, and how far it turns in a tick, in radians. */
export const SHIELD = { arc: 1.15, turn: 0.05 };

/** A shield stopped a blow. `angle` is the way that the shield faces. */
export const Blocked = event("blocked", { enemy: field.id(), x: 0, y: 0, angle: 0 });

/** It is lowered while its bearer rests from a blow. */
export function isShieldUp({ kind, phase }: EnemyState): boolean {
  return ENEMIES[kind].shielded === true && phase !== "rest";
}

/** Whether a blow that travels along `angle` meets a shield. */
export function blocks(world: World, enemy: Id, angle: number): boolean {
  const state = world.has(enemy, Enemy) && world.need(enemy, Enemy);
  if (!state || !isShieldUp(state)) return false;
  if (Math.abs(turnBetween(state.facing, angle + Math.PI)) > SHIELD.arc) return false;
  const at = pointAt(placeOf(world, enemy), state.facing, ENEMIES[state.kind].radius);
  world.emit(Blocked({ enemy, ...at, angle: state.facing }));
  return true;
}
