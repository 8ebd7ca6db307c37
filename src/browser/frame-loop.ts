import type { Actions } from "../engine/input/actions.ts";
import { completeInput } from "../engine/input/input.ts";
import type { Preferences, ViewHooks } from "./app.ts";
import type { ControlsView } from "./controls/controls-view.ts";
import type { Devices } from "./devices/devices.ts";
import { FrameClock } from "./frame-clock.ts";
import { download } from "./history/download.ts";
import type { GameHistory } from "./history/history.ts";
import { mapsIn } from "./maps/maps.ts";
import { Door } from "./picture/door.ts";
import { WorldView } from "./picture/world-view.ts";
import type { Shell } from "./shell.ts";

export interface LoopHost<A extends Actions> {
  readonly shell: Shell;
  readonly history: GameHistory<A>;
  readonly devices: Devices<A>;
  readonly controlsView: ControlsView;
  readonly hooks: readonly ViewHooks<A>[];
  readonly paused: boolean;
  readonly preferences: Preferences;
}

/** Each frame: the devices, then as many ticks as are due, then the views. */
export class FrameLoop<A extends Actions> {
  view: WorldView;
  readonly door: Door;
  readonly #host: LoopHost<A>;
  readonly #clock = new FrameClock();
  #tickRequested = false;
  #wasLost = false;
  #request: number;

  constructor(host: LoopHost<A>) {
    const { stage, art, life } = host.shell;
    this.#host = host;
    this.door = new Door(() => this.view.world, stage.hasFilters);
    this.view = new WorldView(host.history.session.shown.world, stage, art, this.door);
    // Only now, so that a world that cannot be shown leaves no loop behind.
    this.#request = requestAnimationFrame((nowMs) => this.#frame(nowMs));
    life.signal.addEventListener("abort", () => {
      cancelAnimationFrame(this.#request);
      this.view.destroy();
      this.door.destroy();
    });
  }

  /** Has the next frame play one tick, even in a pause. */
  requestTick(): void {
    this.#tickRequested = true;
  }

  /** Plays one tick of whatever shows. Gives false at the end of a recording. */
  #tick(): boolean {
    const { history, devices, hooks, paused } = this.#host;
    const { watching } = history.session;
    if (watching && !watching.playback.step()) return false;
    if (!watching) {
      devices.followPause();
      const own = devices.latch.sample(
        devices.pointer && !paused ? this.view.toWorld(devices.pointer) : null,
      );
      const given = hooks.map((each) => each.autoplay?.()).find(Boolean);
      history.session.step(given ? completeInput(history.session.live.game.actions, given) : own);
    }
    this.view.afterTick();
    for (const each of hooks) each.tick?.();
    return true;
  }

  #frame(nowMs: number): void {
    this.#request = requestAnimationFrame((next) => this.#frame(next));
    const { shell, history } = this.#host;
    try {
      this.#run(nowMs);
    } catch (error) {
      shell.life.abort();
      const offer = (): void =>
        download(history.session.live.game.id, "recording", history.recording());
      shell.page.showError("The game has stopped", error, {
        text: "Save the recording that leads up to this",
        run: offer,
      });
      console.error(error);
    }
  }

  #run(nowMs: number): void {
    const host = this.#host;
    const { shell, history, devices } = host;
    const clock = this.#clock;
    let due = clock.advance(nowMs, history.session.watching?.speed ?? 1);
    devices.poll(clock.elapsedMs);
    // The views see a new timeline before it has moved on.
    if (this.#follow()) due = 0;
    let moving = !this.#tickRequested || this.#tick();
    this.#tickRequested = false;
    const hasOrder = (): boolean => devices.latch.hasCommands && !history.watching;
    while (moving && !shell.life.signal.aborted && (host.paused ? hasOrder() : due-- > 0))
      moving = this.#tick();
    if (shell.life.signal.aborted) return;
    devices.followPause();
    const { watching, shown } = history.session;
    const still = host.paused || shown.ticks === watching?.playback.end;
    this.view.frame(still ? 1 : clock.blend);
    if (shell.page.root.hasAttribute("data-rewinding") !== shown.rewinding)
      shell.page.root.toggleAttribute("data-rewinding");
    for (const each of host.hooks) each.frame?.(clock.elapsedMs);
    if (shell.life.signal.aborted) return;
    this.view.draw(clock.elapsedMs, host.preferences.shake);
    shell.sounds.music.advance(clock.elapsedMs, host.preferences.musicVolume);
    history.frame(host.paused);
    host.controlsView.sync();
  }

  /** Catches up with a change of timeline, which it reports, a seek, or a picture that is back. */
  #follow(): boolean {
    const { shell, history } = this.#host;
    const { watching, shown, live } = history.session;
    const changed = this.view.world !== shown.world;
    if (this.#wasLost && !shell.stage.lost) this.view.repaint();
    this.#wasLost = shell.stage.lost;
    if (changed) {
      this.view.destroy();
      this.view = new WorldView(shown.world, shell.stage, shell.art, this.door);
      shell.art.mapImages.keepOnly([...mapsIn(shown.world), ...mapsIn(live.world)]);
    }
    if (watching?.seekTo === undefined) return changed;
    watching.playback.seek(watching.seekTo);
    watching.seekTo = undefined;
    this.view.afterJump();
    return changed;
  }
}
