import { type Settled, TimelineRecorder } from "../history/recorder.ts";
import type { Actions } from "../input/actions.ts";
import type { Inputs } from "../input/players.ts";
import { emptied } from "../scene/ring.ts";
import { TICKS_PER_SECOND } from "../scene/ticks.ts";
import type { Checkpoint, TimelineCore, TimelineState } from "../scene/timeline.ts";
import type { Id } from "../world/id.ts";
import { contentsOf, holdsEntity } from "../world/snapshot.ts";
import { News, type Placed, placedNews } from "./news.ts";
import { Packer } from "./packing.ts";
import { Past } from "./past.ts";
import { isSameLine, type Line, type Script } from "./script.ts";

/** A correction is spread over no more frames than this, however slow the machine is. */
const MOST_FRAMES = 4;

/** What shows a game is told of these, while the timeline is as each says. */
export interface RollbackViewer {
  /** After a tick that is played for the first time, while its events can be read. */
  tick?(): void;
  /** The game has been restored to the tick that it was at. An ID that is not `isSame` may now name something else. */
  corrected?(isSame: (id: Id) => boolean): void;
  /** Ticks have passed without a call of `tick`. */
  jumped?(): void;
}

interface Played {
  readonly line: Line;
  readonly after: Checkpoint;
}

/** Ticks that are being played again, out of sight. */
interface Redo {
  readonly from: Checkpoint;
  readonly played: Played[];
  readonly news: Placed[];
  framesLeft: number;
}

/** Where the next tick sets out from. */
const endOf = ({ line, after }: Played): Checkpoint =>
  line.seals ? { ...after, ring: emptied(after.ring) } : after;

/** Hears that a whole second has been settled. If the ring was emptied there, it comes with its state. */
type RollbackListener = (second: Settled, sealed: TimelineState | undefined) => void;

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
  readonly #played: Played[] = [];
  #redo: Redo | undefined;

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

  /**
   * Plays again from the first tick for which the script now has other input. Once `isLate`, it puts
   * that aside and returns to the game as it was guessed. The next call goes on with it.
   */
  correct(viewer: RollbackViewer, isLate?: () => boolean): void {
    const { timeline } = this;
    const present = timeline.ticks;
    // Without a deadline the result must be right, and what was put aside may be out of date.
    const redo = (isLate && this.#redo) || this.#begin();
    this.#redo = undefined;
    if (redo) {
      timeline.returnTo(redo.played.length > 0 ? endOf(redo.played.at(-1) as Played) : redo.from);
      const least = timeline.ticks + (present - timeline.ticks) / redo.framesLeft--;
      while (timeline.ticks < present && (timeline.ticks < least || !isLate?.())) {
        redo.played.push(this.#play());
        redo.news.push(...placedNews(timeline.world, timeline.ticks));
      }
      if (timeline.ticks === present) this.#adopt(redo, viewer);
      else this.#putAside(redo, viewer);
    }
    this.#settle();
  }

  /** Plays the next tick. Call `correct` first if the script has been added to. Without a viewer, nobody hears of it. */
  step(viewer: RollbackViewer | undefined): void {
    const { timeline } = this;
    this.#played.push(this.#play());
    this.#settle();
    if (viewer) this.#news.tell(timeline.world, timeline.ticks, this.past.ticks);
    else this.#news.clear();
    viewer?.tick?.();
  }

  #inputsOf({ seats }: Line): Inputs<A> {
    return seats.map((packed) => (packed === null ? null : this.#packer.unpack(packed)));
  }

  #play(): Played {
    const { timeline } = this;
    const line = this.script.lineAt(timeline.ticks + 1);
    timeline.step(this.#inputsOf(line));
    const after = timeline.checkpoint();
    if (line.seals) timeline.ring.clear();
    return { line, after };
  }

  /** How many of the played ticks have the input that the script has now. */
  #countRight(): number {
    const wrong = this.#played.findIndex(
      ({ line, after }) => !isSameLine(line, this.script.lineAt(after.state.ticks)),
    );
    return wrong < 0 ? this.#played.length : wrong;
  }

  #begin(): Redo | undefined {
    const right = this.#countRight();
    if (right === this.#played.length) return undefined;
    const from = right > 0 ? endOf(this.#played[right - 1]) : this.past.at;
    return { from, played: [], news: [], framesLeft: MOST_FRAMES };
  }

  #putAside(redo: Redo, viewer: RollbackViewer): void {
    this.#redo = redo;
    this.timeline.returnTo(endOf(this.#played.at(-1) as Played));
    viewer.corrected?.(() => true);
  }

  #adopt({ from: { state }, played, news }: Redo, viewer: RollbackViewer): void {
    const isSame = (id: Id): boolean => holdsEntity(contentsOf(state.world), id);
    this.#played.splice(-played.length, played.length, ...played);
    this.#news.replaceAfter(state.ticks, news, isSame);
    viewer.corrected?.(isSame);
  }

  #settle(): void {
    const { past, script, recorder } = this;
    if (this.#redo || script.through === past.ticks) return;
    const count = Math.min(script.through - past.ticks, this.#countRight());
    for (const each of this.#played.splice(0, count)) {
      const { line, after } = each;
      recorder.before(this.#inputsOf(line));
      past.at = after;
      recorder.after();
      if (line.seals) {
        past.at = endOf(each);
        recorder.cut();
      }
      if (past.ticks % TICKS_PER_SECOND === 0)
        this.#onSecond(recorder.settled, line.seals ? after.state : undefined);
    }
    script.forgetThrough(past.ticks);
  }
}
