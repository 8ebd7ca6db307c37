import { cos, sin } from "../../math/trig.ts";
import { clamp } from "../../math/vec.ts";
import type { Id } from "../../world/id.ts";
import type { Collider } from "../collider.ts";
import {
  DX,
  DY,
  INVERSE_INERTIA,
  INVERSE_MASS,
  ROW,
  SPIN,
  strike,
  TURN,
  VX,
  VY,
} from "../solver/bodies.ts";
import { RIGID, type Softness, softness } from "../solver/softness.ts";
import type { JointValue } from "./joint.ts";

/** Each sub-step applies the last impulses again, pushes errors out softly, moves, and relaxes. */
export type Pass = "warm" | "push" | "relax";

// Where each part of a joint keeps its impulse. Pinning a point takes the first two.
export const HELD = 0;
export const HELD_TOO = 1;
const MOTOR = 2;
const LOWER = 3;
const UPPER = 4;
const SPRING = 5;
/** For a weld's angle, since it has no motor. */
export const HELD_ANGLE = MOTOR;

/** One end of a joint, in the middle of a step. */
class End {
  readonly collider: Collider;
  /** Where its row begins among the bodies. */
  readonly at: number;
  rotation = Number.NaN;
  cos = 0.5;
  sin = 0.5;
  /** From its centre to its anchor. */
  armX = 0.5;
  armY = 0.5;
  /** Its anchor in the world. */
  x = 0.5;
  y = 0.5;
  readonly #uprightX: number;
  readonly #uprightY: number;

  constructor(collider: Collider, anchor: JointValue["anchorA"], slot: number) {
    const { centreX, centreY } = collider;
    this.collider = collider;
    this.at = slot * ROW;
    this.#uprightX = anchor.x - (centreX * collider.cos + centreY * collider.sin);
    this.#uprightY = anchor.y - (centreY * collider.cos - centreX * collider.sin);
  }

  locate(bodies: Float64Array): void {
    const { collider, at } = this;
    const rotation = collider.rotation + bodies[at + TURN];
    if (rotation !== this.rotation) {
      this.rotation = rotation;
      this.cos = cos(rotation);
      this.sin = sin(rotation);
      this.armX = this.#uprightX * this.cos - this.#uprightY * this.sin;
      this.armY = this.#uprightX * this.sin + this.#uprightY * this.cos;
    }
    this.x = collider.x + collider.centreX + bodies[at + DX] + this.armX;
    this.y = collider.y + collider.centreY + bodies[at + DY] + this.armY;
  }
}

/** A joint during one step. Each kind aims it along a line or at the angle, and then says what holds there. */
export class Link {
  readonly id: Id;
  readonly joint: JointValue;
  readonly a: End;
  readonly b: End;
  readonly impulses = [0.5, 0, 0, 0, 0, 0].fill(0);
  /** The impulse on `b` over the whole step. */
  totalX = 0;
  totalY = 0;
  /** The length of a sub-step. */
  seconds = 0.5;
  readonly #bodies: Float64Array;
  #pass: Pass = "warm";
  #soft = RIGID;
  // What is aimed at: its speed is this sum of the bodies' own.
  #x = 0.5;
  #y = 0.5;
  #armA = 0.5;
  #armB = 0.5;

  constructor(id: Id, joint: JointValue, a: Collider, b: Collider, bodies: Float64Array) {
    this.id = id;
    this.joint = joint;
    this.#bodies = bodies;
    // A pull's other end is the still world.
    this.a = new End(a, joint.anchorA, a === b ? 0 : a.slot);
    this.b = new End(b, a === b ? joint.anchorA : joint.anchorB, b.slot);
  }

