import { type Recorded, type Settled, TimelineRecorder } from "../history/recorder.ts";
import type { Actions } from "../input/actions.ts";
import type { Inputs } from "../input/players.ts";
import type { Game } from "../scene/game.ts";
import { emptied } from "../scene/ring.ts";
import { TICKS_PER_SECOND } from "../scene/ticks.ts";
import {
  type Checkpoint,
  canonicalTimeline,
  type TimelineCore,
  type TimelineState,
} from "../scene/timeline.ts";
import { hashOf } from "../values/digest.ts";
import { News } from "./news.ts";
import { Packer } from "./packing.ts";
import { isSameLine, type Line, type Script } from "./script.ts";

/** What shows a game is told of these, while the timeline is as each says. */
export interface RollbackViewer {
  /** After a tick that is played for the first time, while its events can be read. */
  tick?(): void;
  /** The game has gone back to before a wrong guess, and then has come to the same tick as before. */
  undone?(): void;
  redone?(): void;
  /** Ticks have passed without a call of `tick`. */
  jumped?(): void;
}

/** Hears that a whole second has been settled. If the ring was emptied there, it comes with its state. */
type RollbackListener = (second: Settled, sealed: TimelineState | undefined) => void;

/** The last tick that can no longer be rolled back, as a recorder reads it. */
class Past<A extends Actions> implements Recorded<A> {
  readonly game: Game<A>;
  readonly failed = false;
  at: Checkpoint;

  constructor(game: Game<A>, at: Checkpoint) {
    this.game = game;
    this.at = at;
  }

  get ticks(): number {
    return this.at.state.ticks;
  }

  get rewinding(): boolean {
    return this.at.rewinding;
  }

  get ring(): Checkpoint["ring"] {
    return this.at.ring;
  }

  get world(): TimelineState["world"] {
    return this.at.state.world;
  }

  save(): TimelineState {
    return this.at.state;
  }

  hash(): string {
    return hashOf(canonicalTimeline(this.at.state));
  }
}

/** Plays a timeline by a script, and puts it right where the script turns out to have guessed wrong. It knows no network. */
export class Rollback<A extends Actions> {
  readonly timeline: TimelineCore<A>;
  readonly script: Script;
  readonly past: Past<A>;
  /** It has the settled ticks alone. */
  readonly recorder: TimelineRecorder<A>;
  readonly #packer: Packer<A>;
  readonly #onSecond: RollbackListener;
  readonly #news = new News();
  /** The ticks since the last settled one, as they were played. */
  readonly #played: { readonly line: Line; readonly after: Checkpoint }[] = [];

  constructor(timeline: TimelineCore<A>, script: Script, onSecond: RollbackListener) {
    timeline.observer = undefined;
    timeline.ring.clear();
    this.timeline = timeline;
    this.script = script;
    this.past = new Past(timeline.game, timeline.checkpoint());
    this.recorder = new TimelineRecorder(this.past);
    this.#packer = new Packer(timeline.game.actions);
    this.#onSecond = onSecond;
  }

  /** Plays again from the first tick for which the script now has other input. */
  correct(viewer: RollbackViewer): void {
    const { timeline, script, past } = this;
    const played = this.#played;
    const present = timeline.ticks;
    const wrong = played.findIndex(
      ({ line }, index) => !isSameLine(line, script.lineAt(past.ticks + index + 1)),
    );
    if (wrong >= 0) {
      played.length = wrong;
      timeline.returnTo(played.at(-1)?.after ?? past.at);
      this.#news.undoAfter(timeline.world, timeline.ticks);
      viewer.undone?.();
      while (timeline.ticks < present) {
        this.#play();
        this.#news.noteReplayed(timeline.world, timeline.ticks);
      }
      viewer.redone?.();
    }
    this.#settle();
  }

  /** Plays the next tick. Call `correct` first if the script has been added to. Without a viewer, nobody hears of it. */
  step(viewer: RollbackViewer | undefined): void {
    const { timeline } = this;
    this.#play();
    this.#settle();
    if (viewer) this.#news.tell(timeline.world, timeline.ticks, this.past.ticks);
    else this.#news.clear();
    viewer?.tick?.();
  }

  #inputsOf({ seats }: Line): Inputs<A> {
    return seats.map((packed) => (packed === null ? null : this.#packer.unpack(packed)));
  }

  #play(): void {
    const { timeline } = this;
    const line = this.script.lineAt(timeline.ticks + 1);
    timeline.step(this.#inputsOf(line));
    this.#played.push({ line, after: timeline.checkpoint() });
    if (line.seals) timeline.ring.clear();
  }

  #settle(): void {
    const { past, script, recorder } = this;
    for (const { line, after } of this.#played.splice(0, script.through - past.ticks)) {
      recorder.before(this.#inputsOf(line));
      past.at = after;
      recorder.after();
      if (line.seals) {
        past.at = { ...after, ring: emptied(after.ring) };
        recorder.cut();
      }
      if (past.ticks % TICKS_PER_SECOND === 0)
        this.#onSecond(recorder.settled, line.seals ? after.state : undefined);
    }
    script.forgetThrough(past.ticks);
  }
}
