import { atan2, clamp, distance, Held, type Id, Transform, type Vec, Weapon } from "byvalue";
import { Enemy, Portal } from "../../rules/enemies/enemy.ts";
import { ENEMIES } from "../../rules/enemies/kinds.ts";
import { placeOf } from "../../rules/motion.ts";
import { Lesson } from "../../rules/player/lessons.ts";
import { Player } from "../../rules/player/player.ts";
import { company, seatOf } from "../../rules/player/seats.ts";
import { Exit } from "../../rules/run/director.ts";
import { Run } from "../../rules/run/run.ts";
import { SupplyDrop } from "../../rules/weapons/supplies.ts";
import { ownPlayers } from "../own-player.ts";
import { above, type Brush, TURN } from "./brush.ts";
import { COLOR, SEAT_COLORS } from "./colors.ts";

/** How far inside the picture's edge the markers stand. */
const INSET = 16;

function markIfUnseen(
  brush: Brush,
  at: Vec | undefined,
  tint: number,
  scaleX: number,
  opacity = 1,
): boolean {
  if (!at) return false;
  const { visible } = brush.app;
  const edge = {
    x: clamp(at.x, visible.x + INSET, visible.x + visible.width - INSET),
    y: clamp(at.y, visible.y + INSET, visible.y + visible.height - INSET),
  };
  if (distance(edge, at) < INSET * 1.5) return false;
  // Not at the very edge, where a panel or a thumb would hide it.
  brush.draw("arrow", brush.field.nearest(edge, INSET), {
    rotation: atan2(at.y - edge.y, at.x - edge.x),
    scaleX,
    tint,
    opacity,
  });
  return true;
}

/** Points to what is off screen, and to where the player should go. */
export function drawMarkers(brush: Brush): void {
  const { app } = brush;
  const { world, scenes } = app.timeline;
  const { effects } = app;
  for (const id of company(world))
    markIfUnseen(brush, effects.poseOf(id), SEAT_COLORS[seatOf(world, id)], 1.5);
  const [player] = ownPlayers(app);
  if (!player) return;
  world
    .query(Enemy)
    .each(({ kind }, id) =>
      markIfUnseen(brush, effects.poseOf(id), COLOR.foe, ENEMIES[kind].boss ? 1.7 : 0.85),
    );
  for (const id of world.query(Portal))
    markIfUnseen(brush, effects.poseOf(id), COLOR.foe, 0.7, 0.4);
  const lying = [...world.query(Weapon, Transform).without(Held)].sort(
    (a, b) => distance(player, placeOf(world, a)) - distance(player, placeOf(world, b)),
  );
  const teaching =
    scenes[0] === "arena" &&
    world.resource(Lesson).step === "take" &&
    !world.read(player.id, Player, "prompt");
  const goals: Id[] = [
    ...world.query(Exit),
    ...world.query(SupplyDrop),
    ...(teaching ? lying.slice(0, 1) : []),
  ];
  for (const id of goals) {
    const at = effects.poseOf(id);
    if (!at || markIfUnseen(brush, at, COLOR.green, 1.4)) continue;
    brush.draw("arrow", above(at, 52 + 5 * brush.pulse(44)), {
      rotation: TURN / 4,
      scaleX: 1.2,
      tint: COLOR.green,
    });
  }
  if (world.resource(Run).phase !== "fight")
    for (const id of lying)
      if (world.read(id, Weapon, "loaded"))
        markIfUnseen(brush, effects.poseOf(id), COLOR.amber, 0.8);
}
