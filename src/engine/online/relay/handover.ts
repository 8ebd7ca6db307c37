import type { Packed } from "../protocol.ts";
import type { Guest } from "./guest.ts";

/** After this long without its snapshot, the next peer is asked. */
const ANSWER_MS = 5000;

interface Request {
  readonly donor: Guest;
  readonly tick: number;
  readonly held: readonly Packed[];
  /** Only those who were there by then have all the ticks that follow. */
  readonly waiting: readonly Guest[];
  readonly askedMs: number;
}

/** Gets the room's game from a peer that has it to those that wait for it. The relay keeps none itself. */
export class Handover {
  #request: Request | undefined;
  /** Those who have been asked and have yet to answer. An answer that comes too late is no fault. */
  readonly #owing = new WeakMap<Guest, number>();
  /** Those whose last snapshot was late or of no use are asked last. */
  readonly #doubted = new WeakSet<Guest>();
  readonly #donors = new WeakMap<Guest, Guest>();

  /** Whether the next whole second is to be sealed, for a snapshot. */
  isWanted(guests: readonly Guest[], nowMs: number): boolean {
    const request = this.#request;
    if (request?.donor.hasGame && nowMs - request.askedMs < ANSWER_MS) return false;
    if (request) this.#doubted.add(request.donor);
    this.#request = undefined;
    return guests.some((each) => each.line && !each.synced) && guests.some((each) => each.hasGame);
  }

  /** Call just before the peers hear of the sealed tick. */
  ask(guests: readonly Guest[], tick: number, held: readonly Packed[], nowMs: number): void {
    const rankOf = (guest: Guest): number =>
      2 * Number(this.#doubted.has(guest)) + Number(guest.seat === null);
    const [donor] = guests.filter((each) => each.hasGame).sort((a, b) => rankOf(a) - rankOf(b));
    const waiting = guests.filter((each) => each.line && !each.synced);
    this.#request = { donor, tick, held: [...held], waiting, askedMs: nowMs };
    this.#owing.set(donor, (this.#owing.get(donor) ?? 0) + 1);
    donor.tell(["ask", tick]);
  }

  /** Passes a snapshot on. Gives false if its sender was not asked for one. */
  deliver(donor: Guest, tick: number, snapshot: string): boolean {
    const owed = this.#owing.get(donor) ?? 0;
    const request = this.#request;
    this.#owing.set(donor, Math.max(0, owed - 1));
    if (request?.donor !== donor || request.tick !== tick) return owed > 0;
    this.#request = undefined;
    for (const guest of request.waiting) {
      if (!guest.line || guest.waitingMs > request.askedMs || !donor.synced) continue;
      guest.synced = true;
      guest.syncedAt = tick;
      this.#donors.set(guest, donor);
      guest.tell(["state", tick, snapshot, request.held]);
    }
    return true;
  }

  /** A peer has had no use for what it was given. */
  doubtDonorOf(guest: Guest): void {
    const donor = this.#donors.get(guest);
    if (donor) this.#doubted.add(donor);
  }
}
