// Between the world's columns and the step: who moves, and where they end up.
import { cos, sin } from "../../math/trig.ts";
import { type Glide, takeGlides } from "../../scene/glides.ts";
import { lineageOf, Parent, withDescendants } from "../../scene/hierarchy.ts";
import { TICKS_PER_SECOND } from "../../scene/ticks.ts";
import { type Pose, Transform } from "../../scene/transform.ts";
import { mustBe } from "../../values/bad-value.ts";
import type { Block } from "../../world/block.ts";
import type { Id } from "../../world/id.ts";
import { columnsOf } from "../../world/query.ts";
import { Body, Velocity } from "../body.ts";
import { type Collider, inIdOrder } from "../collider.ts";
import { Pushed } from "../forces.ts";
import { Projectile } from "../projectiles.ts";
import { AX, AY, DX, DY, ROW, SPIN, SPIN_GAIN, TURN, VX, VY } from "../solver/bodies.ts";
import { poseOf } from "../space.ts";
import type { PhysicsTick } from "./tick.ts";

function expectFinite(id: Id, sum: number): void {
  if (!Number.isFinite(sum)) throw mustBe(sum, "finite", `stepPhysics: the motion of entity ${id}`);
}

/** Moves the entities of some rows by their velocities, and gives whether any has one. */
function drift(block: Block, start: number, end: number): boolean {
  const { x, y, rotation } = columnsOf(block, Transform);
  const velocity = columnsOf(block, Velocity);
  const places = block.of(Transform);
  let any = false;
  for (let row = start; row < end; row++) {
    if (velocity.x[row] === 0 && velocity.y[row] === 0 && velocity.spin[row] === 0) continue;
    any = true;
    x[row] += velocity.x[row] / TICKS_PER_SECOND;
    y[row] += velocity.y[row] / TICKS_PER_SECOND;
    rotation[row] += velocity.spin[row] / TICKS_PER_SECOND;
    places.written(row);
    expectFinite(block.ids[row], x[row] + y[row] + rotation[row]);
  }
  return any;
}

/** How far the dynamic body that a child hangs from, if any, is about to take it. */
function carryOf(tick: PhysicsTick, child: Collider): Glide | undefined {
  const root = tick.space.get(lineageOf(tick.world, child.id)[0]);
  if (!root || !tick.isAwake(root)) return undefined;
  tick.foresee(root);
  const [armX, armY] = [child.x - root.x - root.centreX, child.y - root.y - root.centreY];
  return { x: root.dx - armY * root.turn, y: root.dy + armX * root.turn, rotation: root.turn };
}

/**
 * Moves all that is not pushed. The colliders among it are left where the tick began, before its
 * tweens, and know how far they go: a wall must be met on its way, and carry what stands on it.
 */
export function guideMovers(tick: PhysicsTick): void {
  const { world, space } = tick;
  const glides = takeGlides(world);
  const starts = new Map<Collider, Pose>();
  const begin = (collider: Collider | undefined): void => {
    if (collider && collider.body.kind !== "dynamic" && collider.scope === tick.scope)
      starts.set(collider, poseOf(world, collider.id, glides));
  };
  for (const child of space.riders) begin(child);
  for (const id of withDescendants(world, glides.keys())) begin(space.get(id));
  for (const block of tick.blocksWith([Transform, Velocity], [Body, Projectile]))
    drift(block, 0, block.ids.length);
  const { store } = world.core;
  const moved = [...space.driven].filter(({ id, scope }) => {
    const row = store.rowOf(id);
    return scope === tick.scope && drift(store.blockOf(id) as Block, row, row + 1);
  });
  for (const [collider, start] of starts) space.move(collider, start);
  const movers = starts.size > 0 ? [...new Set([...moved, ...starts.keys()])] : moved;
  for (const collider of movers.sort(inIdOrder)) {
    const end = poseOf(world, collider.id);
    const carry = world.has(collider.id, Parent) ? carryOf(tick, collider) : undefined;
    const dx = end.x - collider.x + (carry?.x ?? 0);
    const dy = end.y - collider.y + (carry?.y ?? 0);
    const turn = end.rotation - collider.rotation + (carry?.rotation ?? 0);
    if (dx !== 0 || dy !== 0 || turn !== 0) tick.guide(collider, dx, dy, turn);
  }
}

/** Has each dynamic body of the top scene take part, unless it sleeps. */
export function launchBodies(tick: PhysicsTick): void {
  for (const collider of tick.space.awakeInOrder)
    if (collider.scope === tick.scope) tick.launch(collider);
}

