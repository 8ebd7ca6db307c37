import type { Vec } from "../math/vec.ts";
import { BadValue, expectValue, isRecord } from "../values/bad-value.ts";
import { field } from "../world/field.ts";
import { acceptAs, type Fields, recordField, type ValueOf } from "../world/field-type.ts";
import { warnOfDeadCodes } from "./codes.ts";

/**
 * What is bound to an action: `KeyboardEvent.code` values, which name a key's place whatever the
 * layout, and the names of the mouse's and the gamepad's buttons.
 */
type Codes = readonly string[];

export type Stick = "LeftStick" | "RightStick";

export type Action =
  /** True while held, and for one tick at least however short the tap. */
  | { readonly kind: "button"; readonly keys: Codes }
  /** A vector no longer than 1, from four buttons or from a stick of a gamepad or the touch screen. */
  | {
      readonly kind: "direction";
      readonly up?: Codes;
      readonly down?: Codes;
      readonly left?: Codes;
      readonly right?: Codes;
      readonly stick?: Stick;
    }
  /** Where the mouse is in the world, or null until it moves and while a gamepad is in use. Touch moves it only if `startGame` is told so. */
  | { readonly kind: "pointer" }
  /** A record that a control sends for one tick, or null. */
  | { readonly kind: "command"; readonly fields: Fields };

/** All that a player can do, by name, with the keys and buttons that do it by default. */
export type Actions = Readonly<Record<string, Action>>;

type ValueOfAction<A> = A extends { kind: "button" }
  ? boolean
  : A extends { kind: "direction" }
    ? Vec
    : A extends { kind: "command"; fields: infer F }
      ? ValueOf<F> | null
      : Vec | null;

/** What the player does during one tick, as plain data. */
export type Input<A extends Actions> = { readonly [K in keyof A]: ValueOfAction<A[K]> };

export type ActionsOfKind<A extends Actions, Kind> = {
  [K in keyof A]: A[K] extends { kind: Kind } ? K : never;
}[keyof A] &
  string;

/** The buttons that went down in this tick. */
export type Pressed<A extends Actions> = {
  readonly [K in keyof A as A[K] extends { kind: "button" } ? K : never]: boolean;
};

export const SIDES = ["up", "down", "left", "right"] as const;

const codes = field.list("");
const DEVICE_ACTION = field.union({
  button: { keys: codes },
  direction: {
    up: codes,
    down: codes,
    left: codes,
    right: codes,
    stick: field.oneOf("LeftStick", "RightStick"),
  },
  pointer: {},
  command: {},
});

/** Checks a game's actions, and keeps their names and kinds for the compiler. */
export function defineActions<const A extends Actions>(actions: A): A {
  expectValue(isRecord(actions), "actions", actions, "an object");
  for (const [name, action] of Object.entries(actions)) {
    if (!/^[A-Za-z]\w*$/.test(name))
      throw new BadValue(`actions.${name}`, "must be named with letters and digits");
    if (action?.kind === "command") recordField(action.fields);
    else {
      for (const [key, bound] of Object.entries(acceptAs(`actions.${name}`, DEVICE_ACTION, action)))
        if (Array.isArray(bound)) warnOfDeadCodes(`actions.${name}.${key}`, bound);
    }
  }
  return actions;
}
