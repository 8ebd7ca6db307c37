// What peers and the relay say to each other. Every message is a list of plain data that begins with its kind.
import { TICKS_PER_SECOND } from "../scene/ticks.ts";

/** It changes whenever a message does. */
export const PROTOCOL = 1;

/** Where on a server the rooms are, what Colyseus calls their kind, and the code with which it closes on a refusal. */
export const ROOMS = { path: "/byvalue-rooms", kind: "byvalue", refused: 4400 } as const;

/** One end of a connection, which delivers messages whole and in order until it closes. */
export interface Link {
  send(message: unknown): void;
  close(): void;
}

export interface LinkListener {
  receive(message: unknown): void;
  /** The connection has ended, or could not be made. With a `refusal`, trying again will not help. */
  closed(refusal?: string): void;
}

/** Opens a connection to a room's relay. Messages that are sent before it is open must wait for that. */
export type Transport = (listener: LinkListener) => Link;

export const LIMITS = {
  /** Players and watchers in one room. */
  members: 24,
  nameLength: 24,
  wordLength: 64,
  /** Characters in one tick's input. */
  inputLength: 1024,
  inputsPerMessage: 32,
  /** Characters of a packed snapshot, and bytes of it unpacked. */
  snapshotLength: 2 * 1024 * 1024,
  snapshotBytes: 32 * 1024 * 1024,
  /** How far past the last settled tick an input may be. */
  ticksAhead: 2 * TICKS_PER_SECOND,
  /** What one connection may send each second. It can save up ten seconds' worth. */
  messagesPerSecond: 100,
  charactersPerSecond: 16 * 1024,
  /** How far a peer plays on guesses, before it waits. */
  guessedTicks: TICKS_PER_SECOND / 2,
  delayTicks: 12,
} as const;

/** The relay settles so many ticks at a time, and a peer sends its input as often. */
export const BATCH_TICKS = 2;

/** What a seat does from some tick on: packed input, or null while it is empty. */
export type Packed = string | null;
/** Packed input with every action at rest. */
export const REST = "";

/** `firm` is 1 where a button or a command has changed, which the next input must not replace. */
export type Sent = readonly [tick: number, packed: string, firm: 0 | 1];
/** `stamp` is the tick that its sender asked for, or 0 if the relay put it in. */
export type Change = readonly [tick: number, seat: number, packed: Packed, stamp: number];

/** What two peers must agree on. */
export interface Identity {
  readonly game: string;
  readonly version: number;
  readonly rules: string;
  readonly seats: number;
}

export interface Hello extends Identity {
  readonly protocol: number;
  /** A secret, by which a player who comes back gets the same seat. */
  readonly token: string;
  readonly name: string;
  readonly watch: boolean;
  /** The seat that it would like. */
  readonly seat: number;
  /** The last settled tick of the game that it holds, and the run of a room that it has that from, or "". */
  readonly ticks: number;
  readonly run: string;
}

/** Someone in a room. */
export interface Member {
  /** Null for one who only watches. */
  readonly seat: number | null;
  readonly name: string;
  /** The time for a message to the server and back, or 0 until that is known. */
  readonly delayMs: number;
  /** One who is "away" has a hidden tab or no connection, and has left the game until they are back. */
  readonly status: "joining" | "here" | "away";
}

export type ToRelay =
  | readonly ["hello", Hello]
  | readonly ["input", readonly Sent[]]
  | readonly ["ping", sentMs: number, delayMs: number]
  | readonly ["hash", tick: number, hash: string]
  | readonly ["state", tick: number, snapshot: string]
  /** It has no use for the snapshot that it was given, or has fallen too far behind. */
  | readonly ["again"]
  | readonly ["name", string]
  | readonly ["bye"];

/** Settles the ticks up to `through`. If it `seals` them, no rewind goes back before that, for a snapshot is taken there. */
export type Batch = readonly ["ticks", through: number, changes: readonly Change[], seals: 0 | 1];

export type ToPeer =
  /** Its own game is the room's ("start"), goes on from the ticks that follow ("resume"), or will be replaced ("wait"). */
  | readonly ["welcome", run: string, how: "start" | "resume" | "wait", held: readonly Packed[]]
  | Batch
  /** `tick` is the room's clock when the ping came, with its fraction. */
  | readonly ["pong", sentMs: number, tick: number]
  | readonly ["ask", tick: number]
  | readonly ["state", tick: number, snapshot: string, held: readonly Packed[]]
  | readonly ["members", own: number, members: readonly Member[]]
  /** The hash of someone's game at this tick is not the room's. */
  | readonly ["differs", tick: number, isOwn: boolean];
