import type { Controls } from "../../engine/controls/controls.ts";
import { type Actions, SIDES, type Stick } from "../../engine/input/actions.ts";
import { type Bindings, codesOf, defaultBindings } from "../../engine/input/bindings.ts";
import { warnOfDeadCodes } from "../../engine/input/codes.ts";
import { InputLatch } from "../../engine/input/latch.ts";
import type { Vec } from "../../engine/math/vec.ts";
import type { ControlsView } from "../controls/controls-view.ts";
import { PadNavigation } from "../controls/pad-navigation.ts";
import { learnLayout, nameOfCode } from "../page/codes.ts";
import type { GameFocus } from "../page/game-focus.ts";
import { Gamepads } from "./gamepad.ts";
import { listenToKeyboard } from "./keyboard.ts";
import { listenToMouse } from "./mouse.ts";
import type { Device, DeviceSink } from "./sink.ts";
import { type TouchOptions, touchControls } from "./touch.ts";

export interface DevicesHost {
  readonly focus: GameFocus;
  readonly canvas: HTMLCanvasElement;
  readonly controls: Controls;
  readonly controlsView: ControlsView;
  readonly signal: AbortSignal;
  readonly touch: TouchOptions | undefined;
  readonly paused: () => boolean;
  readonly onAction: (name: string) => void;
  /** The game lost the focus, or the gamepad in use was unplugged. */
  readonly onAway: () => void;
  readonly onPadPress: () => void;
  readonly notify: (text: string) => void;
}

const UNKNOWN_LAYOUT =
  "The browser does not know this gamepad's layout. Its right stick is off, and its buttons may have other names.";

/** Gives each press to whoever it is for: a binding that waits for one, a menu, or the game. */
export class Devices<A extends Actions> implements DeviceSink {
  latch: InputLatch<A>;
  device: Device = matchMedia("(pointer: coarse)").matches ? "touch" : "keyboard";
  /** The mouse, in CSS pixels, while it is in use. */
  pointer: Vec | null = null;
  readonly #actions: A;
  readonly #host: DevicesHost;
  readonly #gamepads = new Gamepads(this, () => this.#host.notify(UNKNOWN_LAYOUT));
  readonly #navigation: PadNavigation;
  readonly #touch: HTMLElement | undefined;
  #hadPad = false;
  #hadFocus = false;

