import { loadGame, saveGame } from "../../engine/history/saves.ts";
import type { Actions } from "../../engine/input/actions.ts";
import { TICKS_PER_SECOND } from "../../engine/scene/ticks.ts";
import type { Timeline } from "../../engine/scene/timeline.ts";
import { messageOf } from "../../engine/values/bad-value.ts";
import type { Session } from "./session.ts";
import { type Slot, Slots } from "./slots.ts";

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

/** Named saves and the autosave of the running game. */
export class Saves<A extends Actions> {
  readonly slots: Slots;
  readonly #host: SavesHost<A>;
  readonly #rule: AutosaveRule<A> | undefined;
  /** Each run has an autosave of its own, so starting another does not overwrite it. */
  readonly #runs = new WeakMap<Timeline<A>, Run>();
  #writing: Promise<void> = Promise.resolve();
  #waiting = 0;
  #warned = false;

  constructor(host: SavesHost<A>, rule: AutosaveRule<A> | undefined) {
    this.#host = host;
    this.#rule = rule;
    this.slots = new Slots(host.session.live.game.id);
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
      if (!slot.previous || !/corrupt|cut short|not a Byvalue|is empty/.test(messageOf(error)))
        throw error;
      timeline = loadGame(game, slot.previous, { file });
      seen = { ...slot, text: slot.previous };
      this.#host.notify(`${messageOf(error)}. The save before it was loaded.`);
    }
    if (slot.name === null)
      this.#runs.set(timeline, { slot: seen, savedAtTick: timeline.ticks, continued: true });
    await this.#host.play(timeline);
  }

  /** Call after the ticks of each frame, and with `now` when the page may be about to close. */
  autosave(now = false): void {
    const timeline = this.#host.session.live;
    if (!this.#rule || timeline.core.failed) return;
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
    this.#writing = this.#writing
      // Out of the frame's way, unless there may be no later.
      .then(() => (now ? undefined : new Promise((resolve) => setTimeout(resolve))))
      .then(() => this.#write(timeline, run))
      .catch((error) => {
        if (!this.#warned) this.#host.notify(`The game is not being saved. ${messageOf(error)}`);
        this.#warned = true;
      })
      .finally(() => this.#waiting--);
  }

  async #write(timeline: Timeline<A>, run: Run): Promise<void> {
    const verdict = timeline.core.failed ? "skip" : this.#rule?.(timeline);
    const { slot } = run;
    if (verdict === "save") run.slot = await this.slots.write(null, saveGame(timeline), slot);
    else if (verdict === "finished" && slot) {
      run.slot = undefined;
      await this.slots.remove(slot);
    }
  }
}
