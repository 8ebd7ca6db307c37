import type { Actions } from "../engine/input/actions.ts";
import { defaultBindings } from "../engine/input/bindings.ts";
import { InputLatch } from "../engine/input/latch.ts";
import type { Vec } from "../engine/math/vec.ts";
import type { Timeline } from "../engine/scene/timeline.ts";
import { messageOf } from "../engine/values/bad-value.ts";
import type { App, SoundOptions, View, ViewHooks } from "./app.ts";
import type { Sounds } from "./audio/sounds.ts";
import { listenToKeyboard } from "./devices/keyboard.ts";
import { listenToMouse } from "./devices/mouse.ts";
import { FrameClock } from "./frame-clock.ts";
import { mapsIn } from "./maps/maps.ts";
import { chooseFiles, type GivenFiles, listenForDrops } from "./page/given-files.ts";
import type { Page } from "./page/page.ts";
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
  readonly overlay: HTMLElement;
  readonly signal: AbortSignal;
  readonly #shell: Shell;
  readonly #clock = new FrameClock();
  readonly #latch: InputLatch<A>;
  #view: WorldView;
  readonly #hooks: readonly ViewHooks[];
  /** In CSS pixels. Until the mouse has moved, it counts as right of the centre. */
  #pointer: Vec | undefined;
  #frameRequest = 0;

  constructor(shell: Shell, timeline: Timeline<A>, views: readonly View<A>[]) {
    this.#shell = shell;
    this.timeline = timeline;
    this.overlay = shell.page.overlay;
    this.signal = shell.life.signal;
    this.#latch = new InputLatch(timeline.game.actions, defaultBindings(timeline.game.actions));
    this.#view = new WorldView(timeline.world, shell.stage, shell.art);
    this.signal.addEventListener("abort", () => {
      cancelAnimationFrame(this.#frameRequest);
      this.#view.destroy();
    });
    listenToKeyboard(this.#latch, this.signal);
    listenToMouse(
      shell.stage.canvas,
      this.#latch,
      (at) => {
        this.#pointer = at;
      },
      this.signal,
    );
    this.#hooks = views.flatMap((view) => view(this) ?? []);
    if (this.#hooks.some(({ files }) => files))
      listenForDrops(shell.page.root, (files) => this.#give(files), this.signal);
    this.#frameRequest = requestAnimationFrame(this.#frame);
  }

  async play(timeline: Timeline<A>): Promise<void> {
    const { stage, art } = this.#shell;
    const maps = mapsIn(timeline.world);
    for (const map of maps) await art.mapImages.load(map);
    if (this.signal.aborted) return;
    this.#view.destroy();
    this.#view = new WorldView(timeline.world, stage, art);
    this.timeline = timeline;
    art.mapImages.keepOnly(maps);
  }

  chooseFiles(options: { readonly folder?: boolean } = {}): void {
    chooseFiles(options.folder ?? false, (files) => this.#give(files));
  }

  playSound(name: string, { at, volume = 1, pitch = 1 }: SoundOptions = {}): void {
    const { x, width } = this.#view.lens;
    this.#shell.sounds.play(name, {
      volume,
      pitch,
      pan: at ? (((at.x - x) / width) * 2 - 1) * EDGE_PAN : 0,
    });
  }

  toScreen(point: Vec): Vec {
    return toScreen(this.#view.lens, point);
  }

  picture(name: string): HTMLCanvasElement {
    return this.#shell.art.atlas.picture(name);
  }

  stop(): void {
    this.#shell.life.abort();
    this.#shell.page.remove();
  }

  readonly #frame = (nowMs: number): void => {
    this.#frameRequest = requestAnimationFrame(this.#frame);
    try {
      for (let due = this.#clock.advance(nowMs); due > 0 && !this.signal.aborted; due--)
        this.#tick();
      if (this.signal.aborted) return;
      this.#view.draw(this.#clock.blend, this.#clock.elapsedMs);
      for (const { frame } of this.#hooks) frame?.(this.#clock.elapsedMs);
    } catch (error) {
      this.#shell.life.abort();
      this.#shell.page.showError("The game has stopped", error);
      console.error(error);
    }
  };

  async #give(files: GivenFiles | Promise<GivenFiles>): Promise<void> {
    try {
      this.#shell.page.showNotice("");
      for (const hook of this.#hooks) await hook.files?.(await files);
    } catch (error) {
      this.#shell.page.showNotice(messageOf(error));
    }
  }

  #tick(): void {
    const { lens } = this.#view;
    const aim = this.#pointer
      ? toWorld(lens, this.#pointer)
      : { x: lens.x + lens.width, y: lens.y + lens.height / 2 };
    this.timeline.step(this.#latch.sample(aim));
    this.#view.afterTick();
    for (const { tick } of this.#hooks) tick?.();
  }
}
