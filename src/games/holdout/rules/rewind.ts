import { TICKS_PER_SECOND, type World } from "byvalue";
import type { HoldoutTick } from "./actions.ts";
import { Meter } from "./state.ts";

export const REWIND_SECONDS = 5;
export const FULL_METER = REWIND_SECONDS * TICKS_PER_SECOND;
/** Ticks of play that earn one tick of rewind. */
const REFILL_TICKS = 20;
/** How far the game-over screen's button goes back, since a button cannot be held. */
const BUTTON_TICKS = 2.5 * TICKS_PER_SECOND;

export function wantsRewind({ input, timeline }: HoldoutTick): boolean {
  const { ticks, owed } = timeline.resource(Meter);
  return ticks > 0 && (input.rewind || input.backUp !== null || owed > 0);
}

export function spendMeter({ input, timeline }: HoldoutTick): void {
  const meter = timeline.resource(Meter);
  const ticks = meter.ticks - 1;
  timeline.setResource(Meter, {
    ticks,
    owed: Math.max(0, Math.min(ticks, (input.backUp ? BUTTON_TICKS : meter.owed) - 1)),
  });
}

/** Not while the key is held, or an empty meter would make time stutter. */
export function refillMeter(_: World, { input, timeline }: HoldoutTick): void {
  const { ticks, owed } = timeline.resource(Meter);
  // Time runs forward with ticks still owed only when there was no more to go back through.
  if (owed > 0) timeline.setResource(Meter, { owed: 0 });
  if (input.rewind || timeline.ticks % REFILL_TICKS !== 0) return;
  timeline.setResource(Meter, { ticks: Math.min(FULL_METER, ticks + 1) });
}
