import type { Actions } from "../engine/input/actions.ts";
import { completeInput } from "../engine/input/input.ts";
import type { Inputs } from "../engine/input/players.ts";
import type { PeerCore } from "../engine/online/peer.ts";
import type { Preferences, ViewHooks } from "./app.ts";
import type { ControlsView } from "./controls/controls-view.ts";
import type { Devices } from "./devices/devices.ts";
import { FrameClock } from "./frame-clock.ts";
import { download } from "./history/download.ts";
import type { GameHistory } from "./history/history.ts";
import { mapsIn } from "./maps/maps.ts";
import type { Online, OnlineHost } from "./online/online.ts";
import { Door } from "./picture/door.ts";
import { WorldView } from "./picture/world-view.ts";
import type { Shell } from "./shell.ts";

export interface LoopHost<A extends Actions> extends OnlineHost<A> {
  readonly online: Online<A> | undefined;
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
  /** What the players were last seated by: a timeline, or a seat in a room. */
  #seated: unknown;
  #request: number;

  constructor(host: LoopHost<A>) {
    const { stage, art, life } = host.shell;
    this.#host = host;
    this.#followSeats();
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
    const { session } = this.#host.history;
    if (!session.watching) session.step(this.#inputs());
    else if (!session.watching.playback.step()) return false;
    this.#afterTick();
    return true;
  }

  #inputs(): Inputs<A> {
    const { history, devices, hooks } = this.#host;
    const pointer = devices.takePointer();
    const own = devices.sample(pointer && this.view.toWorld(pointer));
    const given = hooks.map((each) => each.autoplay?.()).find(Boolean);
    return given ? [completeInput(history.session.live.game.actions, given)] : own;
  }

  #afterTick(): void {
    this.view.afterTick();
    for (const each of this.#host.hooks) each.tick?.();
  }

  /** Plays the ticks that the clock or a command calls for, and gives the blend. */
  #playAlone(ticks: number): number {
    const host = this.#host;
    const { shell, history, devices } = host;
    let due = ticks;
    let moving = !this.#tickRequested || this.#tick();
    this.#tickRequested = false;
    const hasOrder = (): boolean => devices.hasCommands && !history.watching;
    while (moving && !shell.life.signal.aborted && (host.paused ? hasOrder() : due-- > 0))
      moving = this.#tick();
    const { watching, shown } = history.session;
    return host.paused || shown.ticks === watching?.playback.end ? 1 : this.#clock.blend;
  }

  /** The same where the room's clock decides. */
  #playWith(peer: PeerCore<A>): number {
    const { view } = this;
    if (peer.timeline.world !== view.world) return 1;
    return peer.advance(() => this.#inputs().find(Boolean) ?? {}, {
      tick: () => this.#afterTick(),
      corrected: (isSame) => view.poses.afterCorrection(isSame),
      jumped: () => view.afterJump(),
    });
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
    const { session } = history;
    const due = clock.advance(nowMs, session.watching?.speed ?? 1);
    host.online?.frame(host, clock.elapsedMs);
    devices.poll(clock.elapsedMs);
    // The views see a new timeline before it has moved on.
    const isNew = this.#follow();
    const { peer, watching } = session;
    const blend =
      peer && !watching ? (isNew ? 1 : this.#playWith(peer)) : this.#playAlone(isNew ? 0 : due);
    if (shell.life.signal.aborted) return;
    devices.followPause();
    const { shown } = session;
    this.view.frame(blend);
    if (shell.page.root.hasAttribute("data-rewinding") !== shown.rewinding)
      shell.page.root.toggleAttribute("data-rewinding");
    for (const each of host.hooks) each.frame?.(clock.elapsedMs);
    if (shell.life.signal.aborted) return;
    this.view.draw(clock.elapsedMs, host.preferences.shake);
    shell.sounds.music.advance(clock.elapsedMs, host.preferences.musicVolume);
    history.frame(host.paused);
    host.controlsView.sync();
  }

  #followSeats(): void {
    const { peer, live } = this.#host.history.session;
    const seat = peer?.own?.seat ?? undefined;
    const source = peer ? seat : live;
    if (source === this.#seated) return;
    if (!peer) this.#host.devices.players.reseat(live.seats);
    else if (seat !== undefined) this.#host.devices.players.reseat([seat]);
    this.#seated = source;
  }

  /** Catches up with a change of timeline, which it reports, a seek, or a picture that is back. */
  #follow(): boolean {
    const { shell, history } = this.#host;
    const { watching, shown, live } = history.session;
    const changed = this.view.world !== shown.world;
    if (this.#wasLost && !shell.stage.lost) this.view.repaint();
    this.#wasLost = shell.stage.lost;
    this.#followSeats();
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
