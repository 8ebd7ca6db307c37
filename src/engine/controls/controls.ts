import { clamp } from "../math/vec.ts";
import { expectValue } from "../values/bad-value.ts";
import { equal } from "../values/data.ts";
import { type Outcome, refuse } from "../values/outcome.ts";
import { acceptAs } from "../world/field-type.ts";
import { type CheckedControl, type Control, WINDOW, type WindowOptions } from "./control.ts";
import {
  type ControlWindow,
  type Entries,
  flatten,
  type Message,
  sameEntries,
  withControl,
  without,
} from "./window.ts";

export type ControlValue = boolean | number | string | null;

/** A slot of a slot grid, or with no index any other control. */
export interface DragPlace {
  readonly control: string;
  readonly index: number | null;
}

/** What the player did. */
export type ControlEvent = { readonly window: string } & (
  | { readonly kind: "press"; readonly control: string }
  | { readonly kind: "change"; readonly control: string; readonly value: ControlValue }
  /** `to` is null for a drag that ended outside the window. */
  | {
      readonly kind: "drag";
      readonly control: string;
      readonly index: number;
      readonly to: DragPlace | null;
    }
  /** Escape or the gamepad's B, in the top modal window. It stays open unless you close it. */
  | { readonly kind: "back" }
);

export type ControlRefusal = "gone" | "covered" | "disabled" | "wrong-kind";

/** It is a tool for looking at the game, so no window of the game covers it. */
export const INSPECTOR_WINDOW = "byvalue.inspector";

const LONGEST_MESSAGE = 2000;

/** Windows of controls, as plain data. They live outside any world, so a rewind never touches them. */
export class Controls {
  readonly #windows = new Map<string, ControlWindow>();
  readonly #listeners = new Set<(event: ControlEvent) => void>();

  /** The IDs of the open windows, from the bottom up. */
  get windows(): string[] {
    return [...this.#windows.keys()];
  }

  /** @internal */
  get all(): ReadonlyMap<string, ControlWindow> {
    return this.#windows;
  }

  /** The modal window that has the focus. */
  get modal(): string | undefined {
    return [...this.#windows.values()].findLast(({ options }) => options.modal)?.options.id;
  }

  /** @internal Whether a modal window keeps the player from this one. */
  isCovered(window: string): boolean {
    return (this.modal ?? window) !== window && window !== INSPECTOR_WINDOW;
  }

  /** Opens a window, or gives an open one these controls in place of its own. It is cheap to call every frame. */
  open(given: WindowOptions, controls: readonly Control[] = []): void {
    const options = acceptAs("open: window", WINDOW, { pauses: given.modal ?? false, ...given });
    const old = this.#windows.get(options.id);
    const entries = flatten(controls, null, old?.entries);
    if (!old || !equal(old.options, options) || !sameEntries(old.entries, entries))
      this.#windows.set(options.id, { opening: old?.opening ?? Symbol(), options, entries });
  }

  /** Removes a window with all its controls. Gives false if it was not open. */
  close(window: string): boolean {
    return this.#windows.delete(window);
  }

  /** Adds a control to the window, or to a row or column in it. One that has its ID is replaced in its place. */
  add(window: string, control: Control, parent?: string): void {
    const old = this.#windows.get(window);
    expectValue(old !== undefined, "add: window", window, "one that is open");
    this.#store(old, withControl(old.entries, control, parent ?? null));
  }

  /** Removes a control and all that is in it. Gives false if it was not there. */
  remove(window: string, id: string): boolean {
    const old = this.#windows.get(window);
    if (!old?.entries.has(id)) return false;
    this.#store(old, without(old.entries, id));
    return true;
  }

  get(window: string, id: string): CheckedControl | undefined {
    return this.#windows.get(window)?.entries.get(id)?.control;
  }

  /** The IDs of a window's controls, in order. */
  list(window: string): string[] {
    return [...(this.#windows.get(window)?.entries.keys() ?? [])];
  }

  /** Adds a message to a log, and drops the oldest past its limit. */
  say(window: string, id: string, text: string, color = ""): Outcome<"gone" | "wrong-kind"> {
    const old = this.#windows.get(window);
    const entry = old?.entries.get(id);
    if (!old || !entry) return refuse("gone");
    if (entry.control.kind !== "log") return refuse("wrong-kind");
    const message = Object.freeze({
      number: (entry.messages.at(-1)?.number ?? 0) + 1,
      text: String(text).slice(0, LONGEST_MESSAGE),
      color,
    });
    const messages = Object.freeze([...entry.messages, message].slice(-entry.control.limit));
    this.#store(old, new Map(old.entries).set(id, { ...entry, messages }));
    return { ok: true };
  }

  messages(window: string, id: string): readonly Message[] {
    return this.#windows.get(window)?.entries.get(id)?.messages ?? [];
  }

  /** Calls `listener` with everything that the player does, until the returned function is called. */
  listen(listener: (event: ControlEvent) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Presses a button, as the player would. */
  press(window: string, id: string): Outcome<ControlRefusal> {
    const found = this.#usable(window, id);
    if (!found.ok) return found;
    return found.control.kind === "button"
      ? this.#tell({ kind: "press", window, control: id })
      : refuse("wrong-kind");
  }

  /** Sets a control's value, as the player would. A slider's is brought to a step, and text cut to length. */
  change(window: string, id: string, given: ControlValue): Outcome<ControlRefusal> {
    const found = this.#usable(window, id);
    if (!found.ok) return found;
    const { control } = found;
    if (!("value" in control) || control.kind === "progress") return refuse("wrong-kind");
    const value = fitted(control, given);
    this.add(window, { ...control, value } as Control);
    return this.#tell({ kind: "change", window, control: id, value });
  }

  /** Drags a slot's content, as the player would. */
  drag(
    window: string,
    id: string,
    index: number,
    to: DragPlace | null,
  ): Outcome<ControlRefusal | "empty-slot"> {
    const found = this.#usable(window, id);
    if (!found.ok) return found;
    if (found.control.kind !== "slots") return refuse("wrong-kind");
    if (!found.control.slots[index]?.icon) return refuse("empty-slot");
    if (to && !this.get(window, to.control)) return refuse("gone");
    return this.#tell({ kind: "drag", window, control: id, index, to });
  }

  /** Asks to leave the top modal window, as Escape would. */
  back(): Outcome<"gone"> {
    const window = this.modal;
    return window === undefined ? refuse("gone") : this.#tell({ kind: "back", window });
  }

  #store(window: ControlWindow, entries: Entries): void {
    this.#windows.set(window.options.id, { ...window, entries });
  }

  #usable(
    window: string,
    id: string,
  ): Outcome<ControlRefusal, { readonly control: CheckedControl }> {
    const control = this.get(window, id);
    if (!control) return refuse("gone");
    if (this.isCovered(window)) return refuse("covered");
    return "disabled" in control && control.disabled ? refuse("disabled") : { ok: true, control };
  }

  #tell(event: ControlEvent): { readonly ok: true } {
    for (const listener of [...this.#listeners]) listener(event);
    return { ok: true };
  }
}

function fitted(control: CheckedControl, value: ControlValue): ControlValue {
  if (control.kind === "textField" && typeof value === "string")
    return value.slice(0, control.maxLength);
  if (control.kind !== "slider" || typeof value !== "number") return value;
  const { min, max, step } = control;
  return clamp(Number((min + Math.round((value - min) / step) * step).toPrecision(12)), min, max);
}

/** Windows and controls with no page, as for testing a menu. A running game has its own, as `app.controls`. */
export function createControls(): Controls {
  return new Controls();
}
