import type { Controls } from "../../engine/controls/controls.ts";
import type { Actions, Stick } from "../../engine/input/actions.ts";
import { type Bindings, defaultBindings } from "../../engine/input/bindings.ts";
import { warnOfDeadCodes } from "../../engine/input/codes.ts";
import { MOST_WAITING } from "../../engine/input/latch.ts";
import type { Inputs } from "../../engine/input/players.ts";
import type { Vec } from "../../engine/math/vec.ts";
import type { ControlsView } from "../controls/controls-view.ts";
import { PadNavigation } from "../controls/pad-navigation.ts";
import { learnLayout } from "../page/codes.ts";
import type { GameFocus } from "../page/game-focus.ts";
import { Gamepads } from "./gamepad.ts";
import { listenToKeyboard } from "./keyboard.ts";
import { listenToMouse } from "./mouse.ts";
import { type KeyShare, type Player, Players } from "./players.ts";
import type { Device, DeviceSink, Source } from "./sink.ts";
import { type TouchOptions, touchControls } from "./touch.ts";

export interface DevicesHost {
  readonly focus: GameFocus;
  readonly canvas: HTMLCanvasElement;
  readonly controls: Controls;
  readonly controlsView: ControlsView;
  readonly signal: AbortSignal;
  readonly touch: TouchOptions | undefined;
  readonly shares: readonly KeyShare[];
  /** How many can play at this screen now. */
  readonly room: () => number;
  /** Whether the game is to get no input. */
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
  readonly players: Players<A>;
  /** The last that anyone used. */
  device: Device = matchMedia("(pointer: coarse)").matches ? "touch" : "keyboard";
  /** The mouse, in CSS pixels, while it is in use. */
  pointer: Vec | null = null;
  readonly #actions: A;
  readonly #host: DevicesHost;
  readonly #gamepads = new Gamepads(this, () => this.#host.notify(UNKNOWN_LAYOUT));
  readonly #navigation: PadNavigation;
  readonly #touch: HTMLElement | undefined;
  /** Where the mouse was at each change of its buttons that no tick has seen yet. */
  #clicks: Vec[] = [];
  /** By source and code, whom each press went to. */
  readonly #pressed = new Map<string, Player<A>>();
  /** The buttons of gamepads that have gone down in this frame. */
  readonly #fresh = new Set<string>();
  #hadFocus = false;

  constructor(actions: A, host: DevicesHost) {
    const { focus, canvas, signal, controlsView } = host;
    this.#actions = actions;
    this.#host = host;
    const { shares, room, touch } = host;
    const inPlay = (): boolean => !host.paused() && host.controls.modal === undefined;
    this.players = new Players({ actions, shares, room, inPlay, touch }, this.device);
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
    listenToMouse(canvas, focus, this, touch?.pointer ?? false, signal);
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
    this.players.bind(Object.fromEntries(entries));
  }

