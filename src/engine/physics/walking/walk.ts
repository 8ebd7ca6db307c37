// A walker is a dynamic body like any other, which is given its speed before the solver and is put
// back on the ground after it.
import { magnitude, type Vec } from "../../math/vec.ts";
import { TICKS_PER_SECOND } from "../../scene/ticks.ts";
import type { Block } from "../../world/block.ts";
import type { ColumnsOf } from "../../world/query.ts";
import { columnsOf } from "../../world/query.ts";
import { STEEPEST_GROUND } from "../contacts.ts";
import { AX, AY, ROW, VX, VY } from "../solver/bodies.ts";
import { shift } from "../step/keep-out.ts";
import type { PhysicsTick } from "../step/tick.ts";
import { Touch } from "../step/touches.ts";
import { along, dot, Feet, type Footing } from "./feet.ts";
import { Jumped, Walker } from "./walker.ts";

const STILL: Vec = { x: 0, y: 0 };
/** A difference of speed, in pixels per second, that is only rounding or settling. */
const NOTHING = 1;
/** The rise over the run of the steepest ground. */
const STEEPEST_RISE = Math.sqrt(1 - STEEPEST_GROUND * STEEPEST_GROUND) / STEEPEST_GROUND;

/** One walker in one step. */
export class Stride {
  readonly #tick: PhysicsTick;
  readonly #feet: Feet;
  readonly #block: Block;
  readonly #walker: ColumnsOf<typeof Walker>;
  readonly #row: number;
  /** What it keeps to in this step. */
  #footing: Footing | undefined;

  constructor(tick: PhysicsTick, feet: Feet, block: Block, row: number) {
    this.#tick = tick;
    this.#feet = feet;
    this.#block = block;
    this.#walker = columnsOf(block, Walker);
    this.#row = row;
  }

  get #velocity(): Vec {
    const at = this.#feet.body.slot * ROW;
    return { x: this.#tick.bodies[at + VX], y: this.#tick.bodies[at + VY] };
  }

