import type { GridSheet } from "../engine/formats/sheets/grid-sheet.ts";
import type { ReadBytes } from "../engine/formats/text.ts";
import type { Actions } from "../engine/input/actions.ts";
import type { Vec } from "../engine/math/vec.ts";
import type { Game } from "../engine/scene/game.ts";
import type { Timeline, TimelineOptions } from "../engine/scene/timeline.ts";
import type { GivenFiles } from "./page/given-files.ts";

export interface SoundOptions {
  /** Where in the world it comes from, which pans it. */
  readonly at?: Vec;
  /** From 0 to 1, which is the default. */
  readonly volume?: number;
  /** 1 as recorded; 2 is an octave up. */
  readonly pitch?: number;
}

/** A game running on a page. */
export interface App<A extends Actions = Actions> {
  readonly timeline: Timeline<A>;
  /** An element over the canvas, for a game's own HTML. The pointer passes through it. */
  readonly overlay: HTMLElement;
  /** Aborts when the game stops, for whatever reason. Pass it to `addEventListener`. */
  readonly signal: AbortSignal;
  /** Goes over to another timeline, once its maps' images are in. If that fails, the old one goes on. */
  play(timeline: Timeline<A>): Promise<void>;
  /** Opens a file dialog. What is chosen goes to the views' `files` hooks, like a drop. */
  chooseFiles(options?: { readonly folder?: boolean }): void;
  playSound(name: string, options?: SoundOptions): void;
  /** Where a point of the world is in the overlay, in CSS pixels. */
  toScreen(point: Vec): Vec;
  /** A new canvas that shows a frame of the sheets. */
  picture(name: string): HTMLCanvasElement;
  /** Takes the game off the page and frees all that it holds. */
  stop(): void;
}

export interface ViewHooks {
  /** After each tick, while its events can be read. */
  readonly tick?: () => void;
  /** After each drawing of the world. */
  readonly frame?: (elapsedMs: number) => void;
  /** When files are dropped on the game or chosen. If it fails, the player is told why and the game goes on. */
  readonly files?: (files: GivenFiles) => void | Promise<void>;
}

/** Shows a game, or plays its sounds. It reads the world and never writes it. */
export type View<A extends Actions = Actions> = (app: App<A>) => ViewHooks | undefined;

export interface AppOptions<A extends Actions> {
  readonly game: Game<A>;
  /** The element to fill. By default, the whole window. */
  readonly parent?: HTMLElement;
  /** The paths of Aseprite or TexturePacker JSON files, or plain grids. */
  readonly sheets?: readonly (string | GridSheet)[];
  /** The path of each sound, by the name that `playSound` takes. */
  readonly sounds?: Readonly<Record<string, string>>;
  /** The seed, scene and resources to start with. What it reads counts towards the progress bar. */
  readonly start?: (readBytes: ReadBytes) => TimelineOptions | Promise<TimelineOptions>;
  readonly views?: readonly View<A>[];
  readonly background?: number;
  /** Scales images without smoothing. */
  readonly pixelArt?: boolean;
}
