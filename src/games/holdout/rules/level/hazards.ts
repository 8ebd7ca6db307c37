import {
  component,
  event,
  field,
  type Id,
  type MapBlueprint,
  type Rect,
  Transform,
  type World,
} from "byvalue";
import { hurt } from "../combat/damage.ts";
import { NOBODY } from "../combat/health.ts";
import { Enemy, isBoss } from "../enemies/enemy.ts";
import { placed, placeOf, shove } from "../motion.ts";
import { Player } from "../player/player.ts";
import { Run } from "../run/run.ts";

export const HAZARD_KINDS = ["train", "flame", "arc"] as const;
export type HazardKind = (typeof HAZARD_KINDS)[number];

/** Each is idle, then warns, then is active, over and over. It does `damage` to a player, and `toll` to an enemy, at each beat. */
export const HAZARDS: Readonly<
  Record<HazardKind, Readonly<Record<"idle" | "warn" | "active" | "damage" | "toll", number>>>
> = {
  train: { idle: 660, warn: 130, active: 110, damage: 22, toll: 300 },
  flame: { idle: 330, warn: 70, active: 80, damage: 10, toll: 9 },
  arc: { idle: 400, warn: 70, active: 70, damage: 10, toll: 10 },
};
export const TRAIN_LENGTH = 360;
const BEAT_TICKS = 6;

/** A rectangle about its Transform. `age` is how far into its cycle it is. */
export const Hazard = component("hazard", {
  kind: field.oneOf(...HAZARD_KINDS),
  width: 0,
  height: 0,
  age: 0,
});
/** A hazard has begun to warn, or become active. */
export const HazardChanged = event("hazardChanged", { x: 0, y: 0, kind: "", phase: "" });

export interface HazardState {
  readonly kind: HazardKind;
  readonly phase: "idle" | "warn" | "active";
  /** How far through the phase it is, from 0 to 1. */
  readonly share: number;
  /** All of its floor, and the part that hurts while it is active. A train runs from left to right. */
  readonly area: Rect;
  readonly danger: Rect;
}

export function stateOfHazard(world: World, id: Id): HazardState {
  const { kind, width, height, age } = world.need(id, Hazard);
  const { idle, warn, active } = HAZARDS[kind];
  const at = world.need(id, Transform);
  const [phase, share] =
    age < idle
      ? (["idle", age / idle] as const)
      : age < idle + warn
        ? (["warn", (age - idle) / warn] as const)
        : (["active", (age - idle - warn) / active] as const);
  const area = { x: at.x - width / 2, y: at.y - height / 2, width, height };
  const tail = area.x - TRAIN_LENGTH + share * (width + TRAIN_LENGTH);
  return {
    kind,
    phase,
    share,
    area,
    danger: kind === "train" ? { ...area, x: tail, width: TRAIN_LENGTH } : area,
  };
}

const cycleOf = ({ idle, warn, active }: (typeof HAZARDS)[HazardKind]): number =>
  idle + warn + active;

export function spawnHazard(world: World, object: MapBlueprint): void {
  const { x, y, width, height } = object;
  const { kind, offset } = object.read({
    kind: field.oneOf(...HAZARD_KINDS),
    offset: field.number(0, { min: 0 }),
  });
  const age = Math.round(offset) % cycleOf(HAZARDS[kind]);
  world.spawn(Transform({ x, y }), Hazard({ kind, width, height, age }));
}

function harm(world: World, { kind, danger }: HazardState): void {
  const { damage, toll } = HAZARDS[kind];
  const { x, y, width, height } = danger;
  for (const victim of placed(world, [...world.query(Player), ...world.query(Enemy)])) {
    const inside = victim.x > x && victim.x < x + width && victim.y > y && victim.y < y + height;
    if (!inside || isBoss(world, victim.id)) continue;
    const points = world.has(victim.id, Player) ? damage : toll;
    if (kind !== "train") hurt(world, victim.id, points, "burn");
    else if (hurt(world, victim.id, points, "blast", NOBODY, 0))
      shove(world, victim.id, { x: 0.4, y: victim.y < y + height / 2 ? -1 : 1 }, 3000);
  }
}

/** Between waves each finishes what it has begun, and then rests. */
export function runHazards(world: World): void {
  const fighting = world.resource(Run).phase === "fight";
  world.query(Hazard).each((hazard, id) => {
    const before = stateOfHazard(world, id).phase;
    if (!fighting && before === "idle") return;
    hazard.age = (hazard.age + 1) % cycleOf(HAZARDS[hazard.kind]);
    const state = stateOfHazard(world, id);
    const { kind, phase } = state;
    if (phase !== before && phase !== "idle")
      world.emit(HazardChanged({ ...placeOf(world, id), kind, phase }));
    if (phase === "active" && (kind === "train" || hazard.age % BEAT_TICKS === 0))
      harm(world, state);
  });
}
