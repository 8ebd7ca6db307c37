import { defineActions, field, type System, type Tick } from "byvalue";

export const actions = defineActions({
  move: {
    kind: "direction",
    up: ["KeyW", "ArrowUp"],
    down: ["KeyS", "ArrowDown"],
    left: ["KeyA", "ArrowLeft"],
    right: ["KeyD", "ArrowRight"],
    stick: "LeftStick",
  },
  aim: { kind: "pointer" },
  look: { kind: "direction", stick: "RightStick" },
  fire: { kind: "button", keys: ["MouseLeft", "KeyJ", "PadRT"] },
  take: { kind: "button", keys: ["KeyE", "PadA"] },
  reload: { kind: "button", keys: ["KeyR", "PadX"] },
  drop: { kind: "button", keys: ["KeyG", "PadDown"] },
  primary: { kind: "button", keys: ["Digit1", "PadLeft"] },
  secondary: { kind: "button", keys: ["Digit2", "PadRight"] },
  switch: { kind: "button", keys: ["WheelUp", "WheelDown", "PadY"] },
  dash: { kind: "button", keys: ["Space", "PadLT"] },
  melee: { kind: "button", keys: ["MouseRight", "KeyF", "PadB"] },
  heal: { kind: "button", keys: ["KeyH", "PadUp"] },
  grenade: { kind: "button", keys: ["KeyC", "PadRB"] },
  rewind: { kind: "button", keys: ["KeyQ", "PadLB"] },
  /** From the game-over screen: rewinds a good way by itself. */
  backUp: { kind: "command", fields: {} },
  /** From the win screen: on into endless play. */
  goOn: { kind: "command", fields: {} },
  /** From either of those, in a room: a new run for all. */
  again: { kind: "command", fields: {} },
  /** In a room, where no menu pauses: the player is in one, for so many more ticks at least. */
  rest: { kind: "command", fields: { ticks: field.number(0, { min: 0, max: 120, whole: true }) } },
  /** Takes one of the perks on offer. */
  choose: { kind: "command", fields: { index: field.number(0, { min: 0, whole: true }) } },
  inventory: { kind: "button", keys: ["KeyI", "PadBack"] },
  pause: { kind: "button", keys: ["Escape", "PadStart"] },
  /** From the inventory screen. `slot` and `index` say where to move the item. */
  order: {
    kind: "command",
    fields: {
      what: field.oneOf("use", "move", "drop"),
      item: field.id(),
      slot: field.oneOf("pack", "primary", "secondary", "ammo"),
      index: 0,
    },
  },
});

export type HoldoutActions = typeof actions;
export type HoldoutTick = Tick<HoldoutActions>;
/** What a rewind spares. */
export type Lasting = HoldoutTick["timeline"];
export type HoldoutSystem = System<HoldoutActions>;

/** Gives a wrapper the name of the system inside it, which is what errors and the inspector show. */
export function namedAfter(
  { name }: { readonly name: string },
  system: HoldoutSystem,
): HoldoutSystem {
  return Object.defineProperty(system, "name", { value: name });
}
