import type { Control } from "../../engine/controls/control.ts";
import { type Drift, DriftCheck } from "../../engine/exactness/drift.ts";
import type { Actions } from "../../engine/input/actions.ts";
import { TICKS_PER_SECOND } from "../../engine/scene/ticks.ts";
import type { Timeline } from "../../engine/scene/timeline.ts";
import { link, note } from "./entities.ts";

const CHECKED_TICKS = 3 * TICKS_PER_SECOND;

/** Watches a few seconds of play, runs them again from a snapshot, and shows what differed. */
export class ExactnessTab<A extends Actions> {
  #running: { check: DriftCheck<A>; timeline: Timeline<A>; until: number } | undefined;
  #result: Drift | "exact" | undefined;

  begin(timeline: Timeline<A>): void {
    this.cancel();
    const until = timeline.ticks + CHECKED_TICKS;
    this.#running = { check: new DriftCheck(timeline.core), timeline, until };
  }

  cancel(): void {
    this.#running?.check.stop();
    this.#running = undefined;
  }

  /** Call once a frame, with the timeline that shows. */
  advance(shown: Timeline<A>): void {
    const running = this.#running;
    if (running?.timeline !== shown) this.cancel();
    else if (shown.ticks >= running.until) {
      this.#running = undefined;
      this.#result = running.check.finish() ?? "exact";
    }
  }

  controls(): Control[] {
    const [running, result] = [this.#running, this.#result];
    if (running)
      return [note("verdict", `Play on: ${running.until - running.timeline.ticks} ticks to go.`)];
    const start: Control = { kind: "button", id: "check", text: "Run the next 3 seconds twice" };
    if (result === undefined) return [start];
    if (result === "exact") return [start, note("verdict", "Both runs gave the same bits.")];
    return [
      start,
      note("verdict", result.message),
      ...(result.entity ? [link("drift", result.entity, `Show entity ${result.entity}`)] : []),
    ];
  }
}
