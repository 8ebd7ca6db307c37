// The enemies that a rewind does not move. The timeline keeps how each is now, and every world that is put back is made to agree.

import { type Id, Transform, type World } from "byvalue";
import type { HoldoutTick } from "../actions.ts";
import { Health, NOBODY } from "../combat/health.ts";
import { Enemy, poseEnemy } from "../enemies/enemy.ts";
import { spawnEnemy } from "../enemies/spawning.ts";
import { placeOf } from "../motion.ts";
import { scoreKill } from "../run/score.ts";
import { Timeless, Unmoved } from "./unmoved.ts";

function byKey(world: World): Map<number, Id> {
  return new Map([...world.query(Timeless)].map((id) => [world.need(id, Timeless).key, id]));
}

/** Runs after the dead are buried. One that is no longer there has fallen. */
export function noteTimeless(world: World, { timeline }: HoldoutTick): void {
  const present = byKey(world);
  const known = timeline.resource(Unmoved).enemies;
  if (present.size === 0 && known.every(({ points }) => points === 0)) return;
  const fallen = known
    .filter(({ key }) => !present.has(key))
    .map((each) => ({ ...each, points: 0 }));
  const now = [...present].flatMap(([key, id]) => {
    const state = world.get(id, Enemy);
    return state
      ? { key, ...placeOf(world, id), points: world.need(id, Health).points, state }
      : [];
  });
  timeline.setResource(Unmoved, { enemies: [...fallen, ...now] });
}

/** Runs in each tick of a rewind. Wounds stay, and the dead stay dead. */
export function holdTimeless({ timeline }: HoldoutTick, world: World): void {
  const present = byKey(world);
  for (const { key, x, y, points, state } of timeline.resource(Unmoved).enemies) {
    const found = present.get(key);
    if (points > 0) {
      const id = found ?? spawnEnemy(world, state.kind, { x, y });
      world.add(id, Timeless({ key }), Enemy(state));
      world.set(id, Transform, { x, y });
      world.set(id, Health, { points });
      poseEnemy(world, id);
    } else if (found) {
      world.despawn(found);
      scoreKill(world, state.kind, { x, y, ...NOBODY });
    }
  }
}
