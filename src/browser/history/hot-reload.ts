import { loadSave } from "../../engine/history/saves.ts";
import type { Actions } from "../../engine/input/actions.ts";
import type { Game } from "../../engine/scene/game.ts";
import type { Timeline } from "../../engine/scene/timeline.ts";
import { messageOf } from "../../engine/values/bad-value.ts";
import type { lastGoodSave } from "./replays.ts";
import type { Session } from "./session.ts";

/** The part of Vite's `import.meta.hot` that is used. */
export interface Hot {
  readonly data: { byvalueSave?: string };
  dispose(callback: () => void): void;
}

/** A new game that fails this early has nothing to lose, and the slip is likely to be in its state. */
const START_UP_TICKS = 60;

/** Vite keeps one callback a module, and a module may start several games. */
const disposers = new WeakMap<Hot, (() => void)[]>();

/** Carries one game's state from the code that an edit replaces to the new code. */
export class HotReload {
  /** Whether the game goes on from the state that older code left. */
  resumed = false;
  readonly #data: Record<string, string | undefined>;
  readonly #key: string;
  readonly #isHot: boolean;
  #save: typeof lastGoodSave | undefined;

  constructor(hot: Hot | undefined, onDispose: () => void) {
    const all = [...((hot && disposers.get(hot)) ?? []), onDispose];
    this.#data = hot?.data ?? {};
    this.#key = `byvalueSave${all.length > 1 ? all.length : ""}`;
    this.#isHot = hot !== undefined;
    if (!hot) return;
    disposers.set(hot, all);
    hot.dispose(() => {
      disposers.delete(hot);
      for (const dispose of all) dispose();
    });
  }

  keep<A extends Actions>(session: Session<A>, failed: boolean): void {
    this.#data[this.#key] = undefined;
    if (failed && !this.resumed && session.live.ticks <= START_UP_TICKS) return;
    try {
      this.#data[this.#key] = this.#save?.(session);
    } catch (error) {
      // Thrown from here, it would keep Vite from loading the edit.
      console.warn(`Byvalue: The game starts over: ${messageOf(error)}`);
    }
  }

  /**
   * The game as the replaced code left it, less whatever the new code no longer has. `prepare`
   * throws if that cannot be shown, as when it still holds a sprite's name that the edit put right.
   */
  async resume<A extends Actions>(
    game: Game<A>,
    prepare: (timeline: Timeline<A>) => Promise<void>,
    notify: (text: string) => void,
  ): Promise<Timeline<A> | undefined> {
    // `keep` cannot wait for it, and a built game has no use for it.
    if (this.#isHot) this.#save = (await import("./replays.ts")).lastGoodSave;
    const save = this.#data[this.#key];
    if (save === undefined) return undefined;
    try {
      const timeline = loadSave(game, save, "Its state from before the edit", { lenient: true });
      await prepare(timeline);
      this.resumed = true;
      return timeline;
    } catch (error) {
      notify(`The game starts over. ${messageOf(error)}`);
      return undefined;
    }
  }
}
