import { mayTouch } from "../body.ts";
import { findManifold, Manifold } from "../collide/manifold.ts";
import { overlap } from "../collide/overlap.ts";
import { Axis, separate, sweep } from "../collide/separation.ts";
import { type Collider, inIdOrder } from "../collider.ts";
import type { PhysicsTick } from "./tick.ts";
import { Touch } from "./touches.ts";

const axis = new Axis();
const manifold = new Manifold();

/** How `other` is in the sensor now, or came through it in this step. */
function sense(tick: PhysicsTick, sensor: Collider, other: Collider): Touch | undefined {
  const [x, y] = [other.x - sensor.x, other.y - sensor.y];
  const [dx, dy] = [other.dx - sensor.dx, other.dy - sensor.dy];
  const depth = Math.min(sensor.slop, other.slop);
  for (const own of other.pieces) {
    for (const piece of sensor.pieces) {
      let back = 0;
      if (overlap(own, piece, x, y)) separate(own, piece, x, y, axis);
      else {
        // One that began the step inside has left, and was reported then.
        if (Math.abs(dx) + Math.abs(dy) <= depth) continue;
        if (!sweep(own, piece, x - dx, y - dy, dx, dy, -depth, axis)) continue;
        if (overlap(own, piece, x - dx, y - dy)) continue;
        back = 1 - axis.share;
      }
      findManifold(own, piece, x - dx * back, y - dy * back, axis.x, axis.y, axis.gap, manifold);
      const middle = manifold.middle(depth);
      return new Touch().fill(tick, other, sensor, axis.x, axis.y, 0, {
        x: sensor.x + middle.x,
        y: sensor.y + middle.y,
      });
    }
  }
  return undefined;
}

/**
 * Adds what the sensors see, and marks as `restless` the slots of bodies near one that moves. Each box
 * must cover the way that its body went. A sleeping body's sensors sleep with it.
 */
export function noteSensors(tick: PhysicsTick, touches: Touch[], restless: Uint8Array): void {
  const { space, scope } = tick;
  if (space.sensor.size === 0) return;
  const note = (sensor: Collider, other: Collider): void => {
    if (
      sensor === other ||
      !sensor.body.sees.includes(other.body.kind) ||
      !mayTouch(sensor.body, other.body)
    )
      return;
    const touch = sense(tick, sensor, other);
    if (touch) touches.push(touch);
  };
  const near: Collider[] = [];
  for (const body of tick.awake) {
    space.sensor.within(body, near);
    for (let sensor = near.pop(); sensor; sensor = near.pop()) {
      if (Math.abs(sensor.dx) + Math.abs(sensor.dy) > body.slop / 4) restless[body.slot] = 1;
      note(sensor, body);
    }
  }
  for (const sensor of [...space.seekers].sort(inIdOrder)) {
    space.sensor.within(sensor, space.static.within(sensor, near));
    for (let other = near.pop(); other; other = near.pop())
      if (sensor.scope === scope || other.scope === scope) note(sensor, other);
  }
}
