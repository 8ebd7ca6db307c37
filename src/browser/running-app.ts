import { createControls } from "../engine/controls/controls.ts";
import type { Actions, ActionsOfKind } from "../engine/input/actions.ts";
import type { Vec } from "../engine/math/vec.ts";
import type { Timeline } from "../engine/scene/timeline.ts";
import { messageOf } from "../engine/values/bad-value.ts";
import type { Fields, ValueOf } from "../engine/world/field-type.ts";
import type { App, AppOptions, Preferences, SoundOptions, ViewHooks } from "./app.ts";
import type { Sounds } from "./audio/sounds.ts";
import { ControlsView } from "./controls/controls-view.ts";
import { Devices } from "./devices/devices.ts";
import type { Device } from "./devices/sink.ts";
import { FrameClock } from "./frame-clock.ts";
import { mapsIn } from "./maps/maps.ts";
import { chooseFiles, listenForDrops } from "./page/given-files.ts";
import type { Page } from "./page/page.ts";
import { openStored, type Stored, type StoredOptions } from "./storage/stored.ts";
import { toScreen, toWorld } from "./view/lens.ts";
import type { Stage } from "./view/stage.ts";
import { type Art, WorldView } from "./view/world-view.ts";

/** What `startGame` has set up. Aborting `life` frees all of it but the page. */
export interface Shell {
  readonly page: Page;
  readonly stage: Stage;
  readonly art: Art;
  readonly sounds: Sounds;
  readonly life: AbortController;
}

/** How far to one side a sound at the window's edge is panned. */
const EDGE_PAN = 0.7;

/** The frame loop: devices, then as many ticks as are due, then the views. */
export class RunningApp<A extends Actions> implements App<A> {
  timeline: Timeline<A>;
  readonly controls = createControls();
  readonly signal: AbortSignal;
  readonly #shell: Shell;
  readonly #clock = new FrameClock();
  readonly #controlsView: ControlsView;
  readonly #devices: Devices<A>;
  readonly #hooks: ViewHooks<A>[] = [];
  #view: WorldView;
  #preferences: Preferences = { bindings: {}, soundVolume: 1, musicVolume: 1, shake: 1 };
  #frameRequest = 0;

  constructor(shell: Shell, timeline: Timeline<A>, options: AppOptions<A>) {
    const { page, stage, art, life } = shell;
    const { controls } = this;
    const { signal } = life;
    this.#shell = shell;
    this.timeline = timeline;
    this.signal = signal;
    this.#view = new WorldView(timeline.world, stage, art);
    signal.addEventListener("abort", () => {
      cancelAnimationFrame(this.#frameRequest);
      this.#view.destroy();
    });
    this.#controlsView = new ControlsView(
      controls,
      page.overlay,
      (name) => art.atlas.picture(name),
      signal,
    );
    this.#devices = new Devices(timeline.game.actions, {
      root: page.root,
      canvas: stage.canvas,
      controls,
      controlsView: this.#controlsView,
      signal,
      touch: options.touch,
      paused: () => this.paused,
      onAction: (name) => this.#call((hooks) => hooks.action?.(name as ActionsOfKind<A, "button">)),
      onAway: () => this.#call((hooks) => hooks.away?.()),
    });
    controls.listen((event) => this.#call((hooks) => hooks.control?.(event)));
    this.#hooks.push(...(options.views ?? []).flatMap((view) => view(this) ?? []));
    if (this.#hooks.some(({ files }) => files)) {
      listenForDrops(
        page.root,
        (files) => this.#call(async (hooks) => hooks.files?.(await files)),
        signal,
      );
    }
    this.#frameRequest = requestAnimationFrame(this.#frame);
  }

  get paused(): boolean {
    for (const { options } of this.controls.all.values()) if (options.pauses) return true;
    return false;
  }

  get device(): Device {
    return this.#devices.device;
  }

  async play(timeline: Timeline<A>): Promise<void> {
    const { stage, art } = this.#shell;
    const maps = mapsIn(timeline.world);
    for (const map of maps) if (!art.mapImages.has(map)) await art.mapImages.load(map);
    if (this.signal.aborted) return;
    this.#view.destroy();
    this.#view = new WorldView(timeline.world, stage, art);
    this.timeline = timeline;
    art.mapImages.keepOnly(maps);
  }

  send(command: string, value: unknown): void {
    this.#devices.latch.send(command, value);
  }

  prompt(action: string): string {
    return this.#devices.prompt(action);
  }

  prefer(preferences: Partial<Preferences>): void {
    this.#preferences = { ...this.#preferences, ...preferences };
    if (preferences.bindings) this.#devices.bind(preferences.bindings);
  }

  stored<F extends Fields>(options: StoredOptions<F>): Stored<ValueOf<F>> {
    return openStored(this.timeline.game.id, options, (text) => this.notify(text));
  }

  notify(text: string): void {
    this.#shell.page.showNotice(text);
  }

  chooseFiles(options: { readonly folder?: boolean } = {}): void {
    chooseFiles(options.folder ?? false, (files) => this.#call((hooks) => hooks.files?.(files)));
  }

  playSound(name: string, { at, volume = 1, pitch = 1 }: SoundOptions = {}): void {
    const { x, width } = this.#view.lens;
    const pan = at ? (((at.x - x) / width) * 2 - 1) * EDGE_PAN : 0;
    this.#shell.sounds.play(name, { volume: volume * this.#preferences.soundVolume, pitch, pan });
  }

  toScreen(point: Vec): Vec {
    return toScreen(this.#view.lens, point);
  }

  stop(): void {
    this.#shell.life.abort();
    this.#shell.page.remove();
  }

  readonly #frame = (nowMs: number): void => {
    this.#frameRequest = requestAnimationFrame(this.#frame);
    try {
      const clock = this.#clock;
      const { latch } = this.#devices;
      let due = clock.advance(nowMs);
      this.#devices.poll(clock.elapsedMs);
      while (!this.signal.aborted && (this.paused ? latch.hasCommands : due-- > 0)) this.#tick();
      if (this.signal.aborted) return;
      if (this.paused) latch.clear();
      this.#view.draw(this.paused ? 1 : clock.blend, clock.elapsedMs, this.#preferences.shake);
      for (const { frame } of this.#hooks) frame?.(clock.elapsedMs);
      this.#controlsView.sync();
    } catch (error) {
      this.#shell.life.abort();
      this.#shell.page.showError("The game has stopped", error);
      console.error(error);
    }
  };

  #tick(): void {
    const { latch, pointer } = this.#devices;
    if (this.paused) latch.clear();
    this.timeline.step(
      latch.sample(pointer && !this.paused ? toWorld(this.#view.lens, pointer) : null),
    );
    this.#view.afterTick();
    for (const { tick } of this.#hooks) tick?.();
  }

  /** Runs a hook of every view for something that the player did. */
  #call(run: (hooks: ViewHooks<A>) => unknown): void {
    for (const hooks of this.#hooks) {
      (async () => run(hooks))().catch((error) => this.notify(messageOf(error)));
    }
    // At once, so that a second key that comes before the next frame finds the window that the first opened.
    if (!this.signal.aborted) this.#controlsView.sync();
  }
}
