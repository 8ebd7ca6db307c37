import { Held, type Id, type Timeline, Transform, Weapon, type World } from "byvalue";
import type { HoldoutActions } from "./actions.ts";
import { items, type WeaponSlot } from "./arsenal.ts";
import { Enemy, Health, Level, Run, Setup, Tally } from "./state.ts";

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
  readonly player: {
    readonly x: number;
    readonly y: number;
    readonly health: number;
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

function describePlayer(world: World): Description["player"] {
  const id = world.find("player");
  if (!id) return null;
  const at = world.need(id, Transform);
  return {
    x: at.x,
    y: at.y,
    health: world.need(id, Health).points,
    active: items.active(world, id)?.slot ?? null,
    primary: describeSlot(world, id, "primary"),
    secondary: describeSlot(world, id, "secondary"),
  };
}

/** The state of a game as plain data, for tests. */
export function describe(timeline: Timeline<HoldoutActions>): Description {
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
    player: describePlayer(world),
    ground,
  };
}

/** What a save is listed as. */
export function describeRun(world: World): string {
  const player = world.find("player");
  const health = `${Math.ceil(player ? world.need(player, Health).points : 0)} health`;
  if (world.resource(Level).gates.length === 0) return `practice range, ${health}`;
  const wave = Math.max(1, world.resource(Run).wave);
  return `wave ${wave} on ${world.resource(Setup).difficulty}, ${health}, ${world.resource(Tally).score} points`;
}
