import type { Vec } from "../../engine/math/vec.ts";
import { ORIGIN, relativePose } from "../../engine/scene/transform.ts";
import { type Quad, type QuadSink, ROUNDED } from "./quads.ts";

/** Notes whether any quad that it is given covers a point. Each must have a pose of its own. */
export class Probe implements QuadSink {
  hit = false;
  readonly #point: Vec;

  constructor(point: Vec) {
    this.#point = point;
  }

  add(quad: Quad): void {
    const { acrossX, acrossY, downX, downY } = quad;
    const local = relativePose(quad, { ...ORIGIN, x: this.#point.x, y: this.#point.y });
    const [x, y] = [local.x - quad.left, local.y - quad.top];
    const area = acrossX * downY - acrossY * downX;
    const across = (x * downY - y * downX) / area;
    const down = (y * acrossX - x * acrossY) / area;
    if (
      !(across >= 0 && down >= 0 && (quad.triangle ? across + down : Math.max(across, down)) <= 1)
    )
      return;
    const radius = quad.fill === ROUNDED ? quad.radius : 0;
    const beyond = (share: number, side: number): number =>
      Math.max(0, (Math.abs(share - 0.5) - 0.5) * side + radius);
    const corner = Math.hypot(
      beyond(across, Math.hypot(acrossX, acrossY)),
      beyond(down, Math.hypot(downX, downY)),
    );
    this.hit ||= corner <= radius;
  }
}
