import type { ReadBytes } from "../../engine/formats/text.ts";
import { clamp } from "../../engine/math/vec.ts";
import { adviceOn } from "../page/advice.ts";
import type { Beat, Loop } from "./loop.ts";
import type { SoundFiles, SoundPaths } from "./sound-files.ts";
import { isUnlocked } from "./wake.ts";

/** How long a track takes from silence to full level. */
const FADE_MS = 1200;
/** A decoded minute of mono takes 11 MB. Past this many bytes, a track is kept decoded only while it is in use. */
const ALWAYS_DECODED = 16_000_000;
/** How long such a track may be silent before it is let go. */
const IDLE_MS = 30_000;

interface Track {
  readonly name: string;
  /** Gives its file without fetching it again. */
  readonly readBytes: ReadBytes;
  readonly isKept: boolean;
  loop: Loop | undefined;
  /** While it is being decoded, and for good if that failed. */
  isAsked: boolean;
  level: number;
  silentMs: number;
}

function remembering(readBytes: ReadBytes): ReadBytes {
  const files = new Map<string, Uint8Array>();
  return async (path) => {
    const bytes = files.get(path) ?? (await readBytes(path));
    files.set(path, bytes);
    return bytes;
  };
}

/** Loops that run in step and are faded in and out, so that the music can follow the action without a break. */
export class Music {
  readonly #paths: SoundPaths;
  readonly #files: SoundFiles;
  readonly #signal: AbortSignal;
  readonly #tracks: Track[] = [];
  #wanted: Readonly<Record<string, number>> = {};
  #beat: Beat | undefined;

  constructor(paths: SoundPaths, files: SoundFiles, signal: AbortSignal) {
    this.#paths = paths;
    this.#files = files;
    this.#signal = signal;
    signal.addEventListener("abort", () => {
      for (const { loop } of this.#tracks.splice(0)) loop?.stop();
    });
  }

  async load(fetchBytes: ReadBytes): Promise<void> {
    const tracks: Track[] = [];
    let decoded = 0;
    for (const [name, formats] of Object.entries(this.#paths)) {
      const isKept = decoded < ALWAYS_DECODED;
      const readBytes = isKept ? fetchBytes : remembering(fetchBytes);
      const loaded = await this.#files.load({ [name]: formats }, readBytes, (audio, path, bytes) =>
        isKept ? audio.decodeLoop(path, bytes) : Promise.resolve(undefined),
      );
      if (this.#signal.aborted) return;
      if (!loaded.has(name)) continue;
      const loop = loaded.get(name);
      decoded += loop?.bytes ?? 0;
      tracks.push({ name, readBytes, isKept, loop, isAsked: false, level: 0, silentMs: 0 });
      // Those that are kept begin together, and do not wait for the rest.
      if (decoded >= ALWAYS_DECODED) this.#tracks.push(...tracks.splice(0));
    }
    this.#tracks.push(...tracks);
  }

  mix(levels: Readonly<Record<string, number>>): void {
    for (const name in levels) {
      if (Object.hasOwn(this.#paths, name)) continue;
      const advice = adviceOn(name, Object.keys(this.#paths));
      throw new Error(`mixMusic: no track is named "${name}". ${advice}`);
    }
    this.#wanted = levels;
  }

  advance(elapsedMs: number, volume: number): void {
    if (!isUnlocked()) return;
    const step = elapsedMs / FADE_MS;
    for (const track of this.#tracks) {
      const { loop, name } = track;
      const wanted = this.#wanted[name] ?? 0;
      track.silentMs = wanted * volume > 0 ? 0 : track.silentMs + elapsedMs;
      if (!loop) {
        if (wanted * volume > 0 && !track.isAsked) void this.#decode(track);
      } else if (!track.isKept && track.silentMs > IDLE_MS) {
        loop.stop();
        Object.assign(track, { loop: undefined, level: 0 });
      } else {
        track.level += clamp(wanted - track.level, -step, step);
        this.#beat = loop.play(clamp(track.level * volume, 0, 1), this.#beat);
      }
    }
  }

  async #decode(track: Track): Promise<void> {
    const { name, readBytes } = track;
    track.isAsked = true;
    const loaded = await this.#files.load(
      { [name]: this.#paths[name] },
      readBytes,
      (audio, path, bytes) => audio.decodeLoop(path, bytes),
    );
    track.loop = loaded.get(name);
    track.isAsked = !track.loop;
  }
}
