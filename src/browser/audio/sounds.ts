import { type Howl, Howler } from "howler";
import type { ReadBytes } from "../../engine/formats/text.ts";
import { clamp } from "../../engine/math/vec.ts";
import { oneOfRule } from "../../engine/values/bad-value.ts";
import { decode, isUnlocked, startAudio } from "./howls.ts";
import { Music } from "./music.ts";

export interface VoiceOptions {
  readonly volume: number;
  readonly pitch: number;
  /** From -1, left, to 1, right. */
  readonly pan: number;
}

/** How many times one sound may play at once. The oldest voice gives way. */
const VOICES_PER_SOUND = 4;
const MOST_VOICES = 24;

interface Loaded {
  readonly howl: Howl;
  voices: number[];
}

/** The game's sounds, on howler. Where the browser has no audio, playing does nothing. */
export class Sounds {
  readonly music: Music;
  readonly #paths: Readonly<Record<string, string>>;
  readonly #loaded = new Map<string, Loaded>();
  readonly #signal: AbortSignal;

  constructor(
    paths: Readonly<Record<string, string>>,
    music: Readonly<Record<string, string>>,
    signal: AbortSignal,
  ) {
    this.#paths = paths;
    this.#signal = signal;
    this.music = new Music(music, signal);
    const follow = (): void =>
      void Howler.ctx?.[document.hidden ? "suspend" : "resume"]().catch(() => undefined);
    document.addEventListener("visibilitychange", follow, { signal });
    for (const type of ["pointerdown", "pointerup", "keydown"])
      window.addEventListener(type, follow, { signal });
    signal.addEventListener("abort", () => {
      for (const { howl } of this.#loaded.values()) howl.unload();
      this.#loaded.clear();
    });
  }

  async load(readBytes: ReadBytes): Promise<void> {
    if (Object.keys(this.#paths).length === 0 || !startAudio()) return;
    await Promise.all(
      Object.entries(this.#paths).map(async ([name, path]) => {
        const howl = await decode(path, await readBytes(path));
        if (this.#signal.aborted) howl.unload();
        else this.#loaded.set(name, { howl, voices: [] });
      }),
    );
  }

  play(name: string, { volume, pitch, pan }: VoiceOptions): void {
    if (!Object.hasOwn(this.#paths, name))
      throw new Error(`The sound "${name}" is not ${oneOfRule(Object.keys(this.#paths))}`);
    const sound = this.#loaded.get(name);
    if (!sound || !isUnlocked()) return;
    const { howl } = sound;
    let sounding = 0;
    for (const each of this.#loaded.values()) {
      each.voices = each.voices.filter((voice) => each.howl.playing(voice));
      sounding += each.voices.length;
    }
    if (
      sound.voices.length >= VOICES_PER_SOUND ||
      (sounding >= MOST_VOICES && sound.voices.length > 0)
    )
      howl.stop(sound.voices.shift());
    else if (sounding >= MOST_VOICES) return;
    const voice = howl.play();
    sound.voices.push(voice);
    howl.volume(clamp(volume, 0, 1), voice);
    howl.rate(pitch, voice);
    howl.stereo(clamp(pan, -1, 1), voice);
  }
}
