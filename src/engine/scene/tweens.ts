import { clamp, lerp } from "../math/vec.ts";
import { expectValue, isRecord } from "../values/bad-value.ts";
import { warnOfUnknownKeys, warnOnce } from "../values/slips.ts";
import { type Component, component, type Definition, event } from "../world/definitions.ts";
import { field } from "../world/field.ts";
import { type Bounds, isWithin } from "../world/field-type.ts";
import type { Id } from "../world/id.ts";
import type { Lent } from "../world/lent.ts";
import type { World } from "../world/world.ts";
import { EASES, type Ease, eased } from "./easing.ts";
import { type Glide, noteGlide, takeGlides } from "./glides.ts";
import { inTopScene } from "./scope.ts";
import { durationTicks } from "./timers.ts";
import { Transform } from "./transform.ts";

export const Tween = component("byvalue.tween", {
  target: field.owner(),
  component: "",
  from: field.dictionary(0),
  to: field.dictionary(0),
  ticks: durationTicks,
  elapsedTicks: field.number(0, { min: 0, whole: true }),
  ease: field.oneOf(...EASES),
  after: field.oneOf("stop", "reverse", "despawn"),
});

/** On the entity of a tween that waits, repeats or has a name. */
export const TweenPlan = component("byvalue.tweenPlan", {
  delayTicks: field.number(0, { min: 0, whole: true }),
  /** Passes still to come after this one. Null leaves it to `after`. */
  repeat: field.optional(0),
  name: "",
});

/** Emitted in the tick in which a tween gets to its end. The target may have despawned by it. */
export const TweenEnded = event("byvalue.tweenEnded", { target: field.id(), name: "" });

type NumberFields<T> = { readonly [K in keyof T as number extends T[K] ? K : never]?: number };

export interface TweenOptions<T> {
  readonly to: NumberFields<T>;
  readonly ticks: number;
  readonly ease?: Ease;
  /** At the end: stop, go back and forth for ever, or despawn the target. */
  readonly after?: "stop" | "reverse" | "despawn";
  /** It waits this long, and then sets out from the values that the fields have. */
  readonly delayTicks?: number;
  /** How many more times it plays, which may be Infinity. With "reverse", each is the other way. */
  readonly repeat?: number;
  /** Tells its TweenEnded event from others. */
  readonly name?: string;
}

const OPTIONS = ["to", "ticks", "ease", "after", "delayTicks", "repeat", "name"];
const IN_TICKS = '"ticks", of which a second has 60';
const HABITS = {
  duration: IN_TICKS,
  durationMs: IN_TICKS,
  seconds: IN_TICKS,
  time: IN_TICKS,
  easing: '"ease"',
  yoyo: 'after: "reverse"',
  loop: "repeat: Infinity",
  delay: '"delayTicks"',
  onComplete: 'a "name", whose TweenEnded event a system reads',
};

function boundsOfField({ type }: Definition, name: string): Bounds | undefined {
  return type.fields[type.names.indexOf(name)]?.bounds;
}

/** A value on the way, of the kind that its field takes. */
function blend(bounds: Bounds | undefined, from: number, to: number, share: number): number {
  if (bounds?.color) {
    const channel = (shift: number): number =>
      clamp(Math.round(lerp((from >> shift) & 255, (to >> shift) & 255, share)), 0, 255) << shift;
    return channel(16) | channel(8) | channel(0);
  }
  // A curve that overshoots may go as far as the field allows.
  const [least, most] =
    share >= 0 && share <= 1
      ? [Math.min(from, to), Math.max(from, to)]
      : [bounds?.min ?? -Infinity, bounds?.max ?? Infinity];
  const value = clamp(lerp(from, to, share), least, most);
  return bounds?.whole ? Math.round(value) + 0 : value;
}

/** Takes some fields away from the other tweens of a target, bar those that are still waiting. */
function takeOver(world: World, target: Id, type: string, to: object, own?: Id): void {
  for (const id of world.owned(target, Tween)) {
    const old = world.need(id, Tween);
    if (id === own || old.component !== type || world.read(id, TweenPlan, "delayTicks")) continue;
    const left = Object.entries(old.to).filter(([name]) => !Object.hasOwn(to, name));
    if (left.length === 0) world.despawn(id);
    else old.to = Object.fromEntries(left);
  }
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
  warnOfUnknownKeys("tween", options, OPTIONS, { ...HABITS, ...fields });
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
  const { delayTicks = 0, name = "" } = options;
  // Below 0 is for ever, as in other engines. Anything but a number was passed over before it had a meaning.
  const count = typeof options.repeat === "number" ? options.repeat : null;
  const repeat = count !== null && count < 0 ? Infinity : count;
  const planned = delayTicks !== 0 || repeat !== null || name !== "";
  const plan = planned ? [TweenPlan({ delayTicks, repeat, name })] : [];
  if (delayTicks === 0) takeOver(world, target, type.name, to);
  return world.spawn(part, ...plan);
}

function noteMove(world: World, id: Id, values: Readonly<Record<string, number>>): void {
  const by = (name: keyof Glide): number =>
    name in values ? values[name] - (world.read(id, Transform, name) ?? 0) : 0;
  noteGlide(world, id, { x: by("x"), y: by("y"), rotation: by("rotation") });
}

type Numbers = Component<Record<string, number>>;

function advance(world: World, state: Lent<typeof Tween>, id: Id, type: Numbers): void {
  const { target, from, to, ticks, after } = state;
  const plan = world.has(id, TweenPlan) ? world.need(id, TweenPlan) : undefined;
  const names = Object.keys(to);
  const each = (value: (name: string) => number): Record<string, number> =>
    Object.fromEntries(names.map((name) => [name, value(name)]));
  if (plan?.delayTicks) {
    if (--plan.delayTicks > 0) return;
    const present = world.need(target, type);
    state.from = each((name) => present[name] ?? from[name]);
    takeOver(world, target, type.name, to, id);
    return;
  }
  const done = ++state.elapsedTicks >= ticks;
  const share = done ? 1 : eased(state.ease, state.elapsedTicks / ticks);
  const values = done
    ? to
    : each((name) => blend(boundsOfField(type, name), from[name], to[name], share));
  if (type === (Transform as Definition)) noteMove(world, target, values);
  world.set(target, type, values);
  if (!done) return;
  const left = plan?.repeat ?? (after === "reverse" ? Infinity : 0);
  if (left < 1) {
    world.emit(TweenEnded({ target, name: plan?.name ?? "" }));
    world.despawn(after === "despawn" ? target : id);
    return;
  }
  if (plan?.repeat) plan.repeat--;
  state.elapsedTicks = 0;
  if (after === "reverse") world.set(id, Tween, { from: to, to: each((name) => from[name]) });
}

export function runTweens(world: World): void {
  takeGlides(world);
  world.query(Tween).each((state, id) => {
    if (!inTopScene(world, id)) return;
    const { components } = world.core.living("tween", state.target).table;
    const type = components.find(({ name }) => name === state.component);
    if (type) advance(world, state, id, type as Numbers);
    else world.despawn(id);
  });
}
