import type { Howl } from "howler";
import type { ReadBytes } from "../../engine/formats/text.ts";
import { clamp } from "../../engine/math/vec.ts";
import { adviceOn } from "../page/advice.ts";
import { panVoice } from "./pan.ts";
import type { SoundFiles, SoundPaths } from "./sound-files.ts";
import { isUnlocked } from "./wake.ts";

/** How long a track takes from silence to full level. */
const FADE_MS = 1200;

interface Track {
  readonly name: string;
  readonly howl: Howl;
  level: number;
}

/** Loops that start together and are faded in and out, so that the music can follow the action without a break. */
export class Music {
  readonly #paths: SoundPaths;
  readonly #files: SoundFiles;
  #tracks: readonly Track[] = [];
  #wanted: Readonly<Record<string, number>> = {};
  #started = false;

  constructor(paths: SoundPaths, files: SoundFiles) {
    this.#paths = paths;
    this.#files = files;
  }

  async load(readBytes: ReadBytes): Promise<void> {
    const howls = await this.#files.load(this.#paths, readBytes);
    this.#tracks = Array.from(howls, ([name, howl]) => ({ name, howl, level: 0 }));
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
    if (this.#tracks.length === 0 || !isUnlocked()) return;
    for (const track of this.#tracks) {
      const step = elapsedMs / FADE_MS;
      track.level += clamp((this.#wanted[track.name] ?? 0) - track.level, -step, step);
      const loudness = clamp(track.level * volume, 0, 1);
      if (track.howl.volume() !== loudness) track.howl.volume(loudness);
      if (!this.#started) panVoice(track.howl, track.howl.loop(true).play(), 0);
    }
    this.#started = true;
  }
}
