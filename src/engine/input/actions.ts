import type { Vec } from "../math/vec.ts";
import { BadValue, isRecord, mustBe } from "../values/bad-value.ts";
import { field } from "../world/field.ts";
import { acceptAs } from "../world/field-type.ts";

/**
 * What is bound to an action: `KeyboardEvent.code` values, which name a key's place whatever the
 * layout, or MouseLeft, MouseMiddle, MouseRight, WheelUp and WheelDown.
 */
type Codes = readonly string[];

export type Action =
  /** True while held, and for one tick at least however short the tap. */
  | { readonly kind: "button"; readonly keys: Codes }
  /** A vector no longer than 1. */
  | {
      readonly kind: "direction";
      readonly up: Codes;
      readonly down: Codes;
      readonly left: Codes;
      readonly right: Codes;
    }
  /** Where the pointer is, in the world. */
  | { readonly kind: "pointer" };

export type Actions = Readonly<Record<string, Action>>;

type ValueOfAction<A> = A extends { kind: "button" } ? boolean : Vec;

/** What the player does during one tick, as plain data. */
export type Input<A extends Actions> = { readonly [K in keyof A]: ValueOfAction<A[K]> };

/** The buttons that went down in this tick. */
export type Pressed<A extends Actions> = {
  readonly [K in keyof A as A[K] extends { kind: "button" } ? K : never]: boolean;
};

export const SIDES = ["up", "down", "left", "right"] as const;

const codes = field.list("");
const ACTIONS = field.dictionary(
  field.union({
    button: { keys: codes },
    direction: { up: codes, down: codes, left: codes, right: codes },
    pointer: {},
  }),
);

/** Checks a game's actions, and keeps their names and kinds for the compiler. */
export function defineActions<const A extends Actions>(actions: A): A {
  acceptAs("actions", ACTIONS, actions);
  if (!isRecord(actions)) throw mustBe(actions, "an object", "actions");
  for (const name of Object.keys(actions)) {
    if (!/^[A-Za-z]\w*$/.test(name))
      throw new BadValue(`actions.${name}`, "must be named with letters and digits");
  }
  return actions;
}
