import type { Control } from "../../engine/controls/control.ts";
import type { ControlEvent, Controls } from "../../engine/controls/controls.ts";
import { download } from "../history/download.ts";
import type { Room } from "./face.ts";

const WINDOW = "byvalue.connection";
/** A break shorter than this is not worth a word. A difference is told of for the second time. */
const PATIENCE_MS = 600;
const REPORT_MS = 15_000;

interface Report {
  readonly tick: number;
  readonly isOwn: boolean;
  readonly recording: string;
}

/** Tells the player what goes wrong with a room. */
export class RoomNews {
  readonly #game: string;
  #report: Report | undefined;
  #reportMs = 0;
  #brokenMs = 0;

  constructor(game: string) {
    this.#game = game;
  }

  differed(report: Report): void {
    this.#report = report;
    this.#reportMs = REPORT_MS;
    console.error(`${wordsFor(report)} Rules must be exact: findDrift can tell which are not.`);
  }

  /** Call once a frame. */
  show(controls: Controls, status: Room["status"], elapsedMs: number): void {
    this.#brokenMs = status === "playing" ? 0 : this.#brokenMs + elapsedMs;
    this.#reportMs -= elapsedMs;
    const say = (text: string): Control => ({ kind: "label", id: "text", role: "status", text });
    const waiting =
      status === "reconnecting"
        ? "The connection to the server is lost. Trying again…"
        : "Waiting for the room's game…";
    const shown: Control[] =
      this.#report && this.#reportMs > 0
        ? [say(wordsFor(this.#report)), { kind: "button", id: "save", text: "Save the recording" }]
        : this.#brokenMs > PATIENCE_MS
          ? [say(waiting)]
          : [];
    if (shown.length === 0 || status === "closed") controls.close(WINDOW);
    else controls.open({ id: WINDOW, title: "Connection", style: "bv-connection" }, shown);
  }

  /** Says why the room has been lost, in a window that pauses the game. */
  showEnd(controls: Controls, problem: string): void {
    controls.close(WINDOW);
    if (problem === "") return;
    controls.open({ id: `${WINDOW}.lost`, title: "Out of the room", modal: true }, [
      { kind: "label", id: "text", text: problem },
      { kind: "button", id: "close", text: "Play on alone", style: "bv-primary" },
    ]);
  }

  handle(controls: Controls, { window }: ControlEvent): void {
    if (window === `${WINDOW}.lost`) controls.close(window);
    if (window === WINDOW && this.#report)
      download(this.#game, "recording", this.#report.recording);
  }
}

function wordsFor({ tick, isOwn }: Report): string {
  const whose = isOwn ? "Your game" : "Another player's game";
  return `${whose} differed from the room's at tick ${tick}, and is put right.`;
}
