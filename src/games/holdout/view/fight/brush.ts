import { distance, pointAt, type Vec, type World } from "byvalue";
import type { Burst } from "byvalue/browser";
import { angleTo } from "../../rules/motion.ts";
import type { HoldoutApp, Shell } from "../shell.ts";
import { Clips, type DrawClip } from "./clips.ts";
import { COLOR } from "./colors.ts";

export const TURN = 2 * Math.PI;
/** On the ground and in its light. All else that a brush draws shines over the light. */
export const FLOOR = { lit: true, below: true };
/** Among the things that stand, and in their light. */
export const LIT = { lit: true };
/** How marks and pieces stay on the floor. */
export const LASTING = { ...FLOOR, fade: 0.15 };
export const LASTING_MS = 90_000;

export type Style = Omit<Parameters<HoldoutApp["effects"]["draw"]>[0], "name" | "at">;

export const around = (angle: number, by: number): Burst["angle"] => [angle - by, angle + by];
export const above = ({ x, y }: Vec, by: number): Vec => ({ x, y: y - by });
/** From 0 to 1, fast at first. */
export const easeOut = (share: number): number => 1 - (1 - Math.min(1, share)) ** 3;
/** From -1 to 1, and the same for the same number, so that a pause holds still. */
export const jitter = (seed: number): number => (Math.sin(seed * 91.7) * 437.5) % 1;

/** What the fight is drawn with. It serves one map of one world, and none of it is state. */
export class Brush {
  readonly app: HoldoutApp;
  readonly world: World;
  readonly field: Shell["field"];
  readonly clips = new Clips();
  readonly #settings: Shell["settings"];

  constructor({ app, settings, field }: Pick<Shell, "app" | "settings" | "field">) {
    this.app = app;
    this.world = app.timeline.world;
    this.field = field;
    this.#settings = settings;
  }

  get flashes(): boolean {
    return this.#settings.value.flashes;
  }

  /** Swings from -1 to 1 and back in so many ticks. */
  pulse(ticks: number, shift = 0): number {
    return Math.sin((this.world.tick / ticks) * TURN + shift);
  }

  /** Draws in every frame for so many ticks from now. */
  play(ticks: number, draw: DrawClip, timeless = false): void {
    this.clips.add(this.world.tick, ticks, draw, timeless);
  }

  /** Does something so many ticks from now, unless a rewind undoes this tick. */
  after(ticks: number, act: () => void): void {
    this.clips.cue(this.world.tick, ticks, act);
  }

  emit(name: string, at: Vec, lifeMs: Burst["lifeMs"], more: Partial<Burst> = {}): void {
    this.app.effects.emit({ name, at, lifeMs, lit: false, fade: 0.05, ...more });
  }

  /** Throws things that slow down, to about `reach` away. */
  spray(name: string, at: Vec, count: number, reach: number, more: Partial<Burst> = {}): void {
    const speed = [reach * 2, reach * 8] as const;
    this.emit(name, at, [180, 280], { count, speed, drag: 0.12, ...more });
  }

  draw(name: string, at: Vec, style: Style = {}): void {
    const { rotation, scaleX, scaleY, tint, opacity, below, lit = false } = style;
    this.app.effects.draw({ name, at, rotation, scaleX, scaleY, tint, opacity, below, lit });
  }

  line(from: Vec, to: Vec, width: number, { tint, opacity, below, lit }: Style): void {
    const [rotation, scaleX] = [Math.atan2(to.y - from.y, to.x - from.x), distance(from, to) / 8];
    this.draw("bar", from, { rotation, scaleX, scaleY: width / 8, tint, opacity, below, lit });
  }

  /** A white core in a coloured sheath. */
  beam(from: Vec, to: Vec, width: number, tint: number): void {
    this.line(from, to, width * 1.7, { tint, opacity: 0.25 });
    this.line(from, to, width, { tint });
    this.line(from, to, width * 0.4, {});
  }

  /** Lightning, which is crooked in another way for each `seed`. */
  bolt(from: Vec, to: Vec, seed: number, width: number, tint: number): void {
    const [angle, length] = [angleTo(from, to), distance(from, to)];
    const count = Math.ceil(length / 22);
    let last = from;
    for (let joint = 1; joint <= count; joint++) {
      const aside = joint < count ? jitter(seed + joint * 1.3) * 9 : 0;
      const next = pointAt(pointAt(from, angle, (length * joint) / count), angle + TURN / 4, aside);
      this.beam(last, next, width, tint);
      last = next;
    }
  }

  /** Made of strokes, so that it is as thick at any size. `filled` is the share of each that shows. */
  ring(at: Vec, radius: number, width: number, style: Style, filled = 1, turn = 0): void {
    const count = Math.min(96, 10 + Math.round(radius / 7));
    for (let stroke = 0; stroke < count; stroke++) {
      const end = (part: number): Vec => {
        const angle = turn + ((stroke + part) * TURN) / count;
        return { x: at.x + Math.cos(angle) * radius, y: at.y + Math.sin(angle) * radius };
      };
      this.line(end(0), end(filled), width, style);
    }
  }

  /** A share of a ring, clockwise from an angle. */
  arc(at: Vec, radius: number, width: number, style: Style, from: number, share: number): void {
    const end = (stroke: number): Vec =>
      pointAt(at, from + Math.min(share, stroke / 32) * TURN, radius);
    for (let stroke = 0; stroke < share * 32; stroke++)
      this.line(end(stroke), end(stroke + 1), width, style);
  }

  /** A ring that races out to `radius`, and breaks up. */
  wave(at: Vec, radius: number, tint: number, ticks = 18): void {
    this.play(ticks, (_, share) => {
      const reach = radius * (0.2 + 0.8 * easeOut(share));
      const wake = radius * 0.16 * (1 - share);
      this.ring(at, reach - wake / 2, wake, { tint, opacity: 0.18 * (1 - share) });
      this.ring(at, reach, 6 - share * 4, { tint }, Math.min(1, 1.6 - share * 1.6), radius);
    });
  }

  /** A pool of light that dies away, unless flashes are off. */
  glare(at: Vec, radius: number, tint: number, lifeMs = 110): void {
    if (this.flashes)
      this.emit("glow", at, lifeMs, { angle: 0, scale: radius / 24, tint, opacity: 0.4, fade: 1 });
  }

  /** Covers the whole picture. */
  wash(style: Style): void {
    const { x, y, width, height } = this.app.visible;
    const middle = y + height / 2;
    this.line({ x: x - 40, y: middle }, { x: x + width + 40, y: middle }, height + 80, style);
  }

  /** A wash that dies away, unless flashes are off. */
  blink(tint: number, opacity: number, ticks: number): void {
    this.play(ticks, (_, share) => {
      if (this.flashes) this.wash({ tint, opacity: opacity * (1 - share) ** 2 });
    });
  }

  dust(at: Vec, count: number, reach: number): void {
    this.spray("puff", at, count, reach, { ...FLOOR, lifeMs: 300, tint: COLOR.dust });
  }

  shake(strength: number): void {
    this.app.effects.shake(strength);
  }
}
