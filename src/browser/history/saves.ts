import { FileError } from "../../engine/formats/file-error.ts";
import { describeSave, loadGame, saveGame } from "../../engine/history/saves.ts";
import type { Actions } from "../../engine/input/actions.ts";
import { TICKS_PER_SECOND } from "../../engine/scene/ticks.ts";
import type { Timeline } from "../../engine/scene/timeline.ts";
import { messageOf } from "../../engine/values/bad-value.ts";
import type { Session } from "./session.ts";
import { type SaveContent, type Slot, Slots } from "./slots.ts";

/** Whether a game is worth an autosave now: "save", "skip", or "finished" to remove its autosave. */
export type AutosaveRule<A extends Actions> = (
  timeline: Timeline<A>,
) => "save" | "skip" | "finished";

export interface SavesHost<A extends Actions> {
  readonly session: Session<A>;
  play(timeline: Timeline<A>): Promise<void>;
  notify(text: string): void;
}

const AUTOSAVE_TICKS = 2 * TICKS_PER_SECOND;

interface Run {
  slot?: Slot;
  savedAtTick: number;
  /** Whether it went on from an autosave, which is then its own. */
  readonly continued?: true;
}

/** Only saves are ever written to a slot, so one that holds anything else has been damaged too. */
function isDamage(error: unknown): boolean {
  return (
    error instanceof FileError && (error.reason === "damaged" || error.reason === "wrong-kind")
  );
}

/** Named saves and the autosave of the running game. */
export class Saves<A extends Actions> {
  readonly slots: Slots;
  /** The games that were opened from a file, or from a slot that such a game was saved in. */
  readonly fromFiles = new WeakSet<Timeline<A>>();
  readonly #host: SavesHost<A>;
  readonly #rule: AutosaveRule<A> | undefined;
  /** Each run has an autosave of its own, so starting another does not overwrite it. */
  readonly #runs = new WeakMap<Timeline<A>, Run>();
  /** By revision, what has been worked out for slots that were stored without one. */
  readonly #descriptions = new Map<string, string>();
  #writing: Promise<unknown> = Promise.resolve();
  #waiting = 0;
  #warned = false;

  constructor(host: SavesHost<A>, rule: AutosaveRule<A> | undefined) {
    this.#host = host;
    this.#rule = rule;
    this.slots = new Slots(host.session.live.game.id);
    if (rule) this.slots.prepare();
  }

  /** What the game calls a save, or "". */
  describe({ description, revision, text }: Slot): string {
    const { game } = this.#host.session.live;
    let known = description ?? this.#descriptions.get(revision);
    try {
      known ??= game.describe ? describeSave(loadGame(game, text)) : "";
    } catch {
      // Loading it will say what is wrong.
      known = "";
    }
    if (description === undefined) this.#descriptions.set(revision, known);
    return known;
  }

  /** Saves the game in hand under a name. */
  saveAs(name: string, over: Slot | undefined): Promise<void> {
    return this.slots.write(this.#contentOf(name, this.#host.session.live), over).done;
  }

  /** Never that of a new run in hand, which may have begun behind the menu that offers to continue. */
  async latestAutosave(): Promise<Slot | undefined> {
    await this.#writing;
    const run = this.#runs.get(this.#host.session.live);
    const own = run?.continued ? undefined : run?.slot?.key;
    // Where storage is blocked there is nothing to continue, and the first autosave will say why.
    return (await this.slots.list().catch(() => [])).find(
      ({ key, name }) => name === null && key !== own,
    );
  }

  /** If the slot's save is damaged, the one before it is loaded. */
  async load(slot: Slot): Promise<void> {
    const { game } = this.#host.session.live;
    const file = slot.name ?? "Autosave";
    let timeline: Timeline<A>;
    let seen = slot;
    try {
      timeline = loadGame(game, slot.text, { file });
    } catch (error) {
      if (!slot.previous || !isDamage(error)) throw error;
      timeline = loadGame(game, slot.previous, { file });
      seen = { ...slot, text: slot.previous };
      this.#host.notify(`${messageOf(error)}. The save before it was loaded.`);
    }
    if (slot.fromFile) this.fromFiles.add(timeline);
    if (slot.name === null)
      this.#runs.set(timeline, { slot: seen, savedAtTick: timeline.ticks, continued: true });
    await this.#host.play(timeline);
  }

  /** Call after the ticks of each frame, and with `now` when the page may be about to close. */
  autosave(now = false): void {
    const timeline = this.#host.session.live;
    // A room's game is the room's to keep, and anyone may have written it.
    if (this.#host.session.peer) this.fromFiles.add(timeline);
    if (!this.#rule || timeline.core.failed || this.#host.session.peer) return;
    const run = this.#runs.get(timeline) ?? { savedAtTick: timeline.ticks };
    this.#runs.set(timeline, run);
    const age = timeline.ticks - run.savedAtTick;
    const verdict = this.#rule(timeline);
    const due = now
      ? age > 0
      : this.#waiting === 0 &&
        (age >= AUTOSAVE_TICKS || (verdict === "finished" && run.slot !== undefined));
    // A run that has only just appeared, untouched, must not push a real one out of the list.
    const blank = !run.slot && age < AUTOSAVE_TICKS && !this.#host.session.touched;
    if (!due || blank || verdict === "skip") return;
    run.savedAtTick = timeline.ticks;
    this.#waiting++;
    // Out of the frame's way, unless there may be no later.
    const written = now
      ? this.#write(timeline, run)
      : new Promise((resolve) => setTimeout(resolve)).then(() => this.#write(timeline, run));
    const settled = written
      .catch((error) => {
        if (!this.#warned) this.#host.notify(`The game is not being saved. ${messageOf(error)}`);
        this.#warned = true;
      })
      .finally(() => this.#waiting--);
    this.#writing = this.#writing.then(() => settled);
  }

  #contentOf(name: string | null, timeline: Timeline<A>): SaveContent {
    const fromFile = this.fromFiles.has(timeline);
    return { name, description: describeSave(timeline), fromFile, text: saveGame(timeline) };
  }

  async #write(timeline: Timeline<A>, run: Run): Promise<void> {
    const verdict = timeline.core.failed ? "skip" : this.#rule?.(timeline);
    const seen = run.slot;
    if (verdict === "save") {
      const { slot, done } = this.slots.write(this.#contentOf(null, timeline), seen);
      run.slot = slot;
      await done;
    } else if (verdict === "finished" && seen) {
      run.slot = undefined;
      await this.slots.remove(seen);
    }
  }
}
