import type { ReadBytes } from "../../engine/formats/text.ts";
import { messageOf } from "../../engine/values/bad-value.ts";
import { warnOnce } from "../../engine/values/slips.ts";
import type * as Audio from "./howls.ts";

/** By name: a sound's address, or those of the same sound in several formats. */
export type SoundPaths = Readonly<Record<string, string | readonly string[]>>;

type Decode<T> = (audio: typeof Audio, path: string, bytes: Uint8Array) => Promise<T>;

/** Loads sounds and music. The game goes on without those that fail, and the player is told. */
export class SoundFiles {
  readonly #notify: (text: string) => void;
  readonly #faults: string[] = [];
  #audio: Promise<typeof Audio | undefined> | undefined;

  constructor(notify: (text: string) => void) {
    this.#notify = notify;
  }

  /** Gives those that could be had. */
  async load<T>(
    paths: SoundPaths,
    readBytes: ReadBytes,
    decode: Decode<T>,
  ): Promise<Map<string, T>> {
    const loaded = new Map<string, T>();
    if (Object.keys(paths).length === 0) return loaded;
    this.#audio ??= this.#start();
    const audio = await this.#audio;
    if (!audio) return loaded;
    const before = this.#faults.length;
    await Promise.all(
      Object.entries(paths).map(([name, formats]) =>
        this.#tryEach(audio, name, [formats].flat(), async (path) => {
          loaded.set(name, await decode(audio, path, await readBytes(path)));
        }),
      ),
    );
    const others = this.#faults.length - 1;
    if (this.#faults.length > before)
      this.#notify(
        `${this.#faults[0]}${others > 0 ? `\n${others} more could not be loaded either.` : ""}`,
      );
    return loaded;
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

  async #tryEach(
    { isKnownUnplayable }: typeof Audio,
    name: string,
    formats: string[],
    load: (address: string) => Promise<void>,
  ): Promise<void> {
    // What the browser says that it cannot play is still tried, but last.
    formats.sort((a, b) => Number(isKnownUnplayable(a)) - Number(isKnownUnplayable(b)));
    const problems: string[] = [];
    for (const address of formats) {
      try {
        return await load(address);
      } catch (error) {
        problems.push(messageOf(error));
      }
    }
    const fault = `The game goes on without the sound "${name}". ${problems.join("; ") || "Its list of files is empty"}.`;
    this.#faults.push(fault);
    warnOnce(fault);
  }
}
