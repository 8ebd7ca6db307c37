import { createControls } from "../engine/controls/controls.ts";
import type { Actions, ActionsOfKind } from "../engine/input/actions.ts";
import type { Rect } from "../engine/math/rect.ts";
import type { Vec } from "../engine/math/vec.ts";
import type { Timeline } from "../engine/scene/timeline.ts";
import { messageOf } from "../engine/values/bad-value.ts";
import { warnOfUnknownKeys } from "../engine/values/slips.ts";
import type { Fields, ValueOf } from "../engine/world/field-type.ts";
import type { Id } from "../engine/world/id.ts";
import type { App, AppOptions, Preferences, SoundOptions, ViewHooks } from "./app.ts";
import { wakeAudio } from "./audio/wake.ts";
import { ControlsView } from "./controls/controls-view.ts";
import { Devices } from "./devices/devices.ts";
import type { LocalPlayer } from "./devices/players.ts";
import type { Device } from "./devices/sink.ts";
import type { Effects } from "./effects/effects.ts";
import { FrameLoop } from "./frame-loop.ts";
import { GameHistory } from "./history/history.ts";
import { Session } from "./history/session.ts";
import type { Room } from "./online/face.ts";
import type { Online } from "./online/online.ts";
import { fetchBytes } from "./page/fetch-bytes.ts";
import { chooseFiles, type GivenFiles, listenForDrops } from "./page/given-files.ts";
import type { Pixi } from "./picture/pixi-face.ts";
import type { Shell } from "./shell.ts";
import { checkView } from "./slips.ts";
import { openStored, type Stored, type StoredOptions } from "./storage/stored.ts";
import { toScreen } from "./view/lens.ts";

/** How far to one side a sound at the window's edge is panned. */
const EDGE_PAN = 0.7;
const DEFAULTS: Preferences = { bindings: {}, soundVolume: 1, musicVolume: 1, shake: 1 };

/** Joins the parts of a running game, and is the face that its views see. */
export class RunningApp<A extends Actions> implements App<A> {
  readonly controls = createControls();
  readonly history: GameHistory<A>;
  readonly signal: AbortSignal;
  readonly shell: Shell;
  readonly devices: Devices<A>;
  readonly controlsView: ControlsView;
  readonly hooks: ViewHooks<A>[] = [];
  readonly loop: FrameLoop<A>;
  readonly readBytes = fetchBytes;
  readonly online: Online<A> | undefined;
  preferences = DEFAULTS;

  constructor(shell: Shell, timeline: Timeline<A>, options: AppOptions<A>, online?: Online<A>) {
    const { page, stage, art, life } = shell;
    const { controls } = this;
    const { signal } = life;
    this.shell = shell;
    this.signal = signal;
    this.online = online;
    const session = new Session(timeline, online?.room?.peer);
    this.history = new GameHistory(this, session, options.autosave);
    this.controlsView = new ControlsView(
      controls,
      page.overlay,
      page.focus,
      (name) => art.atlas.picture(name),
      signal,
    );
    this.devices = new Devices(timeline.game.actions, {
      focus: page.focus,
      canvas: stage.canvas,
      controls,
      controlsView: this.controlsView,
      signal,
      touch: options.touch,
      shares: options.keyShares ?? [],
      room: () => (session.peer ? 1 : (timeline.game.players ?? 1)),
      paused: () => this.#isHalted() || this.history.watching,
      onAction: (name) => this.#call((hooks) => hooks.action?.(name as ActionsOfKind<A, "button">)),
      onAway: () => this.#away(),
      onPadPress: wakeAudio,
      notify: (text) => this.notify(text),
    });
    this.loop = new FrameLoop(this);
    window.addEventListener("pagehide", () => this.history.saves.autosave(true), { signal });
    controls.listen((event) => {
      if (!event.window.startsWith("byvalue.")) this.#call((hooks) => hooks.control?.(event));
      else
        this.#attempt(() => Promise.all([this.history.handle(event), online?.handle(this, event)]));
    });
    listenForDrops(
      page.root,
      (files) => this.#attempt(async () => this.#give(await files)),
      signal,
    );
    const onLost = (): void => {
      page.veil(
        "Paused",
        "The browser has taken the picture away. The game waits until it is back. If that takes long, reload the page.",
      );
      this.#away();
    };
    if (stage.lost) onLost();
    stage.canvas.addEventListener("webglcontextlost", onLost, { signal });
    stage.canvas.addEventListener("webglcontextrestored", () => page.unveil(), { signal });
    this.hooks.push(
      ...(options.views ?? []).flatMap((view, index) => {
        const hooks = view(this) ?? [];
        checkView(index, view.name, hooks);
        return hooks;
      }),
    );
  }

