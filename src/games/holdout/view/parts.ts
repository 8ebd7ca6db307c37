// Short ways to describe the controls that every screen has.
import type { Control } from "byvalue";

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
export const label = (id: string, text: string, style = ""): Control => ({
  kind: "label",
  id,
  text,
  style,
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

/** A figure under its name. */
export const figure = (id: string, name: string, value: string | number): Control =>
  column(
    id,
    [label(`${id} name`, name, "caption"), label(`${id} value`, String(value), "figure")],
    "stat",
  );