  begin(pass: Pass, soft: Softness): void {
    this.#pass = pass;
    this.#soft = soft;
    if (pass === "push") return;
    this.a.locate(this.#bodies);
    this.b.locate(this.#bodies);
  }

  /** Aims at how far `b` has turned from `a`, and gives that. */
  aimAtAngle(): number {
    this.#x = this.#y = 0;
    this.#armA = this.#armB = 1;
    return this.b.rotation - this.a.rotation - this.joint.angle;
  }

  /** Aims at how far the second anchor is from the first along a direction that turns with `a`, and gives that. */
  aimAlong(x: number, y: number): number {
    const { a, b } = this;
    const apartX = b.x - a.x;
    const apartY = b.y - a.y;
    this.#x = x;
    this.#y = y;
    this.#armA = (apartX + a.armX) * y - (apartY + a.armY) * x;
    this.#armB = b.armX * y - b.armY * x;
    return apartX * x + apartY * y;
  }

  /** Keeps what is aimed at where it is 0. */
  hold(part: number, error: number): void {
    this.#solve(part, error * this.#soft.biasRate, this.#soft, -Infinity, Infinity);
  }

  limit(value: number, min: number, max: number): void {
    if (min > -Infinity) this.#stop(LOWER, value - min, 1);
    if (max < Infinity) this.#stop(UPPER, max - value, -1);
  }

  /** Draws what is aimed at towards 0, if the joint has a spring. */
  spring(error: number): void {
    const { hertz, damping } = this.joint;
    if (hertz === 0) return;
    const soft = softness(hertz, damping, this.seconds);
    if (this.#pass === "relax") this.#count(SPRING);
    else this.#solve(SPRING, error * soft.biasRate, soft, -Infinity, Infinity);
  }

  /** Drives what is aimed at, if the joint has a motor. Given where that is, it stops at the limits. */
  motor(value?: number): void {
    const { motorSpeed, maxForce, min, max } = this.joint;
    if (motorSpeed === null) return;
    const { seconds } = this;
    const speed =
      value === undefined
        ? motorSpeed
        : clamp(
            motorSpeed,
            Math.min(0, (min - value) / seconds),
            Math.max(0, (max - value) / seconds),
          );
    this.#solve(MOTOR, -speed, RIGID, -maxForce * seconds, maxForce * seconds);
  }

  /** Keeps the anchors together. Both directions are solved at once, which a long arm needs. */
  pin(): void {
    this.#pin(this.b.x - this.a.x, this.b.y - this.a.y, this.#soft, Infinity);
  }

  /** Draws the anchor of `b` to a point of the world, as a spring of limited force. */
  pull(): void {
    const { to, hertz, damping, maxForce } = this.joint;
    if (hertz === 0) return;
    const soft = this.#pass === "relax" ? undefined : softness(hertz, damping, this.seconds);
    this.#pin(this.b.x - to.x, this.b.y - to.y, soft, maxForce * this.seconds);
  }

  #stop(part: number, room: number, side: number): void {
    const soft = room > 0 ? RIGID : this.#soft;
    const bias = side * room * (room > 0 ? 1 / this.seconds : soft.biasRate);
    this.#solve(part, bias, soft, side > 0 ? 0 : -Infinity, side > 0 ? Infinity : 0);
  }

  #solve(part: number, bias: number, soft: Softness, least: number, most: number): void {
    const bodies = this.#bodies;
    const [a, b] = [this.a.at, this.b.at];
    const [x, y, armA, armB] = [this.#x, this.#y, this.#armA, this.#armB];
    const old = this.impulses[part];
    let impulse = old;
    if (this.#pass !== "warm") {
      const give =
        (bodies[a + INVERSE_MASS] + bodies[b + INVERSE_MASS]) * (x * x + y * y) +
        bodies[a + INVERSE_INERTIA] * armA * armA +
        bodies[b + INVERSE_INERTIA] * armB * armB;
      const speed =
        (bodies[b + VX] - bodies[a + VX]) * x +
        (bodies[b + VY] - bodies[a + VY]) * y +
        bodies[b + SPIN] * armB -
        bodies[a + SPIN] * armA;
      const wanted =
        give > 0 ? old * (1 - soft.impulseScale) - (soft.massScale * (speed + bias)) / give : 0;
      this.impulses[part] = clamp(wanted, least, most);
      impulse = this.impulses[part] - old;
    }
    this.#apply(x * impulse, y * impulse, armA * impulse, armB * impulse);
    if (this.#pass === "relax") this.#count(part);
  }

  #count(part: number): void {
    this.totalX += this.#x * this.impulses[part];
    this.totalY += this.#y * this.impulses[part];
  }

  /** Without `soft`, the impulse is left as it is. */
  #pin(errorX: number, errorY: number, soft: Softness | undefined, most: number): void {
    const bodies = this.#bodies;
    const { a, b, impulses } = this;
    const warm = this.#pass === "warm";
    const oldX = warm ? 0 : impulses[HELD];
    const oldY = warm ? 0 : impulses[HELD_TOO];
    if (!warm && soft) {
      const mass = bodies[a.at + INVERSE_MASS] + bodies[b.at + INVERSE_MASS];
      const inertiaA = bodies[a.at + INVERSE_INERTIA];
      const inertiaB = bodies[b.at + INVERSE_INERTIA];
      const xx = mass + a.armY * a.armY * inertiaA + b.armY * b.armY * inertiaB;
      const yy = mass + a.armX * a.armX * inertiaA + b.armX * b.armX * inertiaB;
      const xy = -a.armX * a.armY * inertiaA - b.armX * b.armY * inertiaB;
      const [spinA, spinB] = [bodies[a.at + SPIN], bodies[b.at + SPIN]];
      const x =
        bodies[b.at + VX] -
        spinB * b.armY -
        bodies[a.at + VX] +
        spinA * a.armY +
        errorX * soft.biasRate;
      const y =
        bodies[b.at + VY] +
        spinB * b.armX -
        bodies[a.at + VY] -
        spinA * a.armX +
        errorY * soft.biasRate;
      const scale = soft.massScale / (xx * yy - xy * xy);
      const wantedX = oldX * (1 - soft.impulseScale) - scale * (yy * x - xy * y);
      const wantedY = oldY * (1 - soft.impulseScale) - scale * (xx * y - xy * x);
      const square = wantedX * wantedX + wantedY * wantedY;
      const share = square > most * most ? most / Math.sqrt(square) : 1;
      impulses[HELD] = wantedX * share;
      impulses[HELD_TOO] = wantedY * share;
    }
    const x = impulses[HELD] - oldX;
    const y = impulses[HELD_TOO] - oldY;
    this.#apply(x, y, a.armX * y - a.armY * x, b.armX * y - b.armY * x);
    if (this.#pass !== "relax") return;
    this.totalX += impulses[HELD];
    this.totalY += impulses[HELD_TOO];
  }

  #apply(x: number, y: number, torqueA: number, torqueB: number): void {
    strike(this.#bodies, this.a.at, -x, -y, -torqueA);
    strike(this.#bodies, this.b.at, x, y, torqueB);
  }
}
