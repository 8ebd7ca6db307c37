import type { Vec } from "../../engine/math/vec.ts";
import { TICK_MS } from "../../engine/scene/ticks.ts";
import type { Clip } from "../view/atlas.ts";
import type { Burst, Spread } from "./effects.ts";

/** Past this many in one layer, the oldest go. */
const MOST_PARTICLES = 2500;

/** A burst with all its defaults, and of one shape whatever was given, which keeps the visiting of thousands quick. */
type Source = Required<Pick<Burst, "tint" | "grow" | "opacity" | "fade">> &
  Vec & {
    readonly clip: Clip;
    /** How fast speed dies away, for each millisecond. */
    readonly rate: number;
  };

interface Particle {
  readonly burst: Source;
  readonly bornMs: number;
  readonly lifeMs: number;
  readonly angle: number;
  readonly dx: number;
  readonly dy: number;
  readonly spin: number;
  readonly scale: number;
}

export type ParticleVisitor = (
  burst: Source,
  ageMs: number,
  x: number,
  y: number,
  rotation: number,
  scale: number,
  opacity: number,
) => void;

function pick(spread: Spread): number {
  return typeof spread === "number" ? spread : spread[0] + (spread[1] - spread[0]) * Math.random();
}

/** Particles whose place is a function of their age, so that time may run either way. */
export class Particles {
  #all: Particle[] = [];

  emit(burst: Burst, nowMs: number, clip: Clip): void {
    const { at, tint = 0xffffff, drag = 0, grow = 1, opacity = 1, fade = 0.5 } = burst;
    const rate = -Math.log(1 - drag) / TICK_MS;
    const source = { clip, x: at.x, y: at.y, tint, rate, grow, opacity, fade };
    for (let left = Math.min(burst.count ?? 1, MOST_PARTICLES); left > 0; left--) {
      const angle = pick(burst.angle ?? [0, 2 * Math.PI]);
      const speed = pick(burst.speed ?? 0);
      this.#all.push({
        burst: source,
        bornMs: nowMs,
        lifeMs: pick(burst.lifeMs),
        angle,
        dx: Math.cos(angle) * speed,
        dy: Math.sin(angle) * speed,
        spin: pick(burst.spin ?? 0),
        scale: pick(burst.scale ?? 1),
      });
    }
  }

  /** Visits the living ones, oldest first, and forgets those that have died or are not yet born. */
  visit(nowMs: number, visitor: ParticleVisitor): void {
    const all = this.#all;
    let kept = 0;
    for (let index = Math.max(0, all.length - MOST_PARTICLES); index < all.length; index++) {
      const particle = all[index];
      const { burst, bornMs, lifeMs } = particle;
      // A frame is drawn up to a tick behind the tick that emitted it.
      if (nowMs < bornMs - TICK_MS || nowMs >= bornMs + lifeMs) continue;
      all[kept++] = particle;
      const ageMs = Math.max(0, nowMs - bornMs);
      const { x, y, rate, grow, opacity, fade } = burst;
      const seconds = (rate > 0 ? (1 - Math.exp(-rate * ageMs)) / rate : ageMs) / 1000;
      const share = ageMs / lifeMs;
      visitor(
        burst,
        ageMs,
        x + particle.dx * seconds,
        y + particle.dy * seconds,
        particle.angle + particle.spin * seconds,
        particle.scale * (1 + (grow - 1) * share),
        opacity * Math.min(1, (1 - share) / fade),
      );
    }
    all.length = kept;
  }

  clear(): void {
    this.#all = [];
  }
}
