import { cos, sin } from "../../math/trig.ts";
import { direction, distance, type Vec } from "../../math/vec.ts";
import { expectValue, isRecord, oneOfRule } from "../../values/bad-value.ts";
import { warnOfUnknownKeys, warnOnce } from "../../values/slips.ts";
import type { Id } from "../../world/id.ts";
import type { World } from "../../world/world.ts";
import type { BodyValue } from "../body.ts";
import { spaceOf } from "../space.ts";
import { Joint, type JointValue } from "./joint.ts";

type Some<K extends keyof JointValue> = Partial<Pick<JointValue, K>>;

interface Between extends Some<"breakForce" | "collides"> {
  readonly a: Id;
  readonly b: Id;
}

type Driven = Some<"min" | "max" | "hertz" | "damping" | "motorSpeed" | "maxForce">;

/** Points and the axis are in the world, as the bodies stand now. A point left out is its body's place. */
export type JointOptions =
  | (Between &
      Some<"length"> & { readonly kind: "rod" | "rope"; readonly from?: Vec; readonly to?: Vec })
  | (Between &
      Some<"length" | "hertz" | "damping"> & {
        readonly kind: "spring";
        readonly from?: Vec;
        readonly to?: Vec;
      })
  | (Between & Driven & { readonly kind: "hinge"; readonly at?: Vec })
  | (Between &
      Driven & { readonly kind: "slider" | "wheel"; readonly at?: Vec; readonly axis?: Vec })
  | (Between & { readonly kind: "weld"; readonly at?: Vec })
  | (Some<"hertz" | "damping" | "maxForce" | "breakForce"> & {
      readonly kind: "pull";
      readonly a: Id;
      readonly from?: Vec;
      readonly to: Vec;
    });

const DRIVEN = "b collides at min max hertz damping motorSpeed maxForce";
/** What each kind takes, beside `kind`, `a` and `breakForce`. */
const KEYS: Readonly<Record<JointValue["kind"], string>> = {
  rod: "b collides from to length",
  rope: "b collides from to length",
  spring: "b collides from to length hertz damping",
  hinge: DRIVEN,
  slider: `${DRIVEN} axis`,
  wheel: `${DRIVEN} axis`,
  weld: "b collides at",
  pull: "from to hertz damping maxForce",
};
const HERTZ: Partial<Record<JointValue["kind"], number>> = { spring: 2, wheel: 5, pull: 5 };
/** A motor or a pull can give its bodies this acceleration: enough against any usual gravity, and too little to break a wall. */
const STRENGTH = 50_000;

interface End extends Vec {
  readonly body: BodyValue;
  /** 0 unless it is dynamic. */
  readonly mass: number;
  /** About as far as it reaches from its centre. */
  readonly size: number;
  /** That of its shape. */
  readonly rotation: number;
}

function endOf(world: World, id: Id): End {
  world.core.living("join", id);
  const collider = spaceOf(world).get(id);
  if (!collider) throw new Error(`join: entity ${id} needs a Body and a Transform`);
  const { x, y, rotation, body, left, top, right, bottom } = collider;
  const mass = body.kind === "dynamic" ? body.mass : 0;
  return { x, y, rotation, body, mass, size: mass && (right - left + bottom - top) / 4 };
}

function upright({ rotation }: End, x: number, y: number): Vec {
  return { x: x * cos(rotation) + y * sin(rotation), y: y * cos(rotation) - x * sin(rotation) };
}

/** Spawns a joint between two bodies as they stand, and gives its ID. */
export function join(world: World, options: JointOptions): Id {
  const kinds = Object.keys(KEYS);
  const given: unknown = isRecord(options) ? options.kind : options;
  expectValue(kinds.includes(String(given)), "join: kind", given, oneOfRule(kinds));
  const { kind } = options;
  const keys = ["kind", "a", "breakForce", ...KEYS[kind].split(" ")];
  warnOfUnknownKeys(`join: a ${kind}`, options, keys);
  const known = Object.entries(options).filter(
    ([key, value]) => keys.includes(key) && value !== undefined,
  );
  const { at, from, to, axis, ...rest }: Partial<JointValue> & { at?: Vec; from?: Vec } =
    Object.fromEntries(known);
  const ids = { a: options.a, b: options.kind === "pull" ? options.a : options.b };
  const [a, b] = [endOf(world, ids.a), endOf(world, ids.b)];
  expectValue(kind === "pull" || ids.a !== ids.b, "join: b", ids.b, "another entity than a");
  expectValue(kind !== "pull" || to !== undefined, "join: to", to, "the point to pull towards");
  const { min = -Infinity, max = Infinity } = rest;
  expectValue(min <= max, "join: min", min, `at most max, which is ${max}`);
  const way = direction(
    { x: 0, y: 0 },
    axis ?? (kind === "wheel" ? { x: 0, y: 1 } : { x: 1, y: 0 }),
  );
  expectValue(Math.abs(way.x) + Math.abs(way.y) > 0, "join: axis", axis, "a direction");
  if (
    (kind === "hinge" || kind === "wheel") &&
    ![a, b].some(({ body }) => body.kind === "dynamic" && body.rotates)
  )
    warnOnce(`join: a ${kind} cannot turn, since neither of its bodies has rotates: true.`);
  const onA = keys.includes("at") ? (at ?? b) : (from ?? a);
  const onB = kind === "pull" || keys.includes("at") ? onA : (to ?? b);
  const lever = kind === "hinge" || kind === "wheel" ? Math.max(a.size, b.size) : 1;
  return world.spawn(
    Joint({
      anchorA: upright(a, onA.x - a.x, onA.y - a.y),
      anchorB: upright(b, onB.x - b.x, onB.y - b.y),
      axis: upright(a, way.x, way.y),
      angle: b.rotation - a.rotation,
      length: distance(onA, onB),
      hertz: HERTZ[kind] ?? 0,
      maxForce: STRENGTH * (kind === "pull" ? a.mass : a.mass + b.mass) * lever,
      ...(kind === "pull" && to && { to: { x: to.x, y: to.y } }),
      ...rest,
      ...ids,
    }),
  );
}
