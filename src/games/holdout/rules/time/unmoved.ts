import { component, field, resource, type World } from "byvalue";
import type { Lasting } from "../actions.ts";
import { NOBODY } from "../combat/health.ts";
import { ENEMY_FIELDS } from "../enemies/enemy.ts";
import { scoreKill } from "../run/score.ts";

/** `key` names it in every past, also in one from before it came. */
export const Timeless = component("timeless", { key: 0 });

/** How each timeless enemy is now, or was when it fell. It is on the timeline. */
export const Unmoved = resource("unmoved", {
  enemies: field.list({ key: 0, x: 0, y: 0, points: 0, state: ENEMY_FIELDS }),
});

/** Whether the one that a portal would bring has come already, in a time since undone. If it fell then, that counts now. */
export function hasComeBefore(world: World, timeline: Lasting, key: number): boolean {
  const known = timeline.resource(Unmoved).enemies.find((each) => each.key === key);
  if (known?.points === 0) scoreKill(world, known.state.kind, { ...known, ...NOBODY });
  return known !== undefined;
}
