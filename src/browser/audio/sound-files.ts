import type { Howl } from "howler";
import type { ReadBytes } from "../../engine/formats/text.ts";
import { messageOf } from "../../engine/values/bad-value.ts";
import { warnOnce } from "../../engine/values/slips.ts";
import type * as Audio from "./howls.ts";

/** By name: a sound's address, or those of the same sound in several formats. */
export type SoundPaths = Readonly<Record<string, string | readonly string[]>>;

/** Loads sounds and music. The game goes on without those that fail, and the player is told. */
export class SoundFiles {
  readonly #notify: (text: string) => void;
  readonly #signal: AbortSignal;
  readonly #faults: string[] = [];

  constructor(notify: (text: string) => void, signal: AbortSignal) {
    this.#notify = notify;
    this.#signal = signal;
  }

  /** Gives those that could be had. They are freed when the game stops. */
  async load(paths: SoundPaths, readBytes: ReadBytes): Promise<Map<string, Howl>> {
    const before = this.#faults.length;
    const howls = new Map<string, Howl>();
    const audio = Object.keys(paths).length > 0 ? await this.#start() : undefined;
    if (!audio) return howls;
    await Promise.all(
      Object.entries(paths).map(async ([name, formats]) => {
        const howl = await this.#loadAny(audio, name, [formats].flat(), readBytes);
        if (howl) howls.set(name, howl);
      }),
    );
    const free = (): void => {
      for (const howl of howls.values()) howl.unload();
      howls.clear();
    };
    if (this.#signal.aborted) free();
    else this.#signal.addEventListener("abort", free);
    const others = this.#faults.length - 1;
    if (this.#faults.length > before)
      this.#notify(
        `${this.#faults[0]}${others > 0 ? `\n${others} more could not be loaded either.` : ""}`,
      );
    return howls;
  }

  /** Gives undefined where the browser has no audio. */
  async #start(): Promise<typeof Audio | undefined> {
    const audio = await import("./howls.ts").catch(() => {
      const fault =
        "The game goes on without sound, because the script that plays it could not be loaded. Check the connection, and reload the page.";
      this.#notify(fault);
      warnOnce(fault);
    });
    return audio?.startAudio() ? audio : undefined;
  }

  async #loadAny(
    { decode, isKnownUnplayable }: typeof Audio,
    name: string,
    formats: string[],
    readBytes: ReadBytes,
  ): Promise<Howl | undefined> {
    // What the browser says that it cannot play is still tried, but last.
    formats.sort((a, b) => Number(isKnownUnplayable(a)) - Number(isKnownUnplayable(b)));
    const problems: string[] = [];
    for (const address of formats) {
      try {
        return await decode(address, await readBytes(address));
      } catch (error) {
        problems.push(messageOf(error));
      }
    }
    const fault = `The game goes on without the sound "${name}". ${problems.join("; ") || "Its list of files is empty"}.`;
    this.#faults.push(fault);
    warnOnce(fault);
    return undefined;
  }
}
