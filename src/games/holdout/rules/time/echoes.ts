import {
  component,
  event,
  field,
  type Id,
  resource,
  Sprite,
  Transform,
  turnBetween,
  type Vec,
  type World,
} from "byvalue";
import type { HoldoutTick } from "../actions.ts";
import { hurt } from "../combat/damage.ts";
import type { Credit } from "../combat/health.ts";
import { conjure } from "../combat/shots.ts";
import { strike } from "../combat/strikes.ts";
import { Enemy, enemiesNear } from "../enemies/enemy.ts";
import { ORDER, SHINING } from "../layers.ts";
import { nearestInSight } from "../level/paths.ts";
import { angleTo, distanceToSegment, placed, placeOf, radiusOf } from "../motion.ts";
import { statOf, trigger } from "../perks/holding.ts";
import { livingPlayers, Player } from "../player/player.ts";
import { items } from "../weapons/arsenal.ts";
import { isWeaponKind, WEAPON_KINDS, type WeaponKind } from "../weapons/kinds.ts";
import { EASING_TICKS, slowEnemies } from "./pace.ts";

/** A shorter rewind leaves no echo. */
export const SHORTEST_ECHO = 20;
/** The fight has changed since, so an echo mends its aim by up to this, in radians. */
const AIM_SLACK = 0.3;
const TETHER = { width: 14, everyTicks: 8 };

/** One tick of a player's past. */
const steps = field.list({
  x: 0,
  y: 0,
  aim: 0,
  weapon: field.optional(field.oneOf("pistol", ...WEAPON_KINDS)),
  did: field.oneOf("move", "fire", "swing"),
});

/** A player's undone self, which walks through `steps` again. It has no body, and carries nothing. */
export const Echo = component("echo", {
  player: field.id(),
  steps,
  /** The step that it is at, where it aims in it, and how many more times it begins again. */
  at: 0,
  aim: 0,
  encores: 0,
  /** Whether it aims at the nearest enemy, wherever that is. */
  seeks: false,
});

/** What the rewind under way has undone of each player, earliest first. It is on the timeline. */
export const Undone = resource("undone", { trails: field.list({ player: field.id(), steps }) });

const moment = { player: field.id(), x: 0, y: 0 };
export const EchoBorn = event("echoBorn", moment);
export const EchoEnded = event("echoEnded", moment);

export type EchoStep = NonNullable<typeof Echo.value>["steps"][number];

export function weaponInHand(world: World, player: Id): WeaponKind | null {
  const kind = items.active(world, player)?.kind;
  return kind && isWeaponKind(kind) ? kind : null;
}

/** Runs in each tick of a rewind. */
export function traceUndone({ timeline }: HoldoutTick, world: World): void {
  const { trails } = timeline.resource(Undone);
  timeline.setResource(Undone, {
    trails: livingPlayers(world).map(({ id, x, y }) => {
      const { aim, did } = world.need(id, Player);
      const later = trails.find(({ player }) => player === id)?.steps ?? [];
      const weapon = weaponInHand(world, id);
      return {
        player: id,
        steps: did === "nothing" ? later : [{ x, y, aim, weapon, did }, ...later],
      };
    }),
  });
}

export function spawnEcho(
  world: World,
  echo: Parameters<typeof Echo>[0] & { steps: readonly EchoStep[] },
): void {
  const [{ x, y, aim }] = echo.steps;
  world.spawn(
    Echo({ ...echo, aim }),
    Transform({ x, y }),
    Sprite({ name: "echo", since: world.tick, order: ORDER.actor }),
    SHINING,
  );
}

/** In the first tick after a rewind, eases the players in and leaves their echoes. */
export function releaseEchoes(world: World, { timeline }: HoldoutTick): void {
  const { trails } = timeline.resource(Undone);
  if (trails.length === 0) return;
  timeline.setResource(Undone, { trails: [] });
  for (const { player, steps: trail } of trails) {
    if (trail.length < SHORTEST_ECHO || !world.has(player, Player)) continue;
    slowEnemies(world, EASING_TICKS);
    spawnEcho(world, {
      player,
      steps: trail,
      encores: statOf(world, player, "encores"),
      seeks: statOf(world, player, "seeks") > 0,
    });
    world.emit(EchoBorn({ player, ...placeOf(world, player) }));
    trigger(world, player, "release");
  }
}

function mendAim(world: World, from: EchoStep, seeks: boolean): number {
  const marks = enemiesNear(world, from, 520).filter(
    (foe) => seeks || Math.abs(turnBetween(from.aim, angleTo(from, foe))) < AIM_SLACK,
  );
  const mark = nearestInSight(world, from, marks);
  return mark ? angleTo(from, mark) : from.aim;
}

function burnAlongTether(world: World, player: Id, end: Vec): void {
  const damage = world.has(player, Player) ? statOf(world, player, "tether") : 0;
  for (const foe of damage > 0 ? placed(world, world.query(Enemy)) : []) {
    const away = distanceToSegment(foe, placeOf(world, player), end) - radiusOf(world, foe.id);
    if (away < TETHER.width) hurt(world, foe.id, damage, "burn", { by: player, via: "echo" });
  }
}

export function runEchoes(world: World): void {
  world.query(Echo, Transform).each((echo, place, id) => {
    const { player } = echo;
    if (++echo.at >= echo.steps.length) {
      const at = { x: place.x, y: place.y };
      world.emit(EchoEnded({ player, ...at }));
      trigger(world, player, "echoEnd", at);
      echo.at = 0;
      if (echo.encores-- === 0) return void world.despawn(id);
    }
    const step = echo.steps[echo.at];
    const credit: Credit = { by: player, via: "echo" };
    place.x = step.x;
    place.y = step.y;
    if (step.did !== "move") echo.aim = mendAim(world, step, echo.seeks);
    else if (!echo.seeks) echo.aim += turnBetween(echo.aim, step.aim) * 0.3;
    if (step.did === "swing") strike(world, step, echo.aim, credit);
    if (step.did === "fire" && step.weapon)
      conjure(world, step, echo.aim, step.weapon, credit, 1 + statOf(world, player, "echoDamage"));
    if (echo.at % TETHER.everyTicks === 0) burnAlongTether(world, player, step);
  });
}
