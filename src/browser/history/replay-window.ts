import type { ControlEvent, Controls } from "../../engine/controls/controls.ts";
import type { Actions } from "../../engine/input/actions.ts";
import { TICKS_PER_SECOND } from "../../engine/scene/ticks.ts";
import { messageOf } from "../../engine/values/bad-value.ts";
import { download } from "./download.ts";
import { REPLAY_WINDOW, type Watching } from "./session.ts";

const SPEEDS = [0.25, 0.5, 1, 2, 4];

function clock(ticks: number): string {
  const seconds = Math.floor(ticks / TICKS_PER_SECOND);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}

/** The bar with which a recording is paused, sped up and sought in. */
export class ReplayWindow<A extends Actions> {
  readonly #controls: Controls;
  readonly #watching: Watching<A>;
  #speed = 1;

  constructor(controls: Controls, watching: Watching<A>) {
    this.#controls = controls;
    this.#watching = watching;
  }

  get #running(): boolean {
    const { speed, playback } = this.#watching;
    return speed > 0 && playback.timeline.ticks < playback.end;
  }

  show(): void {
    const { playback, seekTo } = this.#watching;
    const { start, end, firstMismatch } = playback;
    const at = (seekTo ?? playback.timeline.ticks) - start;
    const differs = playback.unreadable
      ? `It ends early. ${messageOf(playback.unreadable)}`
      : firstMismatch === null
        ? ""
        : `The game's rules have changed: this first differs at tick ${firstMismatch}, and is put right at each key frame.`;
    this.#controls.open(
      { id: REPLAY_WINDOW, title: "Replay", modal: true, pauses: false, style: "bv-replay" },
      [
        { kind: "label", id: "differs", role: "status", text: differs },
        {
          kind: "slider",
          id: "seek",
          text: `${clock(at)} / ${clock(end - start)}`,
          value: Math.floor(at / TICKS_PER_SECOND),
          max: Math.max(1, Math.ceil((end - start) / TICKS_PER_SECOND)),
        },
        {
          kind: "row",
          id: "buttons",
          children: [
            {
              kind: "button",
              id: "pause",
              text: this.#running ? "Pause" : "Play",
              style: "bv-primary bv-first",
            },
            {
              kind: "choice",
              id: "speed",
              text: "Speed",
              value: String(this.#speed),
              style: "bv-grow",
              options: SPEEDS.map((speed) => ({ value: String(speed), text: `${speed}×` })),
            },
            { kind: "button", id: "export", text: "Export" },
            { kind: "button", id: "close", text: "Close" },
          ],
        },
      ],
    );
  }

  /** Returns whether the player wants to stop watching. */
  handle(event: ControlEvent): boolean {
    const watching = this.#watching;
    const { playback } = watching;
    if (event.kind === "back" || event.control === "close") return true;
    if (event.kind === "change" && event.control === "seek")
      watching.seekTo = Math.min(
        playback.end,
        playback.start + Number(event.value) * TICKS_PER_SECOND,
      );
    else if (event.kind === "change") {
      this.#speed = Number(event.value);
      if (watching.speed > 0) watching.speed = this.#speed;
    } else if (event.control === "export")
      download(playback.timeline.game.id, "recording", watching.content);
    else {
      watching.speed = this.#running ? 0 : this.#speed;
      if (playback.timeline.ticks === playback.end) watching.seekTo = playback.start;
    }
    return false;
  }
}
