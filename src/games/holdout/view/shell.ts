import type { Control, ControlEvent, Sheet, WindowOptions } from "byvalue";
import type { App, Stored } from "byvalue/browser";
import type { HoldoutActions } from "../rules/actions.ts";
import type { ContentValue } from "../rules/content.ts";
import type { Choice } from "./choice.ts";
import { Field } from "./hud/field.ts";
import { openProgress, type Progress } from "./records/progress.ts";
import { Scores } from "./records/scores.ts";
import { openSettings, type Settings } from "./records/settings.ts";

export type HoldoutApp = App<HoldoutActions>;

/** One menu. Its controls are worked out anew each frame, and the toolkit touches only what differs. */
export interface Screen {
  readonly window: Omit<WindowOptions, "modal">;
  controls(): Control[];
  /** What each button does, by its ID. */
  readonly buttons: Readonly<Record<string, () => unknown>>;
  /** Changes and drags. */
  on?(event: ControlEvent): void;
  /** Escape. By default it closes the screen. */
  back?(): unknown;
}

/** What is read before the game starts. */
export interface Loaded {
  readonly content: ContentValue;
  readonly sheet: Sheet;
}

/** All that lies round the game, outside the world. */
export interface Shell extends Loaded {
  readonly app: HoldoutApp;
  readonly progress: Stored<Progress>;
  readonly settings: Stored<Settings>;
  readonly scores: Scores;
  readonly choice: Choice;
  readonly menus: Menus;
  readonly field: Field;
  /** The recording of the run that was left for the title screen. */
  lastRun?: string;
}

export function createShell(app: HoldoutApp, loaded: Loaded, choice: Choice): Shell {
  const [settings, scores, progress] = [openSettings(app), new Scores(app), openProgress(app)];
  return {
    ...loaded,
    app,
    settings,
    scores,
    progress,
    choice,
    menus: new Menus(app),
    field: new Field(app),
  };
}

/** The stack of open screens. */
export class Menus {
  readonly #app: HoldoutApp;
  readonly #stack: Screen[] = [];

  constructor(app: HoldoutApp) {
    this.#app = app;
  }

  /** The ID of the screen on top. */
  get top(): string | undefined {
    return this.#stack.at(-1)?.window.id;
  }

  push(screen: Screen): void {
    this.#stack.push(screen);
    this.show();
  }

  pop(): void {
    this.#app.controls.close(this.#stack.pop()?.window.id ?? "");
    this.show();
  }

  clear(): void {
    while (this.#stack.length > 0) this.#app.controls.close(this.#stack.pop()?.window.id ?? "");
  }

  show(): void {
    const screen = this.#stack.at(-1);
    if (screen) this.#app.controls.open({ ...screen.window, modal: true }, screen.controls());
  }

  handle(event: ControlEvent): unknown {
    const screen = this.#stack.at(-1);
    if (screen?.window.id !== event.window) return undefined;
    if (event.kind === "back") return screen.back ? screen.back() : this.pop();
    const result = event.kind === "press" ? screen.buttons[event.control]() : screen.on?.(event);
    this.show();
    return result;
  }
}
