import type { ControlEvent, Controls } from "../engine/controls/controls.ts";
import type { GridSheet } from "../engine/formats/sheets/grid-sheet.ts";
import type { ReadBytes } from "../engine/formats/text.ts";
import type { Actions, ActionsOfKind, Input } from "../engine/input/actions.ts";
import type { Bindings } from "../engine/input/bindings.ts";
import type { Rect } from "../engine/math/rect.ts";
import type { Vec } from "../engine/math/vec.ts";
import type { Game } from "../engine/scene/game.ts";
import type { Timeline, TimelineOptions } from "../engine/scene/timeline.ts";
import type { Fields, ValueOf } from "../engine/world/field-type.ts";
import type { Id } from "../engine/world/id.ts";
import type { KeyShare, LocalPlayer } from "./devices/players.ts";
import type { Device } from "./devices/sink.ts";
import type { TouchOptions } from "./devices/touch.ts";
import type { Effects } from "./effects/effects.ts";
import type { History } from "./history/history.ts";
import type { Hot } from "./history/hot-reload.ts";
import type { AutosaveRule } from "./history/saves.ts";
import type { OnlineOptions, Room } from "./online/face.ts";
import type { GivenFiles } from "./page/given-files.ts";
import type { Pixi } from "./picture/pixi-face.ts";
import type { Stored, StoredOptions } from "./storage/stored.ts";

export interface SoundOptions {
  /** Where in the world it comes from, which pans it. */
  readonly at?: Vec;
  /** From 0 to 1, which is the default. */
  readonly volume?: number;
  /** 1 as recorded; 2 is an octave up. */
  readonly pitch?: number;
}

/** What a player may want otherwise. None of it reaches the rules. */
export interface Preferences {
  /** In place of the defaults, for the names that it has. */
  readonly bindings: Bindings;
  /** From 0 to 1. */
  readonly soundVolume: number;
  readonly musicVolume: number;
  /** How much of each shake shows, from 0 to 1. */
  readonly shake: number;
}

/** A game running on a page. */
export interface App<A extends Actions = Actions> {
  /** The game that shows: the one in hand, or a recording that is being watched. */
  readonly timeline: Timeline<A>;
  readonly history: History;
  /** The windows over the game. */
  readonly controls: Controls;
  /** Whether a window that pauses the game is open, or the browser has taken the picture away. Nothing pauses a game in a room. */
  readonly paused: boolean;
  /** The device last used. The mouse counts with the keyboard. */
  readonly device: Device;
  /** Those who play at this screen: one or more, or none while it only watches a room. */
  readonly players: readonly LocalPlayer<A>[];
  /** The room that the game is in, if it is online. */
  readonly room: Room | undefined;
  /** Particles and other pictures that are no part of the world. */
  readonly effects: Effects;
  /** The part of the world that shows. */
  readonly visible: Rect;
  /** Where the mouse is in the world, or null until it moves and while a gamepad is in use. A finger counts only with `touch.pointer`. */
  readonly pointer: Vec | null;
  /** The entity that is drawn on top under the mouse. Rules learn of it through a command. */
  readonly hovered: Id | undefined;
  /** For objects and filters of your own. */
  readonly pixi: Pixi;
  /** Reads a file while the game runs, for `loadMap` and the like. Rules get the result through a command. */
  readonly readBytes: ReadBytes;
  /** Aborts when the game stops, for whatever reason. Pass it to `addEventListener`. */
  readonly signal: AbortSignal;

