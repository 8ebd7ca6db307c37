import { type Actions, SIDES } from "./actions.ts";

/** The codes bound to each thing: "fire" for a button, "move.up" for a direction's side, "move.stick" for its stick. */
export type Bindings = Readonly<Record<string, readonly string[]>>;

export type BindingDevice = "keyboard" | "gamepad" | "stick";

/** The mouse counts with the keyboard. */
export function deviceOf(code: string): BindingDevice {
  return code.endsWith("Stick") ? "stick" : code.startsWith("Pad") ? "gamepad" : "keyboard";
}

/** The bindings that the actions were defined with. */
export function defaultBindings(actions: Actions): Bindings {
  const bindings: Record<string, readonly string[]> = {};
  for (const [name, action] of Object.entries(actions)) {
    if (action.kind === "button") bindings[name] = action.keys;
    if (action.kind !== "direction") continue;
    for (const side of SIDES) bindings[`${name}.${side}`] = action[side] ?? [];
    bindings[`${name}.stick`] = action.stick ? [action.stick] : [];
  }
  return bindings;
}

/** The codes of one device that are bound to something, in order. */
export function codesOf(bindings: Bindings, name: string, device: BindingDevice): string[] {
  return (Object.hasOwn(bindings, name) ? bindings[name] : []).filter(
    (code) => deviceOf(code) === device,
  );
}

/** The bindings with `to` in the place of `from`. A null `from` adds, and a null `to` clears. */
export function rebind(
  bindings: Bindings,
  name: string,
  from: string | null,
  to: string | null,
): Bindings {
  const old = Object.hasOwn(bindings, name) ? bindings[name] : [];
  const replaced =
    from !== null && old.includes(from)
      ? old.map((code) => (code === from ? to : code))
      : [...old, to];
  return { ...bindings, [name]: [...new Set(replaced)].filter((code) => code !== null) };
}

/** The other things that a code is bound to. A conflict is allowed: the code then does both. */
export function conflictsOf(bindings: Bindings, name: string, code: string): string[] {
  return Object.keys(bindings).filter((other) => other !== name && bindings[other].includes(code));
}
