import { clamp, lerp } from "../math/vec.ts";
import { expectValue, isRecord } from "../values/bad-value.ts";
import { warnOfUnknownKeys, warnOnce } from "../values/slips.ts";
import { type Component, component, type Definition } from "../world/definitions.ts";
import { field } from "../world/field.ts";
import { type Bounds, isWithin } from "../world/field-type.ts";
import type { Id } from "../world/id.ts";
import type { World } from "../world/world.ts";
import { type Glide, noteGlide, takeGlides } from "./glides.ts";
import { inTopScene } from "./scope.ts";
import { durationTicks } from "./timers.ts";
import { Transform } from "./transform.ts";

const EASINGS = {
  linear: (share: number): number => share,
  in: (share: number): number => share * share,
  out: (share: number): number => share * (2 - share),
  inOut: (share: number): number => share * share * (3 - 2 * share),
};

export const Tween = component("byvalue.tween", {
  target: field.owner(),
  component: "",
  from: field.dictionary(0),
  to: field.dictionary(0),
  ticks: durationTicks,
  elapsedTicks: field.number(0, { min: 0, whole: true }),
  ease: field.oneOf("linear", "in", "out", "inOut"),
  after: field.oneOf("stop", "reverse", "despawn"),
});

type NumberFields<T> = { readonly [K in keyof T as number extends T[K] ? K : never]?: number };

export interface TweenOptions<T> {
  readonly to: NumberFields<T>;
  readonly ticks: number;
  readonly ease?: keyof typeof EASINGS;
  /** At the end: stop, go back and forth for ever, or despawn the target. */
  readonly after?: "stop" | "reverse" | "despawn";
}

const IN_TICKS = '"ticks", of which a second has 60';
const HABITS = {
  duration: IN_TICKS,
  durationMs: IN_TICKS,
  seconds: IN_TICKS,
  time: IN_TICKS,
  easing: '"ease"',
  yoyo: 'after: "reverse"',
  loop: 'after: "reverse"',
  repeat: 'after: "reverse"',
  onComplete: "a Timer of as many ticks, whose TimerDue event a system reads",
};

function boundsOfField({ type }: Definition, name: string): Bounds | undefined {
  return type.fields[type.names.indexOf(name)]?.bounds;
}

/** A value on the way, of the kind that its field takes. */
function blend(bounds: Bounds | undefined, from: number, to: number, share: number): number {
  if (bounds?.color) {
    const channel = (shift: number): number =>
      Math.round(lerp((from >> shift) & 255, (to >> shift) & 255, share)) << shift;
    return channel(16) | channel(8) | channel(0);
  }
  const value = clamp(lerp(from, to, share), Math.min(from, to), Math.max(from, to));
  return bounds?.whole ? Math.round(value) + 0 : value;
}

/**
 * Moves number fields from their present values to others, and takes over from any tween of those
 * fields. The tween is an entity: despawn it to stop where it is.
 */
export function tween<T>(
  world: World,
  target: Id,
  type: Component<T>,
  options: TweenOptions<T>,
): Id {
  world.core.living("tween", target);
  const present = world.get(target, type);
  if (!present) throw new Error(`tween: entity ${target} has no ${type.name}`);
  const fields = Object.fromEntries(type.type.names.map((name) => [name, `to: { ${name} }`]));
  warnOfUnknownKeys("tween", options, ["to", "ticks", "ease", "after"], { ...HABITS, ...fields });
  expectValue(isRecord(options.to), "tween: to", options.to, "the fields to reach, as in { x: 9 }");
  const to: Record<string, number> = {};
  const from: Record<string, number> = {};
  for (const [name, goal] of Object.entries(options.to)) {
    const start: unknown = Reflect.get(present, name);
    expectValue(typeof start === "number", `tween: ${type.name}.${name}`, start, "a number field");
    expectValue(
      typeof goal === "number" && Number.isFinite(goal),
      `tween: to.${name}`,
      goal,
      "a finite number",
    );
    from[name] = start;
    const bounds = boundsOfField(type, name);
    to[name] = bounds?.whole ? Math.round(goal) + 0 : goal;
    if (bounds && !isWithin(bounds, to[name]))
      warnOnce(
        `tween: to.${name} is outside what ${type.name}.${name} takes, and will stop the game.`,
      );
  }
  const { ticks, ease = "linear", after = "stop" } = options;
  const part = Tween({ target, component: type.name, from, to, ticks, ease, after });
  for (const id of world.owned(target, Tween)) {
    const old = world.get(id, Tween);
    if (old?.component !== type.name) continue;
    const left = Object.entries(old.to).filter(([name]) => !Object.hasOwn(to, name));
    if (left.length === 0) world.despawn(id);
    else world.set(id, Tween, { to: Object.fromEntries(left) });
  }
  return world.spawn(part);
}

function noteMove(world: World, id: Id, values: Readonly<Record<string, number>>): void {
  const by = (name: keyof Glide): number =>
    name in values ? values[name] - (world.read(id, Transform, name) ?? 0) : 0;
  noteGlide(world, id, { x: by("x"), y: by("y"), rotation: by("rotation") });
}

export function runTweens(world: World): void {
  takeGlides(world);
  for (const id of world.query(Tween)) {
    const state = world.get(id, Tween);
    if (!state || !inTopScene(world, id)) continue;
    const { target, from, to, ticks, after } = state;
    const type = world.core
      .living("tween", target)
      .table.components.find(({ name }) => name === state.component);
    if (!type) {
      world.despawn(id);
      continue;
    }
    const elapsedTicks = state.elapsedTicks + 1;
    const done = elapsedTicks >= ticks;
    const share = EASINGS[state.ease](elapsedTicks / ticks);
    const names = Object.keys(to);
    const values = done
      ? to
      : Object.fromEntries(
          names.map((name) => [
            name,
            blend(boundsOfField(type, name), from[name], to[name], share),
          ]),
        );
    if (type === Transform) noteMove(world, target, values);
    world.set(target, type as Component<Record<string, number>>, values);
    if (!done) world.set(id, Tween, { elapsedTicks });
    else if (after === "reverse") {
      world.set(id, Tween, {
        elapsedTicks: 0,
        from: to,
        to: Object.fromEntries(names.map((name) => [name, from[name]])),
      });
    } else world.despawn(after === "despawn" ? target : id);
  }
}
