import type { Controls } from "../../engine/controls/controls.ts";
import type { Vec } from "../../engine/math/vec.ts";
import { isTyping } from "../page/dom.ts";
import type { GameFocus } from "../page/game-focus.ts";
import { Capture } from "./capture.ts";
import { focusablesIn, focusNext, focusOn, focusTowards } from "./focus.ts";
import { PressGuard } from "./press-guard.ts";
import { arrange, assign } from "./widget.ts";
import { WindowView } from "./window-view.ts";

const ARROWS = new Map<string, Vec>([
  ["ArrowUp", { x: 0, y: -1 }],
  ["ArrowDown", { x: 0, y: 1 }],
  ["ArrowLeft", { x: -1, y: 0 }],
  ["ArrowRight", { x: 1, y: 0 }],
]);

/** Shows windows of controls as native elements, and keeps the focus in the top modal one. */
export class ControlsView {
  readonly capture: Capture;
  readonly guard: PressGuard;
  readonly #controls: Controls;
  readonly #layer: HTMLElement;
  readonly #focus: GameFocus;
  readonly #picture: (name: string) => HTMLCanvasElement;
  readonly #views = new Map<string, WindowView>();
  /** Where the focus was in each modal window, and under undefined outside them all, when it was taken away. */
  readonly #leftAt = new Map<string | undefined, Element | null>();
  #modal: string | undefined;

  constructor(
    controls: Controls,
    layer: HTMLElement,
    focus: GameFocus,
    picture: (name: string) => HTMLCanvasElement,
    signal: AbortSignal,
  ) {
    this.#controls = controls;
    this.#layer = layer;
    this.#focus = focus;
    this.capture = new Capture(focus.root);
    this.guard = new PressGuard(controls);
    this.#picture = picture;
    signal.addEventListener("abort", () => this.capture.end(undefined));
  }

  get #panel(): HTMLElement | undefined {
    return this.#modal === undefined ? undefined : this.#views.get(this.#modal)?.panel;
  }

  /** Brings the page up to date, touching only what changed. */
  sync(): void {
    const { all, modal } = this.#controls;
    const switched = modal !== this.#modal;
    if (switched) this.#leftAt.set(this.#modal, document.activeElement);
    let changed = switched;
    for (const [id, view] of this.#views) {
      if (view.shows(all.get(id))) continue;
      this.#views.delete(id);
      this.#leftAt.delete(id);
      changed = true;
    }
    const frames = Array.from(all, ([id, window]) => {
      const view =
        this.#views.get(id) ??
        new WindowView(
          {
            controls: this.#controls,
            window: id,
            capture: this.capture,
            picture: this.#picture,
          },
          this.#focus.ownsPage,
        );
      this.#views.set(id, view);
      changed = view.update(window) || changed;
      assign(view.frame, { inert: this.#controls.isCovered(id) });
      view.frame.toggleAttribute("data-guarded", id === modal && this.guard.active);
      return view.frame;
    });
    if (!changed) return;
    arrange(this.#layer, frames);
    this.#modal = modal;
    if (switched) this.capture.end(undefined);
    if (this.#focus.held) this.#placeFocus(switched);
    this.#focus.keep();
  }

  /** Moves within the top modal window: a slider takes left and right, and the focus the rest. */
  steer(way: Vec): void {
    const active = document.activeElement;
    if (way.x !== 0 && active instanceof HTMLInputElement && active.type === "range") {
      active.stepUp(way.x);
      active.dispatchEvent(new Event("input"));
    } else if (this.#panel) focusTowards(this.#panel, way);
  }

  /** Works the control that has the focus. */
  activate(): void {
    const active = document.activeElement;
    if (active instanceof HTMLElement && this.#panel?.contains(active)) active.click();
  }

  /** Whether the key was for the controls, and so is not for the game. */
  takesKey(event: KeyboardEvent): boolean {
    // A window that has closed since the last frame must not take it.
    if (this.#controls.modal !== this.#modal) this.sync();
    if (this.capture.active) {
      event.preventDefault();
      return event.repeat || this.capture.offer(event.code);
    }
    const { key, target } = event;
    const plain = !(event.altKey || event.metaKey || event.ctrlKey);
    if (this.guard.active) {
      if (plain && !/^F\d/.test(key)) event.preventDefault();
      return false;
    }
    const onControl =
      target instanceof Element && this.#layer.contains(target) && target.matches("button, input");
    const works = onControl && (key === "Enter" || key === " ");
    // A key that is still held from play must not work the menu that has just opened.
    if (works && event.repeat && !isTyping(target)) event.preventDefault();
    const panel = this.#panel;
    if (!panel || !plain) return works;
    // On a page that has more than the game, Tab must be able to leave it.
    if (key === "Tab" && !this.#focus.ownsPage) return true;
    const way = ARROWS.get(key);
    const scrolls = target instanceof Element && target.role === "log" && way?.y;
    if (way && !(way.x && isTyping(target)) && !scrolls) this.steer(way);
    else if (key === "Tab") focusNext(panel, event.shiftKey ? -1 : 1);
    else if (key === "Escape" && !event.repeat) this.#controls.back();
    else if (key === "Enter" && target instanceof HTMLInputElement && !isTyping(target))
      this.activate();
    else return works || way !== undefined;
    event.preventDefault();
    return true;
  }

  #placeFocus(switched: boolean): void {
    const panel = this.#panel;
    const before = switched ? this.#leftAt.get(this.#modal) : undefined;
    const home = this.#focus.ownsPage ? document : this.#focus.root;
    if (before instanceof HTMLElement && home.contains(before))
      before.focus({ preventScroll: true });
    if (
      panel &&
      (switched
        ? !panel.contains(document.activeElement)
        : !this.#layer.contains(document.activeElement))
    ) {
      const stops = focusablesIn(panel);
      focusOn(stops.find((each) => each.matches(".bv-first, .bv-first *")) ?? stops[0] ?? panel);
    }
  }
}