  constructor(actions: A, host: DevicesHost) {
    const { focus, canvas, signal, controlsView } = host;
    this.#actions = actions;
    this.#host = host;
    this.latch = new InputLatch(actions, defaultBindings(actions));
    this.#navigation = new PadNavigation(controlsView, host.controls, this.#gamepads);
    this.#touch = host.touch && touchControls(this, host.touch);
    if (this.#touch) canvas.after(this.#touch);
    learnLayout();
    listenToKeyboard(
      this,
      () => focus.held,
      (event) => controlsView.takesKey(event),
      signal,
    );
    listenToMouse(canvas, focus, this, signal);
    const onPointerDown = ({ pointerType, target }: PointerEvent): void => {
      this.use(pointerType === "touch" ? "touch" : "keyboard");
      if (controlsView.guard.active || (target instanceof Node && this.#touch?.contains(target)))
        for (const down of [true, false]) controlsView.guard.note("Pointer", down);
    };
    focus.root.addEventListener("pointerdown", onPointerDown, { signal, capture: true });
    const away = (): void => this.#away();
    window.addEventListener("blur", away, { signal });
    document.addEventListener("visibilitychange", () => document.hidden && away(), { signal });
    // At once, since a key that was pressed within this frame is held too.
    focus.root.addEventListener("focusin", () => this.#followFocus(), { signal });
  }

  /** Bindings for names that the game does not have are passed over, and names left out keep their defaults. */
  bind(bindings: Bindings): void {
    for (const [name, codes] of Object.entries(bindings))
      if (!name.endsWith(".stick")) warnOfDeadCodes(`The binding of "${name}"`, codes);
    const entries = Object.entries(defaultBindings(this.#actions)).map(([name, codes]) => [
      name,
      Object.hasOwn(bindings, name) ? bindings[name] : codes,
    ]);
    this.latch = new InputLatch(this.#actions, Object.fromEntries(entries));
  }

  /** Call once a frame, before its ticks. */
  poll(elapsedMs: number): void {
    const { focus } = this.#host;
    focus.keep();
    this.#followFocus();
    this.followPause();
    // A page has no other use for a gamepad, so its only game hears one without the focus.
    const hasPad = this.#gamepads.poll(this.#hadFocus || focus.isOnlyGame);
    if (this.#hadPad && !hasPad && this.device === "gamepad") {
      this.device = "keyboard";
      this.#host.onAway();
    }
    this.#hadPad = hasPad;
    this.#host.controlsView.guard.advance(elapsedMs);
    this.#navigation.advance(elapsedMs);
    const { dataset } = focus.root;
    if (dataset.device !== this.device) dataset.device = this.device;
    const hidden =
      this.device !== "touch" || this.#host.paused() || this.#host.controls.modal !== undefined;
    if (this.#touch && this.#touch.hidden !== hidden) this.#touch.hidden = hidden;
  }

  /** Call whenever the game may have been paused or resumed. */
  followPause(): void {
    this.latch.setPaused(this.#host.paused());
  }

  /** What to press for an action on the device in use, or "" if nothing is bound. */
  prompt(action: string): string {
    const { bindings } = this.latch;
    const stick = codesOf(bindings, `${action}.stick`, "stick")[0];
    if (this.device !== "keyboard" && stick) return nameOfCode(stick);
    if (this.device === "touch")
      return this.#host.touch?.buttons?.find((button) => button.action === action)?.text ?? "";
    const { device } = this;
    const names =
      this.#actions[action]?.kind === "direction"
        ? [0, 2, 1, 3].map((side) => `${action}.${SIDES[side]}`)
        : [action];
    const keys = names.flatMap((name) =>
      codesOf(bindings, name, device).slice(0, 1).map(nameOfCode),
    );
    return keys.join(keys.length === 4 && keys.every((key) => key.length === 1) ? "" : " ");
  }

  use(device: Device): void {
    this.device = device;
    if (device !== "keyboard") this.pointer = null;
  }

  binds(code: string): boolean {
    return this.latch.namesOf(code).length > 0;
  }

  press(code: string): boolean {
    const host = this.#host;
    if (code.startsWith("Pad")) {
      host.focus.take();
      host.onPadPress();
    }
    if (host.controlsView.capture.offer(code)) return true;
    const { guard } = host.controlsView;
    const names = this.latch.namesOf(code);
    if (names.length > 0 || guard.active) guard.note(code, true);
    const buttons = names.filter((name) => this.#actions[name]?.kind === "button");
    if (this.#navigation.press(code)) {
      // The way through a menu may go on as a walk, but must not use up an item.
      if (buttons.length === 0) this.hold(code);
      return true;
    }
    const wasPaused = host.paused();
    this.followPause();
    this.latch.press(code);
    for (const name of buttons) host.onAction(name);
    // A press that begins or ends a pause has done its work.
    if (host.paused() !== wasPaused) this.latch.release(code);
    return names.length > 0;
  }

  hold(code: string): void {
    this.followPause();
    if (this.#host.paused()) this.latch.press(code);
  }

  release(code: string): void {
    this.#host.controlsView.guard.note(code, false);
    this.latch.release(code);
  }

  releaseAll(): void {
    this.#host.controlsView.guard.releaseAll();
    this.latch.releaseAll();
  }

  tilt(stick: Stick, to: Vec): void {
    if (Math.hypot(to.x, to.y) > 0.8) this.#host.controlsView.capture.offer(stick);
    this.#host.controlsView.guard.note(stick, to.x !== 0 || to.y !== 0);
    if (stick === "LeftStick") this.#navigation.tilt = to;
    this.latch.tilt(stick, to);
  }

  point(at: Vec): void {
    this.device = "keyboard";
    this.pointer = at;
  }

  #away(): void {
    this.releaseAll();
    this.#host.onAway();
  }

  #followFocus(): void {
    const had = this.#hadFocus;
    this.#hadFocus = this.#host.focus.held;
    if (had && !this.#hadFocus) this.#away();
  }
}
