import { TICKS_PER_SECOND } from "../../scene/ticks.ts";
import type { Guest } from "./guest.ts";

/** How long a second waits for the hashes of slow peers, and for how long it is remembered. */
const WAIT_TICKS = 3 * TICKS_PER_SECOND;
const KEPT_TICKS = 30 * TICKS_PER_SECOND;

interface Poll {
  readonly votes: Map<Guest, string>;
  verdict: string | undefined;
}

/** Compares the peers' hashes of each settled second. The room's is that of most players; of as many, the one who has been there longest. */
export class Jury {
  readonly #polls = new Map<number, Poll>();

  vote(guest: Guest, tick: number, hash: string, through: number): void {
    const counts = tick % TICKS_PER_SECOND === 0 && tick <= through && tick > through - KEPT_TICKS;
    if (!counts || !guest.synced || tick <= guest.syncedAt) return;
    const poll = this.#polls.get(tick) ?? { votes: new Map(), verdict: undefined };
    poll.votes.set(guest, hash);
    this.#polls.set(tick, poll);
  }

  /** Gives those who have been found to differ since the last call. `guests` are in the order of their coming. */
  judge(guests: readonly Guest[], through: number): (readonly [Guest, tick: number])[] {
    const found: [Guest, number][] = [];
    for (const [tick, poll] of this.#polls) {
      const { votes } = poll;
      if (tick <= through - KEPT_TICKS) this.#polls.delete(tick);
      if (votes.size === 0) continue;
      const entitled = guests.filter((each) => each.hasGame && each.syncedAt < tick);
      const players = entitled.filter(({ seat }) => seat !== null);
      const jurors = players.length > 0 ? players : entitled;
      const given = jurors.flatMap((each) => votes.get(each) ?? []);
      if (given.length === jurors.length || through - tick > WAIT_TICKS) {
        const countOf = (hash: string): number => given.filter((each) => each === hash).length;
        poll.verdict ??= given.toSorted((a, b) => countOf(b) - countOf(a))[0];
      }
      if (poll.verdict === undefined) continue;
      for (const guest of entitled) {
        const differs = votes.has(guest) && votes.get(guest) !== poll.verdict;
        if (differs && !found.some(([each]) => each === guest)) found.push([guest, tick]);
      }
      votes.clear();
    }
    return found;
  }
}
