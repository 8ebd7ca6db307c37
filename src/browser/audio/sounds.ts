import { Howl, Howler } from "howler";
import { FileError } from "../../engine/formats/file-error.ts";
import type { ReadBytes } from "../../engine/formats/text.ts";
import { clamp } from "../../engine/math/vec.ts";
import { oneOfRule } from "../../engine/values/bad-value.ts";

export interface VoiceOptions {
  readonly volume: number;
  readonly pitch: number;
  /** From -1, left, to 1, right. */
  readonly pan: number;
}

/** How many times one sound may play at once. The oldest voice gives way. */
const VOICES_PER_SOUND = 4;

interface Loaded {
  readonly howl: Howl;
  voices: number[];
}

function decode(path: string, bytes: Uint8Array): Promise<Howl> {
  const url = URL.createObjectURL(new Blob([bytes.slice()]));
  return new Promise<Howl>((resolve, reject) => {
    const howl: Howl = new Howl({
      src: [url],
      format: [path.slice(path.lastIndexOf(".") + 1).toLowerCase()],
      // Panned from the start, because a voice's first pan would restart it.
      ...{ stereo: 0.001 },
      onload: () => resolve(howl),
      onloaderror: () => {
        howl.unload();
        reject(new FileError(path, undefined, "this is not a sound that the browser can play"));
      },
    });
  }).finally(() => URL.revokeObjectURL(url));
}

/** The game's sounds, on howler. Where the browser has no audio, playing does nothing. */
export class Sounds {
  readonly #paths: Readonly<Record<string, string>>;
  readonly #loaded = new Map<string, Loaded>();
  readonly #signal: AbortSignal;

  constructor(paths: Readonly<Record<string, string>>, signal: AbortSignal) {
    this.#paths = paths;
    this.#signal = signal;
    // A context that howler put to sleep would look locked, and `play` would drop everything.
    Howler.autoSuspend = false;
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
    if (Object.keys(this.#paths).length === 0) return;
    // Asking for the volume makes howler set up its context, or find that there is none.
    Howler.volume();
    if (!Howler.usingWebAudio || Howler.noAudio) return;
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
    // Until the first gesture howler would queue every play, and then sound them all at once.
    if (!sound || Howler.ctx.state !== "running") return;
    const { howl } = sound;
    sound.voices = sound.voices.filter((voice) => howl.playing(voice));
    if (sound.voices.length >= VOICES_PER_SOUND) howl.stop(sound.voices.shift());
    const voice = howl.play();
    sound.voices.push(voice);
    howl.volume(clamp(volume, 0, 1), voice);
    howl.rate(pitch, voice);
    howl.stereo(clamp(pan, -1, 1), voice);
  }
}
