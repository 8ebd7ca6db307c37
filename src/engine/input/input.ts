import { magnitude, type Vec } from "../math/vec.ts";
import { BadValue, expectValue, isRecord, oneOfRule, unlent } from "../values/bad-value.ts";
import { acceptAs, recordField } from "../world/field-type.ts";
import type { Action, Actions, Input } from "./actions.ts";

/** Analogue input is rounded to these steps, so that a recording holds it exactly in few bytes. */
export const DIRECTION_STEPS = 256;
export const POINTER_STEPS_PER_PIXEL = 4;
const FARTHEST_POINTER = 1e9;

/** The value of each kind of action while nobody does anything. */
export const AT_REST = {
  button: false,
  direction: Object.freeze({ x: 0, y: 0 }) as Vec,
  pointer: null,
  command: null,
};

function acceptVec(place: string, value: unknown): Vec {
  const plain = unlent(value);
  const { x, y } = isRecord(plain) ? plain : { x: null, y: null };
  const valid =
    typeof x === "number" && typeof y === "number" && Math.abs(x) + Math.abs(y) < FARTHEST_POINTER;
  expectValue(valid, place, value, "{ x, y } with finite numbers");
  return { x, y };
}

/** Adding 0 turns -0 into 0. */
function rounded({ x, y }: Vec, steps: number): Vec {
  return Object.freeze({
    x: Math.round(x * steps) / steps + 0,
    y: Math.round(y * steps) / steps + 0,
  });
}

function acceptValue(place: string, action: Action, value: unknown): unknown {
  switch (action.kind) {
    case "button":
      expectValue(typeof value === "boolean", place, value, "true or false");
      return value;
    case "pointer":
      return value === null ? null : rounded(acceptVec(place, value), POINTER_STEPS_PER_PIXEL);
    case "command":
      return value === null ? null : acceptAs(place, recordField(action.fields), value);
    case "direction": {
      const { x, y } = rounded(acceptVec(place, value ?? { x: 0, y: 0 }), DIRECTION_STEPS);
      // The margin lets a vector that rounding has lengthened pass a second time unchanged.
      const length = magnitude(x, y) > 1 + 1 / DIRECTION_STEPS ? magnitude(x, y) : 1;
      return rounded({ x: x / length, y: y / length }, DIRECTION_STEPS);
    }
  }
}

const rests = new WeakMap<Actions, Record<string, unknown>>();

function restOf(actions: Actions): Record<string, unknown> {
  const rest =
    rests.get(actions) ??
    Object.fromEntries(Object.entries(actions).map(([name, { kind }]) => [name, AT_REST[kind]]));
  rests.set(actions, rest);
  return rest;
}

/** By what it has given, the actions that it was for. A rollback passes the same inputs again and again. */
const completed = new WeakMap<object, Actions>();

/** The whole, quantised input for one tick. Actions that `given` leaves out are at rest. */
export function completeInput<A extends Actions>(actions: A, given: Partial<Input<A>>): Input<A> {
  if (completed.get(given) === actions) return given as Input<A>;
  expectValue(isRecord(given), "The input", given, "an object of actions");
  const input = { ...restOf(actions) };
  for (const name of Object.keys(given)) {
    if (!Object.hasOwn(actions, name)) {
      throw new BadValue(
        `input.${name}`,
        `is not an action; an action is ${oneOfRule(Object.keys(actions))}`,
      );
    }
    const value: unknown = given[name];
    if (value !== undefined && value !== input[name])
      input[name] = acceptValue(`input.${name}`, actions[name], value);
  }
  completed.set(input, actions);
  return Object.freeze(input) as Input<A>;
}
