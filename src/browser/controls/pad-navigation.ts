import type { Controls } from "../../engine/controls/controls.ts";
import type { Vec } from "../../engine/math/vec.ts";
import type { ControlsView } from "./controls-view.ts";

const WAYS = new Map<string, Vec>([
  ["PadUp", { x: 0, y: -1 }],
  ["PadDown", { x: 0, y: 1 }],
  ["PadLeft", { x: -1, y: 0 }],
  ["PadRight", { x: 1, y: 0 }],
]);
const FIRST_REPEAT_MS = 400;
const REPEAT_MS = 120;
const STEERING_TILT = 0.5;

/** Moves through a modal window by gamepad: the pad or the left stick steers, A works a control and B goes back. */
export class PadNavigation {
  tilt: Vec = { x: 0, y: 0 };
  readonly #view: ControlsView;
  readonly #controls: Controls;
  readonly #pad: { isDown(code: string): boolean };
  #way: Vec | undefined;
  #waitMs = 0;

  constructor(view: ControlsView, controls: Controls, pad: { isDown(code: string): boolean }) {
    this.#view = view;
    this.#controls = controls;
    this.#pad = pad;
  }

  get #listens(): boolean {
    return this.#controls.modal !== undefined && !this.#view.guard.active;
  }

  /** Returns whether the press was for the window. */
  press(code: string): boolean {
    if (!this.#listens) return false;
    if (code === "PadA") this.#view.activate();
    else if (code === "PadB") this.#controls.back();
    else return WAYS.has(code);
    return true;
  }

  advance(elapsedMs: number): void {
    const way = this.#heldWay();
    const fresh = way !== this.#way;
    this.#way = way;
    // A way that is held from play, or was just captured, steers only once it has been let go.
    if (!this.#listens || this.#view.capture.recent) this.#waitMs = Infinity;
    else if (way) {
      this.#waitMs -= elapsedMs;
      if (!fresh && this.#waitMs > 0) return;
      this.#waitMs = fresh ? FIRST_REPEAT_MS : REPEAT_MS;
      this.#view.steer(way);
    }
    this.#view.capture.recent = this.#view.capture.active;
  }

  #heldWay(): Vec | undefined {
    const { x, y } = this.tilt;
    const tilted =
      Math.abs(x) > Math.abs(y) ? (x > 0 ? "PadRight" : "PadLeft") : y > 0 ? "PadDown" : "PadUp";
    const code = [...WAYS.keys()].find((each) => this.#pad.isDown(each));
    return WAYS.get(code ?? (Math.hypot(x, y) > STEERING_TILT ? tilted : ""));
  }
}
