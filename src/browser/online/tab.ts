// What a tab keeps across a reload, so that its player comes back to the same seat, and if alone to the same game.
import type { Actions } from "../../engine/input/actions.ts";
import { identityOf } from "../../engine/online/identity.ts";
import type { PeerCore } from "../../engine/online/peer.ts";
import { openSnapshot, packSnapshot } from "../../engine/online/snapshots.ts";
import type { Game } from "../../engine/scene/game.ts";
import type { TimelineCore } from "../../engine/scene/timeline.ts";

const KEY = "byvalue.room";

export interface Kept<A extends Actions> {
  readonly token: string;
  readonly seat: number;
  readonly timeline: TimelineCore<A> | undefined;
}

/** A hundred random bits, as twenty letters and digits. */
export function secret(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(20));
  return Array.from(bytes, (byte) => (byte % 32).toString(32)).join("");
}

/** Call only as the page goes. A tab that is duplicated takes a copy of the storage, and would take the seat with it. */
export function keep<A extends Actions>(word: string, token: string, peer: PeerCore<A>): void {
  const { game } = peer.timeline;
  const { state } = peer.rollback.past.at;
  const { rules } = identityOf(game);
  const kept = { word, token, seat: peer.own?.seat ?? 0, rules, tick: state.ticks };
  try {
    sessionStorage.setItem(KEY, JSON.stringify(kept));
    sessionStorage.setItem(KEY, JSON.stringify({ ...kept, snapshot: packSnapshot(game, state) }));
  } catch {
    // Without storage, a reload comes in as someone new.
  }
}

export function takeKept<A extends Actions>(word: string, game: Game<A>): Kept<A> {
  let kept: Kept<A> = { token: secret(), seat: 0, timeline: undefined };
  try {
    const stored = JSON.parse(sessionStorage.getItem(KEY) ?? "{}");
    sessionStorage.removeItem(KEY);
    if (stored.word === word) kept = { ...kept, token: stored.token, seat: stored.seat };
    if (stored.word === word && stored.rules === identityOf(game).rules)
      kept = { ...kept, timeline: openSnapshot(game, stored.tick, stored.snapshot) };
  } catch {
    // The room gives the game, or else it starts afresh.
  }
  return kept;
}
