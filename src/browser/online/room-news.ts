import type { Control } from "../../engine/controls/control.ts";
import type { ControlEvent, Controls } from "../../engine/controls/controls.ts";
import type { Difference } from "../../engine/online/face.ts";
import { download } from "../history/download.ts";
import type { Room } from "./face.ts";

const WINDOW = "byvalue.connection";
/** A break that is shorter than this is not worth a word. */
const PATIENCE_MS = 600;
/** For how long a difference, and having no seat, are shown. */
const REPORT_MS = 15_000;
const NO_SEAT_MS = 7500;

/** Tells the player what goes wrong with a room. */
export class RoomNews {
  readonly #game: string;
  readonly #onlyWatches: boolean;
  readonly #tryAgain: () => void;
  #hasPlayed = false;
  /** For how long it has had no seat. */
  #standingMs = 0;
  #report: Difference | undefined;
  #reportMs = 0;
  #brokenMs = 0;

  constructor(game: string, onlyWatches: boolean, tryAgain: () => void) {
    this.#game = game;
    this.#onlyWatches = onlyWatches;
    this.#tryAgain = tryAgain;
  }

  differed(report: Difference): void {
    this.#report = report;
    this.#reportMs = REPORT_MS;
    console.error(`${wordsFor(report)} Rules must be exact: findDrift can tell which are not.`);
  }

  /** Call once a frame. */
  show(controls: Controls, room: Room, elapsedMs: number): void {
    const { status, own } = room;
    this.#hasPlayed ||= status === "playing";
    this.#brokenMs = status === "playing" ? 0 : this.#brokenMs + elapsedMs;
    this.#standingMs = own?.seat === null && !this.#onlyWatches ? this.#standingMs + elapsedMs : 0;
    this.#reportMs -= elapsedMs;
    const shown = this.#controlsFor(status);
    if (shown.length === 0 || status === "closed") controls.close(WINDOW);
    else controls.open({ id: WINDOW, title: "Connection", style: "bv-connection" }, shown);
  }

  #controlsFor(status: Room["status"]): Control[] {
    const say = (text: string): Control => ({ kind: "label", id: "text", role: "status", text });
    if (this.#report && this.#reportMs > 0)
      return [
        say(wordsFor(this.#report)),
        { kind: "button", id: "save", text: "Save the recording" },
      ];
    if (this.#brokenMs > PATIENCE_MS)
      return status === "reconnecting"
        ? [say("The connection to the server is lost. Trying again, for up to a minute…")]
        : [say("Waiting for the room's game…")];
    const isNew = this.#standingMs > 0 && this.#standingMs < NO_SEAT_MS;
    return isNew ? [say("All seats are taken. You get the next that is free.")] : [];
  }

  /** Says why the room has been lost, in a window that pauses the game. */
  showEnd(controls: Controls, problem: string): void {
    controls.close(WINDOW);
    // Whoever has asked for a room that was never reached is told by the answer.
    if (problem === "" || !this.#hasPlayed) return;
    controls.open({ id: `${WINDOW}.lost`, title: "Out of the room", modal: true }, [
      { kind: "label", id: "text", text: problem },
      { kind: "button", id: "again", text: "Try again", style: "bv-primary" },
      { kind: "button", id: "close", text: "Play on alone" },
    ]);
  }

  handle(controls: Controls, event: ControlEvent): void {
    const { window } = event;
    if (window === `${WINDOW}.lost`) controls.close(window);
    if (window === `${WINDOW}.lost` && event.kind === "press" && event.control === "again")
      this.#tryAgain();
    if (window === WINDOW && this.#report)
      download(this.#game, "recording", this.#report.recording);
  }
}

function wordsFor({ tick, isOwn }: Difference): string {
  const whose = isOwn ? "Your game" : "Another player's game";
  return `${whose} differed from the room's at tick ${tick}, and is put right.`;
}
