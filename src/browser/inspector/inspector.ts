import type { Control } from "../../engine/controls/control.ts";
import { type ControlEvent, INSPECTOR_WINDOW as WINDOW } from "../../engine/controls/controls.ts";
import { Playback } from "../../engine/history/playback.ts";
import { timelineFrom } from "../../engine/history/saves.ts";
import type { Actions } from "../../engine/input/actions.ts";
import { watchSystems } from "../../engine/scene/watchers.ts";
import { type Id, isId } from "../../engine/world/id.ts";
import type { Snapshot } from "../../engine/world/snapshot.ts";
import { adoptStyles, element, isTyping } from "../page/dom.ts";
import type { RunningApp } from "../running-app.ts";
import { toWorld } from "../view/lens.ts";
import { changeList, entityDetails, entityList, note } from "./entities.ts";
import { ExactnessTab } from "./exactness-tab.ts";
import { drawOutlines, entityAt } from "./outlines.ts";
import { PHYSICS_LEGEND } from "./physics-overlay.ts";

const REFRESH_MS = 150;
const TABS = ["Entities", "Selected", "Systems", "Changes", "Exact?"];

const STYLES = `
.bv-game .bv-frame > .bv-window.bv-window.bv-inspector { left: auto; z-index: 5; width: min(30em, 60%); align-items: stretch; pointer-events: auto;
  border-left: 1px solid var(--bv-edge); background: #0d1017f4; font: 12px / 1.35 ui-monospace, monospace; }
.bv-game .bv-inspector .bv-button { min-height: 2.2em; padding: 0.2em 0.6em; letter-spacing: 0; text-transform: none; }
.bv-inspector .bv-scroll { flex: 1 1 0; max-height: none; gap: 0.1em; }
.bv-inspector .bv-slider input { flex: 1 1 14em; }
.bv-inspector .bv-figure { min-width: 4em; }
.bv-inspector .bv-choice > .bv-text { display: none; }
.bv-inspector .bv-options span { padding-inline: 0.6em; }
.bv-inspector [role=heading] { margin-top: 0.6em; font-size: 1em; color: var(--bv-focus); }
.bv-game .bv-inspector .bv-link { justify-content: start; min-height: 0; padding: 0.1em 0; border: 0; background: none; color: var(--bv-accent); font-weight: 400; text-align: left; }
.bv-strong { font-weight: 800; }
.bv-game > canvas.bv-outlines { pointer-events: none; }
.bv-game > canvas.bv-picking { pointer-events: auto; cursor: cell; }`;

/** Looks inside the running game, on the backquote key. */
class Inspector<A extends Actions> {
  readonly #app: RunningApp<A>;
  readonly #canvas = element("canvas", "bv-outlines");
  readonly #systemMs = new Map<string, number>();
  readonly #exactness = new ExactnessTab<A>();
  #stopTiming: (() => void) | undefined;
  #open = false;
  #paused = false;
  #colliders = false;
  #tab = TABS[0];
  #search = "";
  #selected: Id | undefined;
  #mark: Snapshot | undefined;
  /** The game's own recording, while it is being scrubbed. */
  #scrubbing: Playback<A> | undefined;
  #staleMs = 0;