  /** Goes over to another timeline, once its maps' images are in. If that fails, the old one goes on. It leaves any room. */
  play(timeline: Timeline<A>): Promise<void>;
  /** Makes a room for the game in hand, unless it is in one, and gives the link. It needs `online`. */
  invite(): Promise<string>;
  /** Gives a command to the next tick, as the first player's. A paused game plays that one tick. */
  send<K extends ActionsOfKind<A, "command">>(command: K, value: NonNullable<Input<A>[K]>): void;
  /** What to press for an action on the device last used, or "" if nothing is bound. */
  prompt(action: ActionsOfKind<A, "button" | "direction">): string;
  prefer(preferences: Partial<Preferences>): void;
  /** A record that is kept in the browser's storage. */
  stored<F extends Fields>(options: StoredOptions<F>): Stored<ValueOf<F>>;
  /** Tells the player something, for a few seconds and over any window. */
  notify(text: string): void;
  /** Opens a file dialog. What is chosen goes to the views' `files` hooks, like a drop. */
  chooseFiles(options?: { readonly folder?: boolean }): void;
  playSound(name: string, options?: SoundOptions): void;
  /** Fades each track of the music to a level from 0 to 1. Those left out fade away. */
  mixMusic(levels: Readonly<Record<string, number>>): void;
  /** Where a point of the world is on the screen, in CSS pixels. */
  toScreen(point: Vec): Vec;
  /** The other way, through the camera that shows at that point. */
  toWorld(point: Vec): Vec;
  /** Takes the game off the page and frees all that it holds. */
  stop(): void;
}

/** What a view does, and when. If a hook that the player set off fails, the player is told why and the game goes on. */
export interface ViewHooks<A extends Actions = Actions> {
  /** After each tick, while its events can be read. */
  readonly tick?: () => void;
  /** Before each tick. What it gives is played in place of the player's input, as behind a title screen. */
  readonly autoplay?: () => Partial<Input<A>> | undefined;
  /** Before each drawing of the world. */
  readonly frame?: (elapsedMs: number) => void;
  /** When the player works a control. */
  readonly control?: (event: ControlEvent) => unknown;
  /** At once when one of the game's buttons goes down, also while it is paused. */
  readonly action?: (name: ActionsOfKind<A, "button">) => unknown;
  /** When the game loses the focus or its picture, or the gamepad in use is unplugged. */
  readonly away?: () => unknown;
  /** When files are dropped on the game or chosen. */
  readonly files?: (files: GivenFiles) => unknown;
}

/** Shows a game, or plays its sounds. It reads the world and never writes it. */
export type View<A extends Actions = Actions> = (
  app: App<A>,
) => ViewHooks<A> | readonly ViewHooks<A>[] | undefined;

/** What `startGame` takes. Paths are relative to the page, which in a project means its `public` folder. */
export interface AppOptions<A extends Actions> {
  readonly game: Game<A>;
  /** The element to fill, where the game hears keys only while it has the focus. By default, the whole window. */
  readonly parent?: HTMLElement;
  /** The paths of images, SVG drawings and atlases, or plain grids. */
  readonly sheets?: readonly (string | GridSheet)[];
  /** The path of each font, by the name that a Text's `font` takes. */
  readonly fonts?: Readonly<Record<string, string>>;
  /** The path of each sound, by the name that `playSound` takes. Of a list of formats, the first that plays is used. */
  readonly sounds?: Readonly<Record<string, string | readonly string[]>>;
  /** The path of each track, by the name that `mixMusic` takes. They load after the start, and loop in step. */
  readonly music?: Readonly<Record<string, string | readonly string[]>>;
  /** The seed, scene and resources to start with. What it reads counts towards the progress bar. */
  readonly start?: (readBytes: ReadBytes) => TimelineOptions | Promise<TimelineOptions>;
  /** Each is called once, when the game starts, and gives its hooks. */
  readonly views?: readonly View<NoInfer<A>>[];
  /** Sticks and buttons for a touch screen. Without it, only windows can be touched. */
  readonly touch?: TouchOptions<ActionsOfKind<NoInfer<A>, "button">>;
  /** In a game for several, keys for more players at the one keyboard. */
  readonly keyShares?: readonly KeyShare[];
  /** Lets the game be played online: by `invite`, and by `?room=WORD` in the address. */
  readonly online?: true | OnlineOptions;
  /** Turns the autosave on, and says when a game is worth one. */
  readonly autosave?: AutosaveRule<NoInfer<A>>;
  /** Vite's `import.meta.hot`, from a module that accepts itself. An edit then keeps the game's state. */
  readonly hot?: Hot;
  /** As 0xrrggbb. */
  readonly background?: number;
  /** Smooths the edges of your own pixi.js Graphics, at a cost in every frame. Figures do not need it. */
  readonly antialias?: boolean;
  /** Scales images without smoothing. */
  readonly pixelArt?: boolean;
}
