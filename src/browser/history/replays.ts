// All that plays a recording back. It is loaded on first use.
import { Playback } from "../../engine/history/playback.ts";
import { saveGame } from "../../engine/history/saves.ts";
import type { Actions } from "../../engine/input/actions.ts";
import type { Session } from "./session.ts";

export { ReplayWindow } from "./replay-window.ts";
export { Playback };

/** A save of the live game; if a tick has failed, from just before it. */
export function lastGoodSave<A extends Actions>(session: Session<A>): string {
  const { live } = session;
  if (!live.core.failed) return saveGame(live);
  const playback = new Playback(live.game, session.recording(), "The recording");
  playback.seek(playback.end - 1);
  return saveGame(playback.timeline);
}
