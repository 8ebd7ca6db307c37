import { Held, type Id, type Timeline, Transform, Weapon, type World } from "byvalue";
import type { HoldoutActions } from "./actions.ts";
import { Health } from "./combat/health.ts";
import { Enemy } from "./enemies/enemy.ts";
import { isRange } from "./level/level.ts";
import { Perks } from "./perks/holding.ts";
import { company, cubeOf } from "./player/seats.ts";
import { Run } from "./run/run.ts";
import { Tally } from "./run/score.ts";
import { Setup } from "./run/setup.ts";
import { Echo } from "./time/echoes.ts";
import { items, type WeaponSlot } from "./weapons/arsenal.ts";

export interface SlotDescription {
  readonly id: Id;
  readonly kind: string;
  readonly loaded: number;
}

export interface Description {
  readonly scene: string;
  readonly tick: number;
  readonly hash: string;
  readonly enemies: number;
  readonly echoes: number;
  readonly wave: number;
  /** How many are in play, the fallen too. */
  readonly players: number;
  readonly player: {
    readonly x: number;
    readonly y: number;
    readonly health: number;
    /** The perks that are held, and those on offer. */
    readonly perks: readonly string[];
    readonly offer: readonly string[];
    readonly active: string | null;
    readonly primary: SlotDescription | null;
    readonly secondary: SlotDescription | null;
  } | null;
  /** The weapons on the floor. */
  readonly ground: readonly { id: Id; kind: string; slot: string; x: number; y: number }[];
}

function describeSlot(world: World, holder: Id, slot: WeaponSlot): SlotDescription | null {
  const item = items.at(world, holder, slot);
  return item ? { id: item.id, kind: item.kind, loaded: world.need(item.id, Weapon).loaded } : null;
}

function describePlayer(world: World, seat: number): Description["player"] {
  const id = cubeOf(world, seat);
  if (!id) return null;
  const at = world.need(id, Transform);
  return {
    x: at.x,
    y: at.y,
    health: world.need(id, Health).points,
    perks: world.need(id, Perks).taken,
    offer: world.need(id, Perks).offer,
    active: items.active(world, id)?.slot ?? null,
    primary: describeSlot(world, id, "primary"),
    secondary: describeSlot(world, id, "secondary"),
  };
}

/** The state of a game as plain data, for tests. `player` is the one in this seat. */
export function describe(timeline: Timeline<HoldoutActions>, seat = 0): Description {
  const { world } = timeline;
  const ground = [...world.query(Weapon).without(Held)].flatMap((id) => {
    const kind = items.kindOf(world, id);
    const at = world.get(id, Transform);
    return kind && at ? [{ id, kind, slot: items.kinds[kind].type, x: at.x, y: at.y }] : [];
  });
  return {
    scene: timeline.scenes[timeline.scenes.length - 1],
    tick: timeline.ticks,
    hash: timeline.hash(),
    enemies: world.query(Enemy).count(),
    echoes: world.query(Echo).count(),
    wave: world.resource(Run).wave,
    players: company(world).length,
    player: describePlayer(world, seat),
    ground,
  };
}

/** What a save is listed as. */
export function describeRun(world: World): string {
  const [player] = company(world);
  const health = `${Math.ceil(player ? world.need(player, Health).points : 0)} health`;
  if (isRange(world)) return `practice range, ${health}`;
  const wave = Math.max(1, world.resource(Run).wave);
  return `wave ${wave} on ${world.resource(Setup).difficulty}, ${health}, ${world.resource(Tally).score} points`;
}
