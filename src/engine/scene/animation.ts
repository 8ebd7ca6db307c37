import { expectValue } from "../values/bad-value.ts";
import { equal } from "../values/data.ts";
import { warnOfUnknownKeys } from "../values/slips.ts";
import { component, event } from "../world/definitions.ts";
import { field } from "../world/field.ts";
import type { Id } from "../world/id.ts";
import type { World } from "../world/world.ts";
import { inTopScene } from "./scope.ts";
import { Sprite } from "./sprite.ts";

const TICKS_PER_FRAME = 6;

/** An animation whose pace the rules set. One that a sheet alone paces needs none. */
export const Playing = component("byvalue.playing", {
  /** The names to show in turn. With none, the Sprite's name is an animation of a sheet. */
  frames: field.list(""),
  /** The length of one pass at speed 1, or 0 for that which the sheet gives. */
  ticks: field.number(0, { min: 0 }),
  speed: field.number(1, { min: 0 }),
  once: false,
  /** At speed 1. */
  elapsedTicks: field.number(0, { min: 0 }),
});

/** Emitted when an animation that plays once has shown its last frame in full. That frame stays. */
export const AnimationEnded = event("byvalue.animationEnded", {
  id: field.id(),
  /** The animation's name, or the first of its list. */
  name: "",
});

export interface AnimateOptions {
  readonly restart?: boolean;
  /** 2 is twice as fast. It may change while the animation goes on. */
  readonly speed?: number;
  /** The length of one pass. By default, six for each name of a list, or what the sheet says. */
  readonly ticks?: number;
  /** Stops on the last frame, with an AnimationEnded event. */
  readonly once?: boolean;
}

/** Shows an animation of a sheet, or some frames in turn. One that is showing already goes on, unless restarted. */
export function animate(
  world: World,
  id: Id,
  name: string | readonly string[],
  options: AnimateOptions = {},
): void {
  warnOfUnknownKeys("animate", options, ["restart", "speed", "ticks", "once"], { loop: '"once"' });
  const frames = Array.isArray(name) ? name : [];
  const { restart, speed, once = false, ticks = frames.length * TICKS_PER_FRAME } = options;
  const first = Array.isArray(name) ? name[0] : name;
  expectValue(
    ticks > 0 || !once,
    "animate: ticks",
    options.ticks,
    "the length of an animation that plays once, since rules cannot see a sheet",
  );
  const old = world.get(id, Playing);
  const goesOn =
    !restart &&
    equal(old?.frames ?? [], frames) &&
    (frames.length > 0 || world.read(id, Sprite, "name") === first);
  const paced = ticks !== 0 || speed !== undefined;
  const elapsedTicks = goesOn
    ? (old?.elapsedTicks ?? world.tick - world.need(id, Sprite).since)
    : 0;
  const playing =
    paced &&
    Playing({ frames, ticks, speed: speed ?? 1, once, elapsedTicks: Math.max(0, elapsedTicks) });
  if (!goesOn) world.set(id, Sprite, { name: first, since: world.tick });
  if (playing) world.add(id, playing);
  else if (old) world.remove(id, Playing);
}

export function runAnimations(world: World): void {
  world.query(Playing, Sprite).each((playing, sprite, id) => {
    const { frames, ticks, once } = playing;
    if (!inTopScene(world, id) || (once && playing.elapsedTicks >= ticks)) return;
    playing.elapsedTicks += playing.speed;
    const ended = once && playing.elapsedTicks >= ticks;
    if (frames.length > 0) {
      const step = Math.floor((playing.elapsedTicks * frames.length) / ticks);
      sprite.name = frames[ended ? frames.length - 1 : step % frames.length];
    }
    if (ended) world.emit(AnimationEnded({ id, name: frames[0] ?? sprite.name }));
  });
}