  /** Call once a frame, before its ticks. */
  poll(elapsedMs: number): void {
    const { focus } = this.#host;
    focus.keep();
    this.#followFocus();
    this.followPause();
    this.players.advance(elapsedMs);
    this.#fresh.clear();
    const before = this.#gamepads.sources;
    // A page has no other use for a gamepad, so its only game hears one without the focus.
    const hasPad = this.#gamepads.poll(this.#hadFocus || focus.isOnlyGame);
    for (const source of before)
      if (!this.#gamepads.sources.includes(source)) this.#unplug(source, hasPad);
    this.#host.controlsView.guard.advance(elapsedMs);
    this.#navigation.advance(elapsedMs);
    const { dataset } = focus.root;
    if (dataset.device !== this.device) dataset.device = this.device;
    const hidden =
      this.players.of("keys")?.device !== "touch" ||
      this.#host.paused() ||
      this.#host.controls.modal !== undefined;
    if (this.#touch && this.#touch.hidden !== hidden) this.#touch.hidden = hidden;
  }

  /** Call whenever the game may have been paused or resumed. */
  followPause(): void {
    const paused = this.#host.paused();
    for (const { latch } of this.players.all) latch.setPaused(paused);
  }

  get hasCommands(): boolean {
    return this.players.all.some(({ latch }) => latch.hasCommands);
  }

  /** Where the next tick has the mouse. One that sees a button change has it where that happened. */
  takePointer(): Vec | null {
    if (!this.#host.paused()) return this.#clicks.shift() ?? this.pointer;
    this.#clicks = [];
    return null;
  }

  /** The next tick's input, by seat. `pointer` is where the mouse is in the world. */
  sample(pointer: Vec | null): Inputs<A> {
    this.followPause();
    const { all } = this.players;
    const inputs = Array(1 + Math.max(...all.map(({ seat }) => seat))).fill(null);
    for (const each of all) inputs[each.seat] = each.latch.sample(each.hasPointer ? pointer : null);
    return inputs;
  }

  use(device: Device, source: Source = "keys"): void {
    const player = this.players.of(source);
    if (!player) return;
    this.device = device;
    if (player.source === source || this.players.all.length === 1 || !player.source)
      player.device = device;
    if (device !== "keyboard" && player.hasPointer) this.pointer = null;
  }

  binds(code: string): boolean {
    return this.players.all.some(({ latch }) => latch.namesOf(code).length > 0);
  }

  press(code: string, source = this.players.sourceOf(code)): boolean {
    const host = this.#host;
    if (code.startsWith("Pad")) {
      host.focus.take();
      host.onPadPress();
    }
    const player = this.#presser(code, source);
    const isHeld = [...this.#pressed].some(
      ([key, by]) => by === player && key.endsWith(`:${code}`),
    );
    if (player && code.startsWith("Pad")) this.#pressed.set(`${source}:${code}`, player);
    if (!player || isHeld) return false;
    this.players.latest = player;
    if (host.controlsView.capture.offer(code)) return true;
    const { guard } = host.controlsView;
    const { latch } = player;
    const names = latch.namesOf(code);
    if (names.length > 0 || guard.active) guard.note(code, true);
    const buttons = names.filter((name) => this.#actions[name]?.kind === "button");
    if (this.#navigation.press(code)) {
      // The way through a menu may go on as a walk, but must not use up an item.
      if (buttons.length === 0) this.hold(code, source);
      return true;
    }
    const wasPaused = host.paused();
    this.followPause();
    latch.press(code);
    this.#noteClick(code);
    for (const name of buttons) host.onAction(name);
    // A press that begins or ends a pause has done its work.
    if (host.paused() !== wasPaused) latch.release(code);
    return names.length > 0;
  }

  hold(code: string, source = this.players.sourceOf(code)): void {
    this.followPause();
    if (this.#host.paused()) this.players.of(source)?.latch.press(code);
  }

  release(code: string, source?: Source): void {
    const by = this.#pressed.get(`${source}:${code}`);
    this.#pressed.delete(`${source}:${code}`);
    // Another gamepad of the same player may hold it still.
    if ([...this.#pressed].some(([key, each]) => each === by && key.endsWith(`:${code}`))) return;
    this.#host.controlsView.guard.note(code, false);
    this.#noteClick(code);
    for (const each of this.players.all) if (!source || each === by) each.latch.release(code);
  }

  releaseAll(): void {
    this.#host.controlsView.guard.releaseAll();
    for (const { latch } of this.players.all) latch.releaseAll();
  }

  tilt(stick: Stick, to: Vec, source: Source = "keys"): void {
    const isTilted = to.x !== 0 || to.y !== 0;
    if (Math.hypot(to.x, to.y) > 0.8) this.#host.controlsView.capture.offer(stick);
    this.#host.controlsView.guard.note(stick, isTilted);
    if (stick === "LeftStick") this.#navigation.tilt = to;
    const key = `${source}:${stick}`;
    const [before, player] = [this.#pressed.get(key), this.players.of(source, isTilted)];
    if (before !== player) before?.latch.tilt(stick, { x: 0, y: 0 });
    if (player) this.#pressed.set(key, player);
    player?.latch.tilt(stick, to);
  }

  point(at: Vec, device: Device): void {
    if (!this.players.of("keys")) return;
    this.use(device);
    this.pointer = at;
  }

  #noteClick(code: string): void {
    const { pointer } = this;
    if (pointer && code.startsWith("Mouse") && this.binds(code) && !this.#host.paused())
      this.#clicks = [...this.#clicks, pointer].slice(-MOST_WAITING);
  }

  /** Whose a press is. It may bring in a new player. */
  #presser(code: string, source: Source): Player<A> | undefined {
    const { players } = this;
    const names = players.all[0].latch.namesOf(code);
    if (source !== "keys") {
      // Some systems list one gamepad twice, and then both press in the same frame.
      const isEcho = code.startsWith("Pad") && this.#fresh.has(code);
      this.#fresh.add(code);
      return players.of(source, true, !isEcho);
    }
    // Someone on a gamepad may reach for Escape or click the window, so the keyboard joins only by steering.
    const steers = Object.values(this.#actions).some(({ kind }) => kind === "direction")
      ? names.some((name) => name.includes("."))
      : names.length > 0 && !code.startsWith("Mouse");
    const player = players.of(source, names.length > 0, steers);
    return player ?? (players.all.length === 1 ? players.all[0] : undefined);
  }

  #unplug(source: Source, hasOthers: boolean): void {
    const { all } = this.players;
    const wasInUse =
      all.length > 1
        ? all.some((each) => each.source === source)
        : !hasOthers && this.device === "gamepad";
    this.players.lose(source);
    if (!wasInUse) return;
    this.use("keyboard");
    this.#host.onAway();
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
