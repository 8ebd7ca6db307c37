import type { Actions, Input } from "../input/actions.ts";
import type { GivenInput } from "../input/players.ts";
import type { Timeline, TimelineCore, TimelineState } from "../scene/timeline.ts";
import { type SystemRun, watchSystems } from "../scene/watchers.ts";
import { messageOf } from "../values/bad-value.ts";
import type { Id } from "../world/id.ts";
import { describeDifference, firstDifference } from "./difference.ts";
import { watchInexactCalls } from "./inexact-calls.ts";

/** The first sign that a game's rules will not give the same bits again. */
export interface Drift {
  /** As `timeline.ticks` counts. */
  readonly tick: number;
  readonly system: string;
  /** Null where what differs is no entity's, or where the system only made a call that may differ. */
  readonly entity: Id | null;
  /** Such as "health.points", or "" where no one field differs. */
  readonly field: string;
  /** All of that in words, with the way out. */
  readonly message: string;
}

/** A system's run, and all that it left behind. */
interface Step {
  readonly run: SystemRun;
  readonly state: TimelineState;
  readonly changesAsked: number;
  /** Its first inexact call, in words. */
  readonly call: string | undefined;
}

const HIDDEN_STATE = "Does it keep state in a variable? Move that into a component or a resource.";

/** Notes the state after each system of a timeline, until the function that it gives is called. */
function noteSteps<A extends Actions>(timeline: TimelineCore<A>, steps: Step[]): () => void {
  let call: string | undefined;
  const stops = [
    watchInexactCalls(({ world }, what) => {
      if (world === timeline.world) call ??= what;
    }),
    watchSystems((run, proceed) => {
      proceed();
      if (run.world !== timeline.world) return;
      steps.push({ run, state: timeline.save(), changesAsked: timeline.runner.changesAsked, call });
      call = undefined;
    }),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}

function driftAt({ run, state }: Step, text: string, entity: Id | null = null, field = ""): Drift {
  const message = `At tick ${state.ticks} in scene "${run.scene}", the system "${run.system}" ${text}`;
  return { tick: state.ticks, system: run.system, entity, field, message };
}

function compare(first: Step, second: Step | undefined, error: unknown): Drift | undefined {
  const advice = first.call ? `It ${first.call}` : HIDDEN_STATE;
  const differs = (how: string): string =>
    `gave another result when run again from the same state: ${how}. ${advice}`;
  if (second?.run.system !== first.run.system || second.state.ticks !== first.state.ticks) {
    const threw = !second && error !== undefined;
    return driftAt(first, differs(threw ? `it threw (${messageOf(error)})` : "it did not run"));
  }
  const difference = firstDifference(first.state, second.state);
  if (difference) {
    const how = describeDifference(difference, "the first time", "the second");
    return driftAt(first, differs(how), difference.entity, difference.field);
  }
  if (first.changesAsked !== second.changesAsked)
    return driftAt(first, differs("it changed the scene in one run only"));
  return undefined;
}

/** Watches whatever ticks a timeline plays from now on, to run them again from a snapshot. */
export class DriftCheck<A extends Actions> {
  /** Ends the watch. */
  readonly stop: () => void;
  readonly #fork: TimelineCore<A>;
  readonly #steps: Step[] = [];

  constructor(timeline: TimelineCore<A>) {
    this.#fork = timeline.fork();
    this.stop = noteSteps(timeline, this.#steps);
  }

  finish(): Drift | undefined {
    this.stop();
    const inputs = new Map(this.#steps.map(({ state, run }) => [state.ticks, run.players]));
    const again: Step[] = [];
    const stop = noteSteps(this.#fork, again);
    let error: unknown;
    try {
      for (const players of inputs.values()) {
        const bySeat: Input<A>[] = [];
        for (const { seat, input } of players) bySeat[seat] = input as Input<A>;
        this.#fork.step(bySeat);
      }
    } catch (thrown) {
      error = thrown instanceof Error ? (thrown.cause ?? thrown) : thrown;
    } finally {
      stop();
    }
    for (const [index, step] of this.#steps.entries()) {
      const drift = compare(step, again[index], error);
      if (drift) return drift;
    }
    const caller = this.#steps.find(({ call }) => call);
    return caller?.call ? driftAt(caller, caller.call) : undefined;
  }
}

/** The states of this many ticks are held at once. */
const STRETCH_TICKS = 600;

/**
 * Plays these ticks, and then runs them again from a snapshot. It names the first system that gives
 * another result, or else one that calls a clock, unseeded chance or approximate maths.
 */
export function findDrift<A extends Actions>(
  timeline: Timeline<A>,
  inputs: Iterable<readonly (Partial<Input<A>> | null)[]>,
): Drift | undefined;
export function findDrift<A extends Actions>(
  timeline: Timeline<A>,
  inputs: Iterable<Partial<Input<A>>>,
): Drift | undefined;
export function findDrift<A extends Actions>(
  timeline: Timeline<A>,
  inputs: Iterable<GivenInput<A>>,
): Drift | undefined {
  let check = new DriftCheck(timeline.core);
  let played = 0;
  try {
    for (const input of inputs) {
      timeline.core.step(input);
      if (++played % STRETCH_TICKS !== 0) continue;
      const drift = check.finish();
      if (drift) return drift;
      check = new DriftCheck(timeline.core);
    }
    return check.finish();
  } finally {
    check.stop();
  }
}
