import {
  Held,
  type Id,
  Item,
  Projectile,
  Transform,
  type Vec,
  Velocity,
  Weapon,
  type World,
} from "byvalue";
import { type ItemKind, items } from "../rules/arsenal.ts";
import { attackOf } from "../rules/brains.ts";
import { placeOf, ZERO } from "../rules/common.ts";
import { LAYER } from "../rules/layers.ts";
import { Crate, Disguised, Enemy, Exit, Fuse, Portal } from "../rules/state.ts";
import { type Attack, ENEMIES } from "../rules/tables/enemies.ts";

export interface Moving extends Vec {
  readonly velocity: Vec;
}

export interface SeenEnemy extends Moving {
  readonly radius: number;
  readonly boss: boolean;
  /** The attack that it is warning of or making, and its direction. */
  readonly threat: Attack | undefined;
  readonly angle: number;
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
  readonly loot: readonly SeenItem[];
  /** A mimic is among them: the bot cannot tell. */
  readonly supplyCrates: readonly Vec[];
  readonly exit: Vec | undefined;
}

function moving(world: World, id: Id): Moving {
  return { ...placeOf(world, id), velocity: world.get(id, Velocity) ?? ZERO };
}

export function look(world: World): Sight {
  const enemies = [...world.query(Enemy)].map((id) => {
    const state = world.need(id, Enemy);
    const { radius, boss } = ENEMIES[state.kind];
    const threat = state.phase === "warn" || state.phase === "attack" ? attackOf(state) : undefined;
    return { ...moving(world, id), radius, boss: boss !== undefined, threat, angle: state.angle };
  });
  const loot = [...world.query(Item, Transform).without(Held)].flatMap((id) => {
    const kind = items.kindOf(world, id);
    return kind
      ? { id, kind, loaded: world.read(id, Weapon, "loaded") ?? 0, ...placeOf(world, id) }
      : [];
  });
  const crates = [...world.query(Crate)].filter((id) => world.read(id, Crate, "contents")?.length);
  const exit = world.query(Exit).first();
  return {
    enemies,
    loot,
    shots: [...world.query(Projectile)]
      .filter((id) => world.read(id, Projectile, "layers")?.includes(LAYER.player))
      .map((id) => moving(world, id)),
    dangers: [...world.query(Fuse), ...world.query(Portal)].map((id) => ({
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