  constructor(app: RunningApp<A>) {
    const { signal } = app;
    this.#app = app;
    adoptStyles(STYLES, signal);
    const onKey = (event: KeyboardEvent): unknown =>
      event.code === "Backquote" &&
      app.shell.page.focus.held &&
      !event.repeat &&
      !isTyping(event.target) &&
      this.#toggle();
    window.addEventListener("keydown", onKey, { signal });
    this.#canvas.addEventListener("pointerdown", ({ offsetX: x, offsetY: y }) => {
      const { lens } = app.loop.view;
      this.#select(entityAt(app.timeline.world, toWorld(lens, { x, y }), lens));
      this.#canvas.classList.remove("bv-picking");
    });
    app.controls.listen((event) => event.window === WINDOW && this.#handle(event));
    signal.addEventListener("abort", () => this.#stopWatching());
    app.hooks.push({ frame: (elapsedMs) => this.#frame(elapsedMs) });
  }

  #toggle(): void {
    this.#open = !this.#open;
    if (this.#open) this.#app.shell.stage.canvas.after(this.#canvas);
    else {
      this.#resume();
      this.#canvas.remove();
      this.#app.controls.close(WINDOW);
      this.#stopWatching();
    }
    this.#staleMs = Infinity;
  }

  #stopWatching(): void {
    this.#exactness.cancel();
    this.#stopTiming?.();
    this.#stopTiming = undefined;
  }

  #select(id: Id | undefined): void {
    this.#selected = id;
    this.#tab = "Selected";
  }

  /** From an earlier tick, the game goes on as a new run with a new recording. */
  #resume(): void {
    const { session } = this.#app.history;
    const playback = this.#scrubbing;
    this.#paused = false;
    this.#scrubbing = undefined;
    if (!playback || session.watching?.playback !== playback) return;
    session.watching = undefined;
    if (playback.timeline.ticks < playback.end)
      session.play(timelineFrom(playback.timeline.game, playback.timeline.save()));
  }

  #scrub(tick: number): void {
    const { session } = this.#app.history;
    this.#paused = true;
    if (!session.watching) {
      const content = session.recording();
      this.#scrubbing = new Playback(session.live.game, content, "The recording");
      session.watching = { playback: this.#scrubbing, content, speed: 0, seekTo: tick };
    }
    session.watching.seekTo = tick;
  }

  #handle(event: ControlEvent): void {
    if (event.kind === "back") return;
    const value = event.kind === "change" ? event.value : undefined;
    const [verb, target] = event.control.split(" ");
    const id = Number(target);
    if (verb === "select" && isId(id)) this.#select(id);
    else if (verb === "pause" && this.#paused) this.#resume();
    else if (verb === "pause") this.#paused = true;
    else if (verb === "step") this.#app.loop.requestTick();
    else if (verb === "back") this.#scrub(this.#app.timeline.ticks - 1);
    else if (verb === "scrub") this.#scrub(Number(value));
    else if (verb === "pick") this.#canvas.classList.add("bv-picking");
    else if (verb === "colliders") this.#colliders = value === true;
    else if (verb === "tab") this.#tab = String(value);
    else if (verb === "search") this.#search = String(value);
    else if (verb === "mark") this.#mark = this.#app.timeline.world.snapshot();
    else if (verb === "check") {
      this.#resume();
      this.#exactness.begin(this.#app.timeline);
    }
    this.#paused ||= verb === "step";
    this.#show();
  }

  #frame(elapsedMs: number): void {
    if (!this.#open) return;
    const { timeline, loop } = this.#app;
    this.#stopTiming ??= watchSystems(({ world, system }, proceed) => {
      const start = performance.now();
      proceed();
      if (world !== this.#app.timeline.world) return;
      // The browser's clock is coarse, so only a running mean says anything.
      const mean = this.#systemMs.get(system) ?? 0;
      this.#systemMs.set(system, mean + (performance.now() - start - mean) / 60);
    });
    this.#exactness.advance(timeline);
    drawOutlines(this.#canvas, timeline.world, loop.view.lens, this.#colliders, this.#selected);
    this.#staleMs += elapsedMs;
    if (this.#staleMs >= REFRESH_MS) this.#show();
  }

  #page(): Control[] {
    const { world } = this.#app.timeline;
    if (this.#tab === "Entities") return entityList(world, this.#search);
    if (this.#tab === "Selected")
      return this.#selected
        ? entityDetails(world, this.#selected)
        : [note("none", "Pick an entity, or choose one from the list.")];
    if (this.#tab === "Systems") {
      return [...this.#systemMs]
        .sort((a, b) => b[1] - a[1])
        .map(([name, ms]) => note(`system ${name}`, `${ms.toFixed(3)} ms  ${name}`));
    }
    if (this.#tab === "Exact?") return this.#exactness.controls();
    const marking: Control = { kind: "button", id: "mark", text: "Mark this tick" };
    return this.#mark
      ? [
          marking,
          note("span", `From world tick ${this.#mark.tick} to ${world.tick}:`),
          ...changeList(world, this.#mark),
        ]
      : [marking];
  }

  #show(): void {
    const { timeline, history, controls } = this.#app;
    const { watching, live } = history.session;
    const button = (id: string, text: string): Control => ({ kind: "button", id, text });
    const value = watching?.seekTo ?? timeline.ticks;
    const searching: Control[] =
      this.#tab === "Entities"
        ? [{ kind: "textField", id: "search", text: "Search", value: this.#search }]
        : [];
    this.#staleMs = 0;
    controls.open({ id: WINDOW, title: "Inspector", style: "bv-inspector", pauses: this.#paused }, [
      note(
        "state",
        `${timeline.scenes.join(" › ")} · ${timeline.world.query().count()} entities · ${timeline.hash()}`,
      ),
      {
        kind: "row",
        id: "time",
        children: [
          button("pause", this.#paused ? "Resume" : "Pause"),
          button("back", "Back"),
          button("step", "Step"),
          button("pick", "Pick"),
        ],
      },
      {
        kind: "slider",
        id: "scrub",
        text: "Tick",
        value,
        min: Math.min(value, watching?.playback.start ?? 0),
        max: Math.max(value, watching?.playback.end ?? live.ticks),
      },
      { kind: "toggle", id: "colliders", text: "Collider outlines", value: this.#colliders },
      ...(this.#colliders ? [note("legend", PHYSICS_LEGEND)] : []),
      {
        kind: "choice",
        id: "tab",
        text: "Show",
        value: this.#tab,
        options: TABS.map((tab) => ({ value: tab, text: tab })),
      },
      ...searching,
      { kind: "column", id: "page", style: "bv-scroll", children: this.#page() },
    ]);
  }
}

export function attachInspector<A extends Actions>(app: RunningApp<A>): void {
  new Inspector(app);
}
