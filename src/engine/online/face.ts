// What a program sees of a peer.
import type { Settled } from "../history/recorder.ts";
import type { Actions, Input } from "../input/actions.ts";
import type { Timeline } from "../scene/timeline.ts";
import type { Member, Transport } from "./protocol.ts";

export interface Difference {
  readonly tick: number;
  readonly isOwn: boolean;
  /** The text of a recording that leads up to it. */
  readonly recording: string;
}

export interface PeerOptions {
  readonly transport: Transport;
  /** A clock in milliseconds. */
  readonly now: () => number;
  /** A secret of 8 to 64 characters. Whoever comes back with it gets the same seat. */
  readonly token: string;
  readonly name?: string;
  /** Takes no seat. */
  readonly watch?: boolean;
  /** The seat to take, if it is free. */
  readonly seat?: number;
  /** Own input counts so many ticks later, up to 12, and each of them is one less to guess. By default 0. */
  readonly delayTicks?: number;
  /** Someone's game has come to another hash than the room's, and is being replaced. */
  readonly onDifference?: (difference: Difference) => void;
}

/** One copy of a game in a room. */
export interface Peer<A extends Actions = Actions> {
  /** The game as far as it can be guessed. It is another timeline whenever the room's has been received. */
  readonly timeline: Timeline<A>;
  readonly status: "joining" | "playing" | "reconnecting" | "closed";
  /** Why it is closed, in words for the player; "" if it left. */
  readonly problem: string;
  readonly members: readonly Member[];
  /** Its own entry among them. */
  readonly own: Member | undefined;
  /** The last whole second that everyone's input has reached. */
  readonly settled: Settled;
  /** Call once a frame. It puts wrong guesses right and plays the ticks that are due, asking `input` for each. Gives how far the next tick is on its way, from 0 to 1. */
  advance(input: () => Partial<Input<A>>): number;
  /** The text of a recording of the settled ticks, since it was last given the room's game. */
  recording(): string;
  rename(name: string): void;
  leave(): void;
}