  get timeline(): Timeline<A> {
    return this.history.session.shown;
  }

  get paused(): boolean {
    const { peer, watching } = this.history.session;
    return (!peer || watching !== undefined) && this.#isHalted();
  }

  get players(): readonly LocalPlayer<A>[] {
    return this.history.session.peer?.own?.seat === null ? [] : this.devices.players.all;
  }

  get room(): Room | undefined {
    return this.history.session.peer && this.online?.room;
  }

  get device(): Device {
    return this.devices.device;
  }

  get effects(): Effects {
    return this.loop.view.effects;
  }

  get visible(): Rect {
    return this.loop.view.lens;
  }

  get pointer(): Vec | null {
    return this.devices.pointer && this.toWorld(this.devices.pointer);
  }

  get hovered(): Id | undefined {
    const { pointer } = this.devices;
    return pointer ? this.loop.view.entityAt(pointer) : undefined;
  }

  get pixi(): Pixi {
    return this.loop.door as Pixi;
  }

  play(timeline: Timeline<A>): Promise<void> {
    return this.history.play(timeline);
  }

  async invite(): Promise<string> {
    if (!this.online) throw new Error('invite needs "online: true" among the options of startGame');
    return this.online.invite(this);
  }

  prepare(timeline: Timeline<A>): Promise<void> {
    return this.shell.art.prepare(timeline.world);
  }

  send(command: string, value: unknown): void {
    this.devices.players.all[0].send(command, value);
  }

  prompt(action: string): string {
    return this.devices.players.latest.prompt(action);
  }

  prefer(preferences: Partial<Preferences>): void {
    warnOfUnknownKeys("prefer's argument", preferences, Object.keys(DEFAULTS));
    this.preferences = { ...this.preferences, ...preferences };
    if (preferences.bindings) this.devices.bind(preferences.bindings);
  }

  stored<F extends Fields>(options: StoredOptions<F>): Stored<ValueOf<F>> {
    return openStored(this.timeline.game.id, options, (text) => this.notify(text));
  }

  notify(text: string): void {
    this.shell.page.showNotice(text);
  }

  chooseFiles(options: { readonly folder?: boolean } = {}): void {
    chooseFiles(options.folder ?? false, (files) => this.#attempt(() => this.#give(files)));
  }

  playSound(name: string, options: SoundOptions = {}): void {
    warnOfUnknownKeys("playSound's second argument", options, ["at", "volume", "pitch"], {
      rate: '"pitch"',
    });
    const { at, volume = 1, pitch = 1 } = options;
    const { x, width } = this.loop.view.lens;
    const pan = at ? (((at.x - x) / width) * 2 - 1) * EDGE_PAN : 0;
    this.shell.sounds.play(name, { volume: volume * this.preferences.soundVolume, pitch, pan });
  }

  mixMusic(levels: Readonly<Record<string, number>>): void {
    this.shell.sounds.music.mix(levels);
  }

  toScreen(point: Vec): Vec {
    return toScreen(this.loop.view.lens, point);
  }

  toWorld(point: Vec): Vec {
    return this.loop.view.toWorld(point);
  }

  stop(): void {
    this.shell.life.abort();
    this.shell.page.remove();
  }

  #isHalted(): boolean {
    if (this.shell.stage.lost && !this.signal.aborted) return true;
    const { watching } = this.history.session;
    if (watching) return watching.speed === 0;
    for (const { options } of this.controls.all.values()) if (options.pauses) return true;
    return false;
  }

  #away(): void {
    this.history.saves.autosave(true);
    this.#call((hooks) => hooks.away?.());
  }

  async #give(files: GivenFiles): Promise<void> {
    if (await this.history.open(files)) return;
    if (!this.hooks.some((hooks) => hooks.files))
      throw new Error("This is neither a saved game nor a recording.");
    this.#call((hooks) => hooks.files?.(files));
  }

  /** Runs a hook of every view for something that the player did. */
  #call(run: (hooks: ViewHooks<A>) => unknown): void {
    for (const hooks of this.hooks) this.#attempt(() => run(hooks));
  }

  #attempt(run: () => unknown): void {
    this.controlsView.guard.onPurpose(() =>
      (async () => run())().catch((error) => this.notify(messageOf(error))),
    );
    // At once, so that a second key that comes before the next frame finds the window that the first opened.
    if (!this.signal.aborted) this.controlsView.sync();
  }
}
