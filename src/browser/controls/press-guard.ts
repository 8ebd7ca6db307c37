import type { Controls } from "../../engine/controls/controls.ts";

/** How long the player must leave all keys and buttons alone before a guarded window answers. */
const IDLE_MS = 450;
/** A press counts as part of the play for this long after it. */
const RECENT_MS = 1000;
/** These ask for a window, also where it is the game's rules that open it a tick later. */
const MENU_CODES = new Set(["Escape", "PadStart", "PadBack"]);
const ANSWER_MS = 100;

/** Keeps presses that were meant for the play from working a modal window that opens in the midst of it. */
export class PressGuard {
  readonly #controls: Controls;
  /** What went down in play, or under the guard, and is still down. */
  readonly #held = new Set<string>();
  #modal: string | undefined;
  #guarding = false;
  #idleMs = Infinity;
  #sinceAskedMs = Infinity;

  constructor(controls: Controls) {
    this.#controls = controls;
  }

  /** Whether the top modal window ignores the player. */
  get active(): boolean {
    this.#follow();
    return this.#guarding;
  }

  /** Runs what the player asked for. A window that it opens answers at once. */
  onPurpose(run: () => void): void {
    this.#follow();
    run();
    this.#guarding &&= this.#controls.modal === this.#modal;
    this.#modal = this.#controls.modal;
  }

  /** Notes that a key, a button, a stick or a finger is down, or up again. Only a change counts. */
  note(code: string, down: boolean): void {
    const counts = this.active || this.#modal === undefined;
    if (down ? !counts || this.#held.has(code) : !this.#held.delete(code)) return;
    if (down) this.#held.add(code);
    if (down && MENU_CODES.has(code)) this.#sinceAskedMs = 0;
    if (counts) this.#idleMs = 0;
  }

  releaseAll(): void {
    this.#held.clear();
  }

  advance(elapsedMs: number): void {
    this.#follow();
    this.#idleMs += elapsedMs;
    this.#sinceAskedMs += elapsedMs;
    this.#guarding &&= this.#idleMs < IDLE_MS;
  }

  #follow(): void {
    const { modal } = this.#controls;
    if (modal === undefined) this.#guarding = false;
    else if (this.#modal === undefined) {
      const playing = this.#held.size > 0 || this.#idleMs < RECENT_MS;
      this.#guarding = playing && this.#sinceAskedMs > ANSWER_MS;
      if (this.#guarding) this.#idleMs = 0;
    }
    this.#modal = modal;
  }
}
