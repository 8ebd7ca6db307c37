import { describeDifference, firstDifference } from "../exactness/difference.ts";
import { type Drift, DriftCheck } from "../exactness/drift.ts";
import type { Actions } from "../input/actions.ts";
import type { Game } from "../scene/game.ts";
import { TICKS_PER_SECOND } from "../scene/ticks.ts";
import type { FileContent } from "./envelope.ts";
import { Playback } from "./playback.ts";
import type { OpenOptions } from "./saves.ts";

export interface ReplayResult {
  /** The tick count and the hash at the end. */
  readonly ticks: number;
  readonly hash: string;
  /** The first tick found to differ, or null. Hashes are compared once a second. */
  readonly firstMismatch: number | null;
  /** What a system threw, if one did. */
  readonly error?: unknown;
  /** Where the mismatch comes from rules that are not exact: the system, entity and field at fault. */
  readonly drift?: Drift;
}

/** Runs the second before a mismatch twice more. Rules that have merely changed agree with themselves. */
function driftBefore<A extends Actions>(playback: Playback<A>, tick: number): Drift | undefined {
  playback.seek(tick - TICKS_PER_SECOND);
  if (playback.timeline.failed) return undefined;
  const check = new DriftCheck(playback.timeline);
  try {
    while (playback.timeline.ticks < tick && playback.step());
    return check.finish();
  } finally {
    check.stop();
  }
}

/** A replay, and in words what is known of the cause of its mismatch. */
export function explainReplay<A extends Actions>(
  game: Game<A>,
  content: FileContent,
  file: string,
): { readonly result: ReplayResult; readonly cause: string | undefined } {
  const playback = new Playback(game, content, file);
  let atKeyFrame: string | undefined;
  playback.onPutRight = (played, recorded) => {
    const difference = firstDifference(played, recorded);
    if (difference)
      atKeyFrame ??= `At the key frame of tick ${played.ticks}, ${describeDifference(difference, "under these rules", "in the recording")}.`;
  };
  while (playback.step());
  const { timeline, firstMismatch, error, unreadable } = playback;
  if (unreadable !== undefined) throw unreadable;
  const end = { ticks: timeline.ticks, hash: timeline.hash(), firstMismatch };
  const drift = firstMismatch === null ? undefined : driftBefore(playback, firstMismatch);
  return {
    result: { ...end, ...(error === undefined ? {} : { error }), ...(drift && { drift }) },
    cause: drift?.message ?? atKeyFrame,
  };
}

/** Runs a recording again under today's rules, and says whether they give the same game. */
export function replay<A extends Actions>(
  game: Game<A>,
  content: FileContent,
  options: OpenOptions = {},
): ReplayResult {
  return explainReplay(game, content, options.file ?? "The file").result;
}
