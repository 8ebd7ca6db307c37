import { type Actions, SIDES } from "./actions.ts";

/** The codes bound to each button: "fire" for a button action, "move.up" for a direction's side. */
export type Bindings = Readonly<Record<string, readonly string[]>>;

export function defaultBindings(actions: Actions): Bindings {
  const bindings: Record<string, readonly string[]> = {};
  for (const [name, action] of Object.entries(actions)) {
    if (action.kind === "button") bindings[name] = action.keys;
    if (action.kind === "direction")
      for (const side of SIDES) bindings[`${name}.${side}`] = action[side];
  }
  return bindings;
}
