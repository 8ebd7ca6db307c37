// What is kept when a page goes, so that its player comes back to the same seat, and after a reload if alone to the same game.
import type { Actions } from "../../engine/input/actions.ts";
import { identityOf } from "../../engine/online/identity.ts";
import type { PeerCore } from "../../engine/online/peer.ts";
import { openSnapshot, packSnapshot } from "../../engine/online/snapshots.ts";
import type { Timeline, TimelineCore } from "../../engine/scene/timeline.ts";

const KEY = "byvalue.room";
/** No room keeps a seat for longer. */
const KEPT_MS = 70_000;

interface Ticket {
  readonly word: string;
  readonly token: string;
  readonly seat: number;
  readonly atMs: number;
}

/** Those of the pages of this browser that have gone lately, for any tab to take up. */
function tickets(): Ticket[] {
  const all: Ticket[] = JSON.parse(localStorage.getItem(KEY) ?? "[]");
  return all.filter(({ atMs }) => Date.now() - atMs < KEPT_MS);
}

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
  const ticket = { word, token, seat: peer.own?.seat ?? 0, atMs: Date.now() };
  const kept = { ...ticket, rules, tick: state.ticks };
  try {
    localStorage.setItem(KEY, JSON.stringify([...tickets(), ticket]));
    sessionStorage.setItem(KEY, JSON.stringify(kept));
    sessionStorage.setItem(KEY, JSON.stringify({ ...kept, snapshot: packSnapshot(game, state) }));
  } catch {
    // Without storage, a reload comes in as someone new.
  }
}

export function takeKept<A extends Actions>(word: string, { game, seats }: Timeline<A>): Kept<A> {
  let kept: Kept<A> = { token: secret(), seat: seats[0] ?? 0, timeline: undefined };
  try {
    const stored = JSON.parse(sessionStorage.getItem(KEY) ?? "{}");
    sessionStorage.removeItem(KEY);
    const ticket = stored.word === word ? stored : tickets().findLast((each) => each.word === word);
    if (ticket) kept = { ...kept, token: ticket.token, seat: ticket.seat };
    localStorage.setItem(
      KEY,
      JSON.stringify(tickets().filter(({ token }) => token !== kept.token)),
    );
    if (stored.word === word && stored.rules === identityOf(game).rules)
      kept = { ...kept, timeline: openSnapshot(game, stored.tick, stored.snapshot) };
  } catch {
    // The room gives the game, or else it starts afresh.
  }
  return kept;
}