  setOut(): void {
    const [tick, feet, walker, row] = [this.#tick, this.#feet, this.#walker, this.#row];
    const { body, up, right } = feet;
    let rise = dot(this.#velocity, up);
    const launched = rise > Math.max(0, walker.rise[row]) + NOTHING;
    const stood = walker.ground[row] !== null;
    // One that has just been put on the ground stands there at once, though a lift may be leaving.
    const placed = !stood && Math.abs(rise) <= NOTHING;
    const footings =
      (stood && !launched) || placed ? feet.footings(body, stood ? feet.near : body.slop) : [];
    let footing = this.#firmest(footings);
    const ground = footing ? feet.speedOf(footing) : STILL;
    if (footing) walker.carried[row] = dot(ground, right);
    if (footing || launched) walker.graceLeft[row] = footing ? walker.graceTicks[row] + 1 : 0;
    if (walker.jump[row]) walker.bufferLeft[row] = walker.bufferTicks[row] + 1;

    const drops =
      walker.drop[row] && footing && footings.every(({ collider }) => collider.body.oneWay);
    const jumps = !drops && walker.bufferLeft[row] > 0 && walker.graceLeft[row] > 0;
    // Once it is deeper in than a landing ever takes it, the platform lets it by.
    if (drops) this.#place(along(body, up, -feet.near / STEEPEST_GROUND - feet.near));
    if (jumps) tick.world.emit(Jumped({ id: body.id }));
    if (drops || jumps) {
      rise = drops
        ? Math.min(0, dot(ground, up))
        : walker.jumpSpeed[row] + Math.max(0, dot(ground, up));
      walker.bufferLeft[row] = walker.graceLeft[row] = 0;
      footing = undefined;
    }
    walker.bufferLeft[row] = Math.max(0, walker.bufferLeft[row] - 1);
    walker.graceLeft[row] = Math.max(0, walker.graceLeft[row] - 1);
    if (walker.jump[row] || walker.drop[row])
      tick.world.set(body.id, Walker, { jump: false, drop: false });

    this.#footing = footing;
    const cleared = this.#clearRun(walker.run[row] + (footing ? 0 : walker.carried[row]));
    const run = footing || rise >= 0 ? cleared : this.#slideOff(cleared, -rise);
    const at = body.slot * ROW;
    const { bodies } = tick;
    const velocity = this.#footing
      ? along(ground, this.#wayOn(this.#footing), run)
      : along(along(STILL, right, run), up, rise);
    bodies[at + VX] = velocity.x;
    bodies[at + VY] = velocity.y;
    if (!this.#footing) return;
    // Its weight goes straight into the ground, so that it stands still on a slope.
    const weight = magnitude(bodies[at + AX], bodies[at + AY]);
    bodies[at + AX] = -this.#footing.normal.x * weight;
    bodies[at + AY] = -this.#footing.normal.y * weight;
  }

  touchDown(touches: Touch[]): void {
    const [tick, feet, walker, row] = [this.#tick, this.#feet, this.#walker, this.#row];
    const { body, up } = feet;
    const before = this.#footing;
    const stride = Math.abs(walker.run[row]) / TICKS_PER_SECOND;
    const riseOf = ({ normal }: Footing): number =>
      Math.min(STEEPEST_RISE, Math.abs(dot(normal, feet.right)) / dot(normal, up));
    const reach = before ? feet.stepHeight + feet.near + 2 * stride * STEEPEST_RISE : body.slop;
    const [found] = feet.footings(body, reach);
    const stands =
      found &&
      (before
        ? found.depth <= feet.stepHeight + feet.near + stride * (riseOf(before) + riseOf(found))
        : dot(along(this.#velocity, feet.speedOf(found), -1), found.normal) <= NOTHING);
    if (stands) {
      shift(body, -up.x * found.depth, -up.y * found.depth);
      body.cover(-body.dx, -body.dy, 0);
      tick.space.file(body);
      touches.push(
        new Touch().fill(
          tick,
          body,
          found.collider,
          found.surface.x,
          found.surface.y,
          0,
          found.point,
        ),
      );
    }
    // The solver holds it up to the end of the tick in which it leaves a ledge, but it stands on nothing.
    if (before && !stands) {
      const bears = ({ a, b, support }: Touch): boolean =>
        (a === body.id || b === body.id) && support > STEEPEST_GROUND * tick.gravityStrength;
      for (let at = touches.findIndex(bears); at >= 0; at = touches.findIndex(bears))
        touches.splice(at, 1);
    }
    const ground = stands ? found.collider.id : null;
    walker.rise[row] = dot(this.#velocity, up) + 0;
    this.#block.of(Walker).written(row);
    if (ground !== walker.ground[row]) tick.world.set(body.id, Walker, { ground });
  }

  /** Of those that it touches, the one that its run takes it highest on: the foot of a slope, not the floor. */
  #firmest(footings: readonly Footing[]): Footing | undefined {
    const climb = (footing: Footing): number =>
      dot(this.#wayOn(footing), this.#feet.up) * this.#walker.run[this.#row];
    let best = footings[0];
    for (const each of footings)
      if (each.depth <= best.depth + this.#feet.body.slop && climb(each) > climb(best) + 1e-9)
        best = each;
    return best;
  }

  /** The way along the ground that takes it one pixel to the right, or less round a steep corner. */
  #wayOn({ normal }: Footing): Vec {
    const scale = 1 / Math.max(STEEPEST_GROUND, dot(normal, this.#feet.up));
    return { x: -normal.y * scale, y: normal.x * scale };
  }

  /** Steps up a ledge that is in the way, and gives how much of the run is left to make. */
  #clearRun(run: number): number {
    const feet = this.#feet;
    const { body, right } = feet;
    const footing = this.#footing;
    const stride = run / TICKS_PER_SECOND;
    // From just above the ground, the foot of a slope is a slope and not the point of a wedge.
    const from = along(body, feet.up, footing ? body.slop / 4 : 0);
    const obstacle =
      run === 0 ? undefined : feet.obstacle(from, footing ? this.#wayOn(footing) : right, stride);
    if (!obstacle) return run;
    // However slowly it goes, it must come far enough onto the ledge to stand there.
    const length = Math.max(Math.abs(stride), Math.abs(stride) * obstacle.share + 2 * body.slop);
    const stepped = footing && feet.stepHeight > 0 && feet.stepOver(length * Math.sign(run));
    if (!stepped)
      return feet.isClimbable(obstacle)
        ? run * Math.max(0, obstacle.share - body.slop / Math.abs(stride))
        : run;
    this.#place(stepped.at);
    this.#footing = stepped.footing;
    return 0;
  }

  /** The speed to the right at which it must go, at the least, to keep falling beside a steep slope. */
  #slideOff(run: number, fall: number): number {
    const feet = this.#feet;
    const slope = feet.obstacle(feet.body, feet.up, -fall / TICKS_PER_SECOND);
    if (!slope || !feet.isClimbable(slope)) return run;
    const away =
      (fall * (1 - slope.share) * dot(slope.normal, feet.up)) / dot(slope.normal, feet.right);
    return away > 0 ? Math.max(run, away) : Math.min(run, away);
  }

  #place({ x, y }: Vec): void {
    const { body } = this.#feet;
    body.moveTo(x, y, body.rotation, body.scale);
    this.#tick.space.file(body);
  }
}

/** Gives each walker of the top scene its speed for this step. */
export function setOut(tick: PhysicsTick): Stride[] {
  const strides: Stride[] = [];
  for (const block of tick.blocksWith([Walker])) {
    for (const [row, id] of block.ids.entries()) {
      const body = tick.space.get(id);
      if (body?.body.kind !== "dynamic")
        throw new Error(`Entity ${id} is a Walker, so it needs a Transform and a dynamic Body`);
      tick.wake(body);
      body.walks = true;
      const feet = new Feet(tick, body, columnsOf(block, Walker).stepHeight[row]);
      if (body.pieces.length > 0) strides.push(new Stride(tick, feet, block, row));
    }
  }
  for (const stride of strides) stride.setOut();
  return strides;
}
