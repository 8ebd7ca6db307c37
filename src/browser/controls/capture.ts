import { type BindingDevice, deviceOf } from "../../engine/input/bindings.ts";
import { MOUSE_BUTTONS } from "../page/codes.ts";

/** A player with only a gamepad or a finger has no Escape, so the wait ends by itself. */
const PATIENCE_MS = 6000;

interface Waiting {
  readonly device: BindingDevice;
  /** Gets the code, null to clear the binding, or undefined if nothing was chosen. */
  readonly done: (code: string | null | undefined) => void;
  readonly stop: AbortController;
}

/** The wait for the key or button that a binding control is to get. */
export class Capture {
  /** Whether it was active at the end of the last frame, or has been since. */
  recent = false;
  readonly #root: HTMLElement;
  #waiting: Waiting | undefined;

  constructor(root: HTMLElement) {
    this.#root = root;
  }

  get active(): boolean {
    return this.#waiting !== undefined;
  }

  begin(device: BindingDevice, done: Waiting["done"]): void {
    this.end(undefined);
    this.recent = true;
    const stop = new AbortController();
    this.#waiting = { device, done, stop };
    const timer = setTimeout(() => this.end(undefined), PATIENCE_MS);
    stop.signal.addEventListener("abort", () => clearTimeout(timer));
    const options = { signal: stop.signal, capture: true, passive: false };
    const onPointer = (event: PointerEvent): void => {
      event.stopPropagation();
      swallowClick();
      const code = MOUSE_BUTTONS.find((_, bit) => (event.buttons >> bit) & 1);
      this.end(event.pointerType === "mouse" && device === "keyboard" ? code : undefined);
    };
    const onWheel = (event: WheelEvent): void => {
      event.preventDefault();
      if (event.deltaY !== 0) this.offer(event.deltaY < 0 ? "WheelUp" : "WheelDown");
    };
    this.#root.addEventListener("pointerdown", onPointer, options);
    this.#root.addEventListener("wheel", onWheel, options);
  }

  /** Returns whether the press was meant for the wait, and so for nothing else. */
  offer(code: string): boolean {
    if (!this.#waiting) return false;
    const fits = deviceOf(code) === this.#waiting.device;
    if (code === "Escape" || (code === "PadB" && !fits)) this.end(undefined);
    else if (code === "Delete" || code === "Backspace") this.end(null);
    else if (fits) this.end(code);
    return true;
  }

  end(code: string | null | undefined): void {
    const waiting = this.#waiting;
    this.#waiting = undefined;
    waiting?.stop.abort();
    waiting?.done(code);
  }
}

/** The press that was captured must not also work the control under the pointer, or leave the page. */
function swallowClick(): void {
  const stop = new AbortController();
  const options = { signal: stop.signal, capture: true };
  for (const type of ["mouseup", "click", "auxclick", "contextmenu"]) {
    window.addEventListener(
      type,
      (event) => {
        event.preventDefault();
        event.stopPropagation();
      },
      options,
    );
  }
  for (const type of ["pointerup", "pointercancel"])
    window.addEventListener(type, () => setTimeout(() => stop.abort(), 50), options);
}
