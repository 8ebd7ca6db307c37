import type { Howl } from "howler";
import type { ReadBytes } from "../../engine/formats/text.ts";
import { clamp } from "../../engine/math/vec.ts";
import { adviceOn } from "../page/advice.ts";
import { Music } from "./music.ts";
import { panVoice } from "./pan.ts";
import { SoundFiles, type SoundPaths } from "./sound-files.ts";
import { isUnlocked, wakeAudio } from "./wake.ts";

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
  readonly #paths: SoundPaths;
  readonly #files: SoundFiles;
  readonly #signal: AbortSignal;
  readonly #loaded = new Map<string, Loaded>();

  constructor(
    paths: SoundPaths,
    music: SoundPaths,
    notify: (text: string) => void,
    signal: AbortSignal,
  ) {
    this.#paths = paths;
    this.#signal = signal;
    this.#files = new SoundFiles(notify);
    this.music = new Music(music, this.#files, signal);
    document.addEventListener("visibilitychange", wakeAudio, { signal });
    // Browsers differ in which of these they take for the player's consent.
    for (const type of ["pointerdown", "pointerup", "touchend", "click", "keydown"])
      window.addEventListener(type, wakeAudio, { signal, capture: true });
    signal.addEventListener("abort", () => this.#free());
  }

  async load(readBytes: ReadBytes): Promise<void> {
    const howls = await this.#files.load(this.#paths, readBytes, (audio, path, bytes) =>
      audio.decode(path, bytes),
    );
    for (const [name, howl] of howls) this.#loaded.set(name, { howl, voices: [] });
    if (this.#signal.aborted) this.#free();
  }

  play(name: string, { volume, pitch, pan }: VoiceOptions): void {
    if (!Object.hasOwn(this.#paths, name)) {
      const advice = adviceOn(name, Object.keys(this.#paths));
      throw new Error(`playSound: no sound is named "${name}". ${advice}`);
    }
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
    panVoice(howl, voice, clamp(pan, -1, 1));
  }

  #free(): void {
    for (const { howl } of this.#loaded.values()) howl.unload();
    this.#loaded.clear();
  }
}
