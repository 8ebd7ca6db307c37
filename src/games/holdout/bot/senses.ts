import { Held, type Id, Item, Transform, type Vec, Velocity, Weapon, type World } from "byvalue";
import { Fuse } from "../rules/combat/blasts.ts";
import { hostileShots } from "../rules/combat/shots.ts";
import type { Attack } from "../rules/enemies/attack.ts";
import { beamEnds } from "../rules/enemies/attacks.ts";
import { attackOf, Disguised, Enemy, Portal } from "../rules/enemies/enemy.ts";
import { ENEMIES } from "../rules/enemies/kinds.ts";
import { isShieldUp } from "../rules/enemies/shields.ts";
import { Hazard, stateOfHazard } from "../rules/level/hazards.ts";
import { Crate } from "../rules/level/props.ts";
import { placeOf, ZERO } from "../rules/motion.ts";
import { Exit } from "../rules/run/director.ts";
import { type ItemKind, items } from "../rules/weapons/arsenal.ts";

export interface Moving extends Vec {
  readonly velocity: Vec;
}

export interface SeenEnemy extends Moving {
  readonly radius: number;
  readonly boss: boolean;
  /** The attack that it is warning of or making, and its direction. */
  readonly threat: Attack | undefined;
  readonly angle: number;
  /** The way that its shield faces, while it is up. */
  readonly shield: number | undefined;
}

export interface SeenItem extends Vec {
  readonly id: Id;
  readonly kind: ItemKind;
  readonly loaded: number;
}

/** What a player can see of one tick. */
export interface Sight {
  readonly enemies: readonly SeenEnemy[];
  readonly shots: readonly Moving[];
  readonly dangers: readonly (Vec & { readonly radius: number })[];
  /** Hazards and beams that are live or warning, as lines with a half width. */
  readonly lanes: readonly { readonly from: Vec; readonly to: Vec; readonly radius: number }[];
  readonly loot: readonly SeenItem[];
  /** A mimic is among them: the bot cannot tell. */
  readonly supplyCrates: readonly Vec[];
  readonly exit: Vec | undefined;
}

function moving(world: World, id: Id): Moving {
  return { ...placeOf(world, id), velocity: world.get(id, Velocity) ?? ZERO };
}

function lanesOf(world: World, enemies: readonly SeenEnemy[]): Sight["lanes"] {
  const hazards = [...world.query(Hazard)].flatMap((id) => {
    const { phase, area } = stateOfHazard(world, id);
    const { x, y, width, height } = area;
    const radius = Math.min(width, height) / 2;
    const lane = {
      from: { x: x + radius, y: y + radius },
      to: { x: x + width - radius, y: y + height - radius },
      radius,
    };
    return phase === "idle" ? [] : lane;
  });
  const beams = enemies.flatMap(({ threat, angle, ...from }) =>
    threat?.kind === "beam"
      ? beamEnds(world, from, angle + threat.turn * 25, threat.count).map((to) => ({
          from,
          to,
          radius: 30,
        }))
      : [],
  );
  return [...hazards, ...beams];
}

export function look(world: World): Sight {
  const enemies = [...world.query(Enemy)].map((id) => {
    const state = world.need(id, Enemy);
    const { radius, boss } = ENEMIES[state.kind];
    const threat = state.phase === "warn" || state.phase === "attack" ? attackOf(state) : undefined;
    const shield = isShieldUp(state) ? state.facing : undefined;
    return {
      ...moving(world, id),
      radius,
      boss: boss !== undefined,
      threat,
      angle: state.angle,
      shield,
    };
  });
  const loot = [...world.query(Item, Transform).without(Held)].flatMap((id) => {
    const kind = items.kindOf(world, id);
    return kind
      ? { id, kind, loaded: world.read(id, Weapon, "loaded") ?? 0, ...placeOf(world, id) }
      : [];
  });
  const crates = [...world.query(Crate)].filter((id) => world.read(id, Crate, "contents")?.length);
  const fuses = [...world.query(Fuse)].filter((id) => world.read(id, Fuse, "via") === "hand");
  const exit = world.query(Exit).first();
  return {
    enemies,
    loot,
    shots: hostileShots(world).map((id) => moving(world, id)),
    lanes: lanesOf(world, enemies),
    dangers: [...fuses, ...world.query(Portal)].map((id) => ({
      ...placeOf(world, id),
      radius: world.read(id, Fuse, "radius") ?? 80,
    })),
    supplyCrates: [...crates, ...world.query(Disguised)].map((id) => placeOf(world, id)),
    exit: exit && placeOf(world, exit),
  };
}

/** Where something will be after some seconds, if it keeps going. */
export function ahead({ x, y, velocity }: Moving, seconds: number): Vec {
  return { x: x + velocity.x * seconds, y: y + velocity.y * seconds };
}
