// How it shows that time runs back, or slowly.
import { Sprite, Velocity } from "byvalue";
import { Enemy } from "../../rules/enemies/enemy.ts";
import { paceOf } from "../../rules/time/pace.ts";
import { type Brush, FLOOR } from "./brush.ts";
import { COLOR } from "./colors.ts";

const DUSK = 0x0c3050;

/** The world sinks into blue while time runs back. What shines stays clear of it. */
export function drawRewind(brush: Brush): void {
  const { rewinding, scenes } = brush.app.timeline;
  if (!rewinding) return;
  const opacity = scenes[0] === "title" ? 0.1 : 0.22;
  for (const below of [true, false]) brush.wash({ lit: true, below, tint: DUSK, opacity });
}

/** While enemies are slowed the floor goes cold, and each of them drags its own outlines behind it. */
export function drawSlowTime(brush: Brush): void {
  const { world, app } = brush;
  const slowed = 1 - paceOf(world);
  if (slowed === 0) return;
  const cold = { ...FLOOR, tint: COLOR.player };
  brush.wash({ ...cold, opacity: slowed * 0.13 });
  world.query(Enemy, Velocity, Sprite).each(({ kind, raging }, { x, y }, { scaleX }, id) => {
    const at = app.effects.poseOf(id);
    if (!at) return;
    for (const lag of [2, 1])
      brush.draw(
        `${kind}${raging ? "-rage" : ""}-flash`,
        { x: at.x - x * lag * 0.06, y: at.y - y * lag * 0.06 },
        { ...cold, scaleX: scaleX * 1.1, scaleY: 1.1, opacity: (slowed * 0.8) / lag },
      );
  });
}
