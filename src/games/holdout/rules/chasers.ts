import {
  atan2,
  Body,
  contactsOf,
  type Id,
  Sprite,
  Transform,
  type Vec,
  Velocity,
  type World,
} from "byvalue";
import { hurt, shove } from "./damage.ts";
import { LAYER, ORDER } from "./layers.ts";
import { headingTo } from "./paths.ts";
import { steer } from "./player.ts";
import { Chaser, Foe, Health, Level, Player } from "./state.ts";

const GRIP = 0.09;

export function spawnChaser(world: World, { x, y }: Vec, wave: number): Id {
  return world.spawn(
    Transform({ x, y }),
    Velocity(),
    Body({ shape: { kind: "circle", radius: 14 }, layer: LAYER.foe }),
    Sprite({ name: "chaser", since: world.tick, order: ORDER.foe }),
    Health({ points: 30, most: 30 }),
    Foe({ look: "chaser", score: 10 }),
    Chaser({ speed: Math.min(200, 105 + wave * 8) + world.random.between(-15, 15) }),
  );
}

export function chase(world: World): void {
  const player = world.query(Player).first();
  const goal = player && world.get(player, Transform);
  if (!goal) return;
  for (const id of world.query(Chaser)) {
    const at = world.get(id, Transform);
    if (!at) continue;
    steer(
      world,
      id,
      headingTo(world.resource(Level), at, goal),
      world.read(id, Chaser, "speed") ?? 0,
      GRIP,
    );
    const velocity = world.get(id, Velocity);
    if (velocity) world.set(id, Transform, { rotation: atan2(velocity.y, velocity.x) });
  }
}

export function bite(world: World): void {
  for (const id of world.query(Player)) {
    for (const { other, normal } of contactsOf(world, id)) {
      const damage = world.read(other, Chaser, "damage");
      if (!damage || !hurt(world, id, damage)) continue;
      shove(world, id, normal, 900);
      shove(world, other, normal, -300);
    }
  }
}
