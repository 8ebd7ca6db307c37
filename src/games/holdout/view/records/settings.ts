import { field } from "byvalue";
import type { Stored } from "byvalue/browser";
import type { HoldoutApp } from "../shell.ts";

export interface Settings {
  readonly name: string;
  readonly sound: number;
  readonly music: number;
  readonly shake: boolean;
  readonly flashes: boolean;
  /** Only those that differ from the defaults, so that a later default still reaches the rest. */
  readonly bindings: Readonly<Record<string, readonly string[]>>;
}

export function openSettings(app: HoldoutApp): Stored<Settings> {
  const lively = !matchMedia("(prefers-reduced-motion: reduce)").matches;
  const percent = (initial: number): ReturnType<typeof field.number> =>
    field.number(initial, { min: 0, max: 100 });
  const stored = app.stored({
    name: "settings",
    version: 1,
    fields: {
      name: "",
      sound: percent(80),
      music: percent(60),
      shake: lively,
      flashes: lively,
      bindings: field.dictionary(field.list("")),
    },
  });
  const apply = (): void => {
    const { sound, music, shake } = stored.value;
    // Loudness is heard as the square of the slider's place, roughly.
    app.prefer({
      soundVolume: (sound / 100) ** 2,
      musicVolume: (music / 100) ** 2,
      shake: Number(shake),
    });
  };
  apply();
  app.prefer({ bindings: stored.value.bindings });
  return {
    get value() {
      return stored.value;
    },
    set(changes) {
      stored.set(changes);
      apply();
      if (changes.bindings) app.prefer({ bindings: changes.bindings });
    },
  };
}
