import { magnitude, type Vec } from "../../math/vec.ts";
import { TICKS_PER_SECOND } from "../../scene/ticks.ts";
import { Transform } from "../../scene/transform.ts";
import type { Block } from "../../world/block.ts";
import { columnsOf } from "../../world/query.ts";
import type { AnyComponent } from "../../world/table.ts";
import type { World } from "../../world/world.ts";
import { Body, Gravity, Velocity } from "../body.ts";
import { type Collider, NEAR } from "../collider.ts";
import {
  AX,
  AY,
  INVERSE_INERTIA,
  INVERSE_MASS,
  ROW,
  SPIN,
  SPIN_GAIN,
  VX,
  VY,
  withRoom,
} from "../solver/bodies.ts";
import type { Space } from "../space.ts";
import type { Island } from "../state.ts";

/** The bodies that take part in one step. Nothing in it outlasts the step, bar the room for its numbers. */
export class PhysicsTick {
  readonly world: World;
  readonly space: Space;
  readonly gravity: Vec;
  /** The depth of the scene on top. Only what it owns moves. */
  readonly scope: number;
  /** The dynamic bodies that move. They are in order of ID once all have been woken. */
  readonly awake: Collider[] = [];
  /** The static bodies and sensors that a Velocity, a tween or a parent moves. */
  readonly guided: Collider[] = [];
  readonly woken: Island[] = [];
  /** Whether a scene beneath has bodies that could move, and that stand still like walls. */
  readonly hasFrozen: boolean;
  /** A row for each slot. That of slot 0 is all zeros, for whatever stands still. */
  bodies: Float64Array;
  slots = 1;

  constructor(world: World, space: Space, room: Float64Array) {
    this.world = world;
    this.space = space;
    this.gravity = world.resource(Gravity);
    this.scope = world.core.scenes.length;
    this.hasFrozen = world.core
      .select([Transform, Velocity, Body], [])
      .tables.some(({ scope, blocks }) => scope !== this.scope && blocks.length > 0);
    this.bodies = room.fill(0, 0, ROW);
  }

  get gravityStrength(): number {
    return magnitude(this.gravity.x, this.gravity.y);
  }

  /** The blocks of the top scene that have these components. */
  blocksWith(all: readonly AnyComponent[], none: readonly AnyComponent[] = []): Block[] {
    const blocks: Block[] = [];
    for (const table of this.world.core.select(all, none).tables)
      if (table.scope === this.scope) for (const block of table.blocks) blocks.push(block);
    return blocks;
  }

  isAwake(collider: Collider): boolean {
    return collider.slot !== 0 && collider.body.kind === "dynamic";
  }

  /** Has a dynamic body take part, at the speed of its Velocity. */
  launch(collider: Collider): void {
    const { store } = this.world.core;
    const velocity = columnsOf(store.blockOf(collider.id) as Block, Velocity);
    const row = store.rowOf(collider.id);
    const { drag, gravityScale, mass } = collider.body;
    const at = this.#seat(collider);
    const { bodies } = this;
    bodies[at + VX] = velocity.x[row] * (1 - drag);
    bodies[at + VY] = velocity.y[row] * (1 - drag);
    bodies[at + SPIN] = collider.body.rotates ? velocity.spin[row] * (1 - drag) : 0;
    bodies[at + INVERSE_MASS] = 1 / mass;
    bodies[at + INVERSE_INERTIA] = collider.inverseInertia;
    bodies[at + AX] = this.gravity.x * gravityScale;
    bodies[at + AY] = this.gravity.y * gravityScale;
    this.awake.push(collider);
  }

  /** Has a body that is not pushed go this far in the step. */
  guide(collider: Collider, dx: number, dy: number, turn: number): void {
    const at = this.#seat(collider);
    this.bodies[at + VX] = dx * TICKS_PER_SECOND;
    this.bodies[at + VY] = dy * TICKS_PER_SECOND;
    this.bodies[at + SPIN] = turn * TICKS_PER_SECOND;
    collider.dx = dx;
    collider.dy = dy;
    collider.turn = turn;
    collider.cover(dx, dy, collider.swing);
    this.space.file(collider);
    this.guided.push(collider);
  }

  /** Works out where an awake body would go if it met nothing, and has its box cover that. */
  foresee(collider: Collider): void {
    const { bodies } = this;
    const at = collider.slot * ROW;
    const half = 0.5 / TICKS_PER_SECOND;
    collider.dx = (bodies[at + VX] + bodies[at + AX] * half) / TICKS_PER_SECOND;
    collider.dy = (bodies[at + VY] + bodies[at + AY] * half) / TICKS_PER_SECOND;
    collider.turn = (bodies[at + SPIN] + bodies[at + SPIN_GAIN] * half) / TICKS_PER_SECOND;
    collider.cover(collider.dx, collider.dy, NEAR * collider.slop + collider.swing);
  }

  /** Wakes the island that a collider sleeps in, if it is in the top scene. */
  wake({ island, scope }: Collider): void {
    if (island && scope === this.scope) this.wakeIsland(island);
  }

  wakeIsland(island: Island): void {
    this.woken.push(island);
    for (const id of island.ids) {
      const collider = this.space.get(id);
      if (collider?.island !== island) continue;
      this.space.lodge(collider, undefined);
      if (collider.scope === this.scope) this.launch(collider);
    }
  }

  #seat(collider: Collider): number {
    collider.slot = this.slots++;
    const at = collider.slot * ROW;
    const bodies = withRoom(this.bodies, at + ROW);
    for (let index = at; index < at + ROW; index++) bodies[index] = 0;
    this.bodies = bodies;
    return at;
  }
}
