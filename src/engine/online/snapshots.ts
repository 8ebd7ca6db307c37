// A game on its way from one peer to another is a save, compressed.
import { pack, unpackText } from "../history/recording-file.ts";
import { loadGame, writeSave } from "../history/saves.ts";
import type { Actions } from "../input/actions.ts";
import type { Game } from "../scene/game.ts";
import type { TimelineCore, TimelineState } from "../scene/timeline.ts";
import { expectValue } from "../values/bad-value.ts";
import { LIMITS } from "./protocol.ts";

/** Gives "" for a game that is past the limits. */
export function packSnapshot<A extends Actions>(game: Game<A>, state: TimelineState): string {
  try {
    const save = writeSave(game, state);
    const snapshot = save.length > LIMITS.snapshotBytes ? "" : pack(save);
    return snapshot.length > LIMITS.snapshotLength ? "" : snapshot;
  } catch (error) {
    if (error instanceof RangeError) return "";
    throw error;
  }
}

/** It passes every check that a save does, or this throws. */
export function openSnapshot<A extends Actions>(
  game: Game<A>,
  tick: number,
  snapshot: string,
): TimelineCore<A> {
  const file = "The other player's game";
  if (snapshot === "")
    throw new RangeError(
      `${file} is too large to send. The limit is ${LIMITS.snapshotLength} characters, compressed`,
    );
  const { core } = loadGame(game, unpackText(snapshot, LIMITS.snapshotBytes), { file });
  expectValue(core.ticks === tick, `${file}: its tick`, core.ticks, `${tick}`);
  return core;
}
