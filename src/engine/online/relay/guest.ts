import type { Hello, LinkListener, Member, ToPeer } from "../protocol.ts";
import { tidyName } from "./checks.ts";

/** Someone in a room, as the relay knows them. They outlast their connection for a while. */
export class Guest {
  readonly token: string;
  readonly wantsSeat: boolean;
  name: string;
  seat: number | null = null;
  line: LinkListener | undefined;
  /** Whether their game is the room's, and from which tick on. */
  synced = false;
  syncedAt = 0;
  /** When they began to wait for a snapshot. */
  waitingMs = 0;
  /** When they last showed that their game is being played. */
  heardMs: number;
  isAway = false;
  delayMs = 0;
  /** When they have been given a snapshot in place of a game that they had. */
  healedMs: number[] = [];

  constructor({ token, name, watch }: Hello, nowMs: number) {
    this.token = token;
    this.name = tidyName(name);
    this.wantsSeat = !watch;
    this.heardMs = nowMs;
  }

  get hasGame(): boolean {
    return this.synced && this.line !== undefined;
  }

  /** Whether they have the game, or had it so lately that they may be back with it at once. */
  get mayHaveGame(): boolean {
    return this.hasGame || (this.synced && !this.isAway);
  }

  get member(): Member {
    const { seat, name, delayMs } = this;
    const status = this.isAway || !this.line ? "away" : this.synced ? "here" : "joining";
    return { seat, name, delayMs, status };
  }

  tell(message: ToPeer): void {
    this.line?.receive(message);
  }
}
