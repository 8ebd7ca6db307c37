// What a game sees of playing online. The code behind it is loaded only when a room is entered.
import type { Member } from "../../engine/online/protocol.ts";

export interface OnlineOptions {
  /** The address of the server that has the rooms. By default, the page's own. */
  readonly server?: string;
  /** Own input counts so many ticks later, up to 12, and each of them is one less to guess. By default 0. */
  readonly delayTicks?: number;
  /** With false, the game shows the invitation and who is there by itself. */
  readonly panel?: boolean;
}

/** The room that a game is being played in. */
export interface Room {
  /** Whoever opens it comes in. */
  readonly link: string;
  readonly status: "joining" | "playing" | "reconnecting" | "closed";
  readonly members: readonly Member[];
  /** This screen's entry among them. */
  readonly own: Member | undefined;
  /** Sets what the others see as this player's name. The first 24 characters count. */
  rename(name: string): void;
  /** The game goes on here alone, and there without this player. */
  leave(): void;
}
