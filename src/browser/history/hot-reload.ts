import { loadSave } from "../../engine/history/saves.ts";
import type { Actions } from "../../engine/input/actions.ts";
import type { Game } from "../../engine/scene/game.ts";
import type { Timeline } from "../../engine/scene/timeline.ts";
import { messageOf } from "../../engine/values/bad-value.ts";

/** The part of Vite's `import.meta.hot` that is used. */
export interface Hot {
  readonly data: { byvalueSave?: string };
  dispose(callback: () => void): void;
}

/** The game as the replaced code left it, less whatever the new code no longer has. */
export function resumeAfterReload<A extends Actions>(
  game: Game<A>,
  hot: Hot | undefined,
  notify: (text: string) => void,
): Timeline<A> | undefined {
  const save = hot?.data.byvalueSave;
  try {
    return save === undefined
      ? undefined
      : loadSave(game, save, "The game starts over", { lenient: true });
  } catch (error) {
    notify(messageOf(error));
    return undefined;
  }
}
