import type { Howl } from "howler";
import type { ReadBytes } from "../../engine/formats/text.ts";
import { clamp } from "../../engine/math/vec.ts";
import { expectValue, oneOfRule } from "../../engine/values/bad-value.ts";
import { decode, isUnlocked, startAudio } from "./howls.ts";

/** How long a track takes from silence to full level. */
const FADE_MS = 1200;

interface Track {
  readonly name: string;
  readonly howl: Howl;
  level: number;
}

/** Loops that start together and are faded in and out, so that the music can follow the action without a break. */
export class Music {
  readonly #paths: Readonly<Record<string, string>>;
  readonly #signal: AbortSignal;
  #tracks: readonly Track[] = [];
  #wanted: Readonly<Record<string, number>> = {};
  #started = false;

  constructor(paths: Readonly<Record<string, string>>, signal: AbortSignal) {
    this.#paths = paths;
    this.#signal = signal;
    signal.addEventListener("abort", () => this.#unload());
  }

  async load(readBytes: ReadBytes): Promise<void> {
    if (Object.keys(this.#paths).length === 0 || !startAudio()) return;
    this.#tracks = await Promise.all(
      Object.entries(this.#paths).map(async ([name, path]) => ({
        name,
        howl: await decode(path, await readBytes(path)),
        level: 0,
      })),
    );
    if (this.#signal.aborted) this.#unload();
  }

  mix(levels: Readonly<Record<string, number>>): void {
    for (const name in levels)
      expectValue(
        Object.hasOwn(this.#paths, name),
        "mixMusic: the track",
        name,
        oneOfRule(Object.keys(this.#paths)),
      );
    this.#wanted = levels;
  }

  advance(elapsedMs: number, volume: number): void {
    if (this.#tracks.length === 0 || !isUnlocked()) return;
    for (const track of this.#tracks) {
      const step = elapsedMs / FADE_MS;
      track.level += clamp((this.#wanted[track.name] ?? 0) - track.level, -step, step);
      const loudness = clamp(track.level * volume, 0, 1);
      if (track.howl.volume() !== loudness) track.howl.volume(loudness);
      if (!this.#started) track.howl.loop(true).play();
    }
    this.#started = true;
  }

  #unload(): void {
    for (const { howl } of this.#tracks) howl.unload();
    this.#tracks = [];
  }
}
