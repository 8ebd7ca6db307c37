import type { Id, Random, Timeline } from "byvalue";
import type { HoldoutActions } from "../rules/actions.ts";
import { Hurt } from "../rules/combat/health.ts";
import { canRewind, Meter } from "../rules/time/meter.ts";

/** It thinks to undo only some of its wounds, a moment late, and then goes back to well before one. */
const FLINCH = { afterTicks: 15, backTicks: 65, leastPoints: 9, chance: 0.6 };
/** With a meter this full it rewinds for the echo alone, if it has been firing. */
const SPARE = { meter: 220, firedTicks: 50, backTicks: 130 };

/** Decides when the bot holds the rewind key. */
export class SecondThoughts {
  readonly #random: Random;
  #heldTicks = 0;
  #flinchTicks = 0;
  #firedTicks = 0;

  constructor(random: Random) {
    this.#random = random;
  }

  holds(timeline: Timeline<HoldoutActions>, player: Id, firing: boolean): boolean {
    const { world } = timeline;
    if (!canRewind(timeline)) this.#heldTicks = 0;
    if (this.#heldTicks > 0) return this.#heldTicks-- > 0;
    if (timeline.rewinding) return false;
    const { ticks, reach } = timeline.resource(Meter);
    const wounded = world
      .events(Hurt)
      .some(({ victim, points }) => victim === player && points >= FLINCH.leastPoints);
    if (wounded && this.#random.chance(FLINCH.chance)) this.#flinchTicks = FLINCH.afterTicks;
    this.#firedTicks = Math.max(0, this.#firedTicks + (firing ? 1 : -2));
    const flinches =
      this.#flinchTicks > 0 && --this.#flinchTicks === 0 && ticks >= FLINCH.backTicks;
    const spares =
      ticks >= SPARE.meter && this.#firedTicks >= SPARE.firedTicks && reach > SPARE.backTicks;
    if (!flinches && !spares) return false;
    this.#heldTicks = flinches ? FLINCH.backTicks : SPARE.backTicks;
    this.#firedTicks = 0;
    return true;
  }
}
