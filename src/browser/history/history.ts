import type { ControlEvent, Controls } from "../../engine/controls/controls.ts";
import { loadCode } from "../../engine/formats/load-code.ts";
import { type FileContent, historyKindOf } from "../../engine/history/envelope.ts";
import type { Settled } from "../../engine/history/recorder.ts";
import { loadGame } from "../../engine/history/saves.ts";
import type { Actions } from "../../engine/input/actions.ts";
import type { Timeline } from "../../engine/scene/timeline.ts";
import type { GivenFiles } from "../page/given-files.ts";
import type { ReplayWindow } from "./replay-window.ts";
import { type AutosaveRule, Saves } from "./saves.ts";
import type { SavesWindow } from "./saves-window.ts";
import { REPLAY_WINDOW, SAVES_WINDOW, type Session } from "./session.ts";

/** Saves and recordings, which every game gets. */
export interface History {
  /** Opens the window of saved games. With `canSave: false`, as on a title screen, it only loads. */
  openSaves(options?: { readonly canSave?: boolean }): Promise<void>;
  /** Whether an earlier run has an autosave to go on from. */
  canContinue(): Promise<boolean>;
  /** What `continue` would go on from, in the words of the game's `describe`; undefined if nothing. */
  describeContinue(): Promise<string | undefined>;
  /** Goes on from the latest autosave. Gives false if there is none. */
  continue(): Promise<boolean>;
  /** The text of a recording of the game in hand, up to its last tick. */
  recording(): string;
  /** Shows a recording, with a bar to steer it. When that is closed, the game in hand comes back. */
  watch(content: FileContent, options?: { readonly file?: string }): Promise<void>;
  readonly watching: boolean;
  /** The last whole second of the game in hand that everyone's input has reached, with its hash. */
  readonly settled: Settled;
  /** Whether the game in hand was opened from a file or has been in a room, so that anyone can have written it. Saving it in a slot keeps that. */
  readonly fromFile: boolean;
}

export interface HistoryHost<A extends Actions> {
  readonly controls: Controls;
  /** Loads what is needed to draw a timeline. */
  prepare(timeline: Timeline<A>): Promise<void>;
  chooseFiles(): void;
  notify(text: string): void;
}

export class GameHistory<A extends Actions> implements History {
  readonly session: Session<A>;
  readonly saves: Saves<A>;
  readonly #host: HistoryHost<A>;
  #savesWindow: SavesWindow<A> | undefined;
  #replayWindow: ReplayWindow<A> | undefined;

  constructor(host: HistoryHost<A>, session: Session<A>, autosave: AutosaveRule<A> | undefined) {
    this.session = session;
    this.#host = host;
    this.saves = new Saves(
      { session, play: (each) => this.play(each), notify: (text) => host.notify(text) },
      autosave,
    );
  }

  get watching(): boolean {
    return this.session.watching !== undefined;
  }

  get settled(): Settled {
    return this.session.settled;
  }

  get fromFile(): boolean {
    return this.saves.fromFiles.has(this.session.live);
  }

  async play(timeline: Timeline<A>): Promise<void> {
    await this.#host.prepare(timeline);
    this.saves.autosave(true);
    this.#closeWindows();
    this.session.play(timeline);
  }

  async openSaves(options: { readonly canSave?: boolean } = {}): Promise<void> {
    const code = await loadCode("Saved games", "lists them", import("./saves-window.ts"));
    const host = this.#host;
    this.#savesWindow ??= new code.SavesWindow(
      { controls: host.controls, session: this.session, chooseFiles: () => host.chooseFiles() },
      this.saves,
    );
    return this.#savesWindow.open(options.canSave ?? true);
  }

  async canContinue(): Promise<boolean> {
    return (await this.saves.latestAutosave()) !== undefined;
  }

  async describeContinue(): Promise<string | undefined> {
    const slot = await this.saves.latestAutosave();
    return slot && this.saves.describe(slot);
  }

  async continue(): Promise<boolean> {
    const slot = await this.saves.latestAutosave();
    if (slot) await this.saves.load(slot);
    return slot !== undefined;
  }

  recording(): string {
    return this.session.recording();
  }

  async watch(content: FileContent, options: { readonly file?: string } = {}): Promise<void> {
    const file = options.file ?? "The recording";
    const { Playback, ReplayWindow } = await loadCode(
      file,
      "plays recordings",
      import("./replays.ts"),
    );
    const playback = new Playback(this.session.live.game, content, file);
    await this.#host.prepare(playback.timeline);
    this.#closeWindows();
    this.session.watching = { playback, content, speed: 1, seekTo: undefined };
    this.#replayWindow = new ReplayWindow(this.#host.controls, this.session.watching);
  }

  /** Opens a save or a recording among the files. Gives false if there is none. */
  async open({ paths, readBytes }: GivenFiles): Promise<boolean> {
    const [file] = paths;
    const bytes = paths.length === 1 ? await readBytes(file) : new Uint8Array();
    const kind =
      historyKindOf(bytes) ??
      (this.#host.controls.modal === SAVES_WINDOW && paths.length === 1 ? "save" : undefined);
    if (kind === "save") {
      const timeline = loadGame(this.session.live.game, bytes, { file });
      this.saves.fromFiles.add(timeline);
      await this.play(timeline);
    }
    if (kind === "recording") await this.watch(bytes, { file });
    return kind !== undefined;
  }

  /** In a pause no more ticks may come, so what has changed is saved at once. */
  frame(paused: boolean): void {
    this.#replayWindow?.show();
    this.saves.autosave(paused);
  }

  async handle(event: ControlEvent): Promise<void> {
    if (event.window === SAVES_WINDOW) await this.#savesWindow?.handle(event);
    if (event.window !== REPLAY_WINDOW || !this.#replayWindow?.handle(event)) return;
    await this.#host.prepare(this.session.live);
    this.#closeWindows();
    this.session.watching = undefined;
  }

  #closeWindows(): void {
    this.#replayWindow = undefined;
    for (const window of [SAVES_WINDOW, REPLAY_WINDOW]) this.#host.controls.close(window);
  }
}