/** Turns the forces that have been applied since the last step into accelerations. */
export function useForces(tick: PhysicsTick): void {
  for (const block of tick.blocksWith([Pushed])) {
    const { x, y, torque } = columnsOf(block, Pushed);
    for (let row = 0; row < block.ids.length; row++) {
      if (x[row] === 0 && y[row] === 0 && torque[row] === 0) continue;
      const collider = tick.space.get(block.ids[row]);
      if (collider) tick.wake(collider);
      if (collider && tick.isAwake(collider)) {
        const at = collider.slot * ROW;
        tick.bodies[at + AX] += x[row] / collider.body.mass;
        tick.bodies[at + AY] += y[row] / collider.body.mass;
        tick.bodies[at + SPIN_GAIN] += torque[row] * collider.inverseInertia;
      }
      x[row] = y[row] = torque[row] = 0;
      block.of(Pushed).written(row);
    }
  }
}

/** For a body that nothing acts on but gravity and forces: the whole tick at once, on its true parabola. */
export function flyFree({ bodies }: PhysicsTick, { slot, dx, dy, turn }: Collider): void {
  const at = slot * ROW;
  bodies[at + DX] = dx;
  bodies[at + DY] = dy;
  bodies[at + TURN] = turn;
  bodies[at + VX] += bodies[at + AX] / TICKS_PER_SECOND;
  bodies[at + VY] += bodies[at + AY] / TICKS_PER_SECOND;
  bodies[at + SPIN] += bodies[at + SPIN_GAIN] / TICKS_PER_SECOND;
}

/** Puts a collider where the solver has taken it. */
export function land({ bodies }: PhysicsTick, collider: Collider): void {
  const at = collider.slot * ROW;
  const { centreX, centreY } = collider;
  const turn = bodies[at + TURN];
  let dx = bodies[at + DX];
  let dy = bodies[at + DY];
  expectFinite(collider.id, dx + dy + turn + bodies[at + VX] + bodies[at + VY] + bodies[at + SPIN]);
  if (turn !== 0 && (centreX !== 0 || centreY !== 0)) {
    const [across, along] = [cos(turn), sin(turn)];
    dx += centreX - (centreX * across - centreY * along);
    dy += centreY - (centreX * along + centreY * across);
  }
  collider.dx = dx;
  collider.dy = dy;
  collider.turn = turn;
  collider.moveTo(collider.x + dx, collider.y + dy, collider.rotation + turn, collider.scale);
}

/** Puts a guided collider where its Transform now is. One that a dynamic body carries follows later. */
export function landGuided({ world, space }: PhysicsTick, collider: Collider): void {
  const end = poseOf(world, collider.id);
  collider.dx = end.x - collider.x;
  collider.dy = end.y - collider.y;
  space.move(collider, end);
}

/** Brings the children along with the bodies that they hang from, once those have been written. */
export function landChildren(tick: PhysicsTick): void {
  const { world, space } = tick;
  for (const child of [...space.riders].sort(inIdOrder)) {
    const end = poseOf(world, child.id);
    if (child.isAt(end.x, end.y, end.rotation, end.scale)) continue;
    // It stands where its parent was, so what is left of its way is the parent's.
    const [dx, dy] = [child.dx + end.x - child.x, child.dy + end.y - child.y];
    if (child.slot === 0) tick.guide(child, dx, dy, 0);
    child.dx = dx;
    child.dy = dy;
    space.move(child, end);
    child.cover(-dx, -dy, 0);
    space.file(child);
  }
}

export function writeBodies(tick: PhysicsTick): void {
  const { store } = tick.world.core;
  const { bodies } = tick;
  for (const collider of tick.awake) {
    const block = store.blockOf(collider.id) as Block;
    const row = store.rowOf(collider.id);
    const place = columnsOf(block, Transform);
    const velocity = columnsOf(block, Velocity);
    const { rotates, drag } = collider.body;
    const at = collider.slot * ROW;
    place.x[row] = collider.x;
    place.y[row] = collider.y;
    velocity.x[row] = bodies[at + VX] + 0;
    velocity.y[row] = bodies[at + VY] + 0;
    // A body that does not rotate may still spin its picture.
    velocity.spin[row] = rotates ? bodies[at + SPIN] + 0 : velocity.spin[row] * (1 - drag);
    place.rotation[row] = rotates
      ? collider.rotation
      : place.rotation[row] + velocity.spin[row] / TICKS_PER_SECOND;
    block.of(Transform).written(row);
    block.of(Velocity).written(row);
  }
}
