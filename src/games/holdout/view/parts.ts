// Short ways to describe the controls that every screen has.
import type { Control } from "byvalue";
import type { HoldoutApp } from "./shell.ts";

export type Pressable = Parameters<HoldoutApp["prompt"]>[0];
/** One player, or the app for whoever pressed last. */
export type Presser = Pick<HoldoutApp, "device" | "prompt">;
type Trimmings = Pick<Extract<Control, { kind: "label" }>, "icon" | "key" | "role">;

/** The key cap for an action. A touch screen has none, since its buttons are words themselves. */
export const keyOf = (by: Presser, action: Pressable): string =>
  by.device === "touch" ? "" : by.prompt(action);

export const row = (id: string, children: readonly Control[], style = ""): Control => ({
  kind: "row",
  id,
  style,
  children,
});
export const column = (id: string, children: readonly Control[], style = ""): Control => ({
  kind: "column",
  id,
  style,
  children,
});
export const label = (id: string, text: string, style = "", more?: Trimmings): Control => ({
  kind: "label",
  id,
  text,
  style,
  ...more,
});
export const heading = (id: string, text: string): Control => ({
  kind: "label",
  id,
  text,
  role: "heading",
});
export const button = (id: string, text: string, style = ""): Control => ({
  kind: "button",
  id,
  text,
  style,
});

export const bar = (id: string, text: string, value: number, max: number, style = ""): Control => ({
  kind: "progress",
  id,
  text,
  value,
  max,
  style,
});

/** A figure under its name. */
export const figure = (id: string, name: string, value: string | number, style = ""): Control =>
  column(
    id,
    [label(`${id} name`, name, "caption"), label(`${id} value`, String(value), style)],
    "stat",
  );
