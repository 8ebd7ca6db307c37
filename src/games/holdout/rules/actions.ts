import { defineActions, type Tick } from "byvalue";

export const actions = defineActions({
  move: {
    kind: "direction",
    up: ["KeyW", "ArrowUp"],
    down: ["KeyS", "ArrowDown"],
    left: ["KeyA", "ArrowLeft"],
    right: ["KeyD", "ArrowRight"],
  },
  aim: { kind: "pointer" },
  fire: { kind: "button", keys: ["MouseLeft"] },
  take: { kind: "button", keys: ["KeyE"] },
  reload: { kind: "button", keys: ["KeyR"] },
  drop: { kind: "button", keys: ["KeyG"] },
  primary: { kind: "button", keys: ["Digit1"] },
  secondary: { kind: "button", keys: ["Digit2"] },
  switch: { kind: "button", keys: ["WheelUp", "WheelDown"] },
  restart: { kind: "button", keys: ["Enter"] },
});

export type HoldoutActions = typeof actions;
export type HoldoutTick = Tick<HoldoutActions>;
