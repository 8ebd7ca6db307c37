import type { CheckedControl } from "../../engine/controls/control.ts";
import type { Controls } from "../../engine/controls/controls.ts";
import type { Entry } from "../../engine/controls/window.ts";
import type { Capture } from "./capture.ts";

export type ControlOf<Kind> = Extract<CheckedControl, { kind: Kind }>;

/** What a widget knows of its surroundings. */
export interface WidgetContext {
  readonly controls: Controls;
  readonly window: string;
  readonly id: string;
  readonly capture: Capture;
  readonly picture: (name: string) => HTMLCanvasElement;
}

/** The elements of one control. `update` is called only when the control has changed. */
export interface Widget<C> {
  readonly element: HTMLElement;
  update(control: C, entry: Entry): void;
}

/** Sets the properties that differ, and leaves the DOM alone otherwise. */
export function assign<T extends object>(target: T, values: Partial<T>): void {
  for (const key in values)
    if (target[key] !== values[key]) Object.assign(target, { [key]: values[key] });
}

/** Keeps a holder showing the named picture, or nothing. */
export function iconIn(holder: HTMLElement, context: WidgetContext): (name: string) => void {
  let shown = "";
  holder.hidden = true;
  holder.ariaHidden = "true";
  return (name) => {
    if (name === shown) return;
    shown = name;
    holder.hidden = name === "";
    holder.replaceChildren(...(name ? [context.picture(name)] : []));
  };
}

/** Puts these children in this order, moving none that is in its place already: a move would cost it the focus. */
export function arrange(parent: Element, children: readonly Element[]): void {
  const wanted = new Set(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  for (const [index, child] of children.entries()) {
    if (parent.children[index] !== child)
      parent.insertBefore(child, parent.children[index] ?? null);
  }
}
