import { event, resource, TICKS_PER_SECOND, type World } from "byvalue";
import type { HoldoutTick, Lasting } from "../actions.ts";
import type { Credit } from "../combat/health.ts";
import { Unmoved } from "./unmoved.ts";

export const REWIND_SECONDS = 5;
export const FULL_METER = REWIND_SECONDS * TICKS_PER_SECOND;
/** Ticks of play that earn one tick of rewind. Kills earn far more. */
const REFILL_TICKS = 40;
/** Time that is played again earns back this share of its cost at most, or the same kills would pay for ever. */
const REFUND_SHARE = 0.5;
/** How far a rewind from a death goes by itself. Less would only lead to the same death. */
const REVIVAL_TICKS = 2.5 * TICKS_PER_SECOND;
/** With less in the meter, a death is final. */
const LEAST_FOR_REVIVAL = 2 * TICKS_PER_SECOND;

/** It is on the timeline, so a rewind does not refill it. */
export const Meter = resource("meter", {
  /** The ticks of rewind that are left, and those still to run without the key. */
  ticks: FULL_METER,
  owed: 0,
  /** How far back the last moment is that cannot be undone. */
  reach: FULL_METER,
  /** The undone ticks that have yet to be played again, and the most that can be earned in them. */
  undone: 0,
  refund: 0,
  /** Whether the last player has fallen. */
  fallen: false,
});

/** Keeps a rewind from going back past this tick. */
export function sealPast(timeline: Lasting): void {
  timeline.setResource(Meter, { reach: 0 });
  timeline.setResource(Unmoved, { enemies: [] });
}

export function canRewind(timeline: Lasting): boolean {
  const { ticks, reach, fallen } = timeline.resource(Meter);
  return reach > 0 && ticks >= (fallen ? LEAST_FOR_REVIVAL : 1);
}

export function wantsRewind({ input, timeline }: HoldoutTick): boolean {
  const asked = input.rewind || input.backUp !== null || timeline.resource(Meter).owed > 0;
  return asked && canRewind(timeline);
}

export function spendMeter({ input, timeline }: HoldoutTick): void {
  const { ticks, owed, reach, undone, refund, fallen } = timeline.resource(Meter);
  timeline.setResource(Meter, {
    ticks: ticks - 1,
    reach: reach - 1,
    undone: undone + 1,
    refund: (undone > 0 ? refund : 0) + REFUND_SHARE,
    owed: Math.max(0, (fallen || input.backUp ? REVIVAL_TICKS : owed) - 1),
    fallen: false,
  });
}

export function earnTime(timeline: Lasting, ticks: number): void {
  const meter = timeline.resource(Meter);
  const earned = Math.min(
    Math.round(ticks),
    meter.undone > 0 ? Math.floor(meter.refund) : Infinity,
  );
  timeline.setResource(Meter, {
    ticks: Math.min(FULL_METER, meter.ticks + earned),
    refund: Math.max(0, meter.refund - earned),
  });
}

/** The ticks of rewind that a kill worth this score earns. */
export function killTime(score: number, via: Credit["via"]): number {
  return Math.sqrt(score) * (via === "hand" ? 1.4 : 0.7);
}

export function refillMeter(_: World, { input, timeline }: HoldoutTick): void {
  const { reach, undone } = timeline.resource(Meter);
  // Time runs forward with ticks still owed only when there was no more to go back through.
  timeline.setResource(Meter, { owed: 0, undone: Math.max(0, undone - 1) });
  // Not while the key is held, or an empty meter would make time stutter.
  if (input.rewind) return;
  timeline.setResource(Meter, { reach: Math.min(FULL_METER, reach + 1) });
  if (timeline.ticks % REFILL_TICKS === 0) earnTime(timeline, 1);
}

/** A perk has won this many ticks of rewind. */
export const TimeWon = event("timeWon", { ticks: 0 });

export function bankTime(world: World, { timeline }: HoldoutTick): void {
  for (const { ticks } of world.events(TimeWon)) earnTime(timeline, ticks);
}
