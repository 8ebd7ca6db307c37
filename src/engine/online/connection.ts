import type { Hello, Link, ToPeer, ToRelay, Transport } from "./protocol.ts";

/** A relay settles ticks many times a second, so after this long without a word the connection is dead. */
const SILENCE_MS = 8000;
const RETRY_MS = { least: 250, most: 3000 };
/** For so long it tries to reach a room for the first time, and to get back to one. */
const PATIENCE_MS = { first: 3000, again: 60_000 };

export interface ConnectionHost {
  hello(): Hello;
  receive(message: ToPeer): void;
  /** The connection is lost. With a reason, it has been given up. */
  lost(why?: string): void;
}

/** A peer's line to its relay, which it opens again whenever it is lost. */
export class Connection {
  readonly #transport: Transport;
  readonly #now: () => number;
  readonly #host: ConnectionHost;
  #link: Link | undefined;
  /** Counts connections, so that one that has been given up is no longer heard. */
  #serial = 0;
  #heardMs: number;
  #polledMs: number;
  #retryMs = -Infinity;
  /** When the present run of failures began. */
  #lostMs: number | undefined;
  #hasReached = false;
  #ended = false;

  constructor(transport: Transport, now: () => number, host: ConnectionHost) {
    this.#transport = transport;
    this.#now = now;
    this.#host = host;
    this.#heardMs = this.#polledMs = now();
  }

  /** Call often. */
  poll(): void {
    const nowMs = this.#now();
    // A page that has itself stood still has yet to read what came meanwhile.
    if (nowMs - this.#polledMs > SILENCE_MS / 2) this.#heardMs = nowMs;
    this.#polledMs = nowMs;
    if (this.#link && nowMs - this.#heardMs > SILENCE_MS) this.#lose();
    if (!this.#link && !this.#ended && nowMs >= this.#retryMs) this.#open();
  }

  send(message: ToRelay): void {
    this.#link?.send(message);
  }

  end(): void {
    this.#ended = true;
    this.#drop();
  }

  #drop(): void {
    const link = this.#link;
    this.#serial++;
    this.#link = undefined;
    link?.close();
  }

  #open(): void {
    const serial = ++this.#serial;
    this.#heardMs = this.#now();
    const link = this.#transport({
      receive: (message) => {
        if (serial !== this.#serial) return;
        this.#heardMs = this.#now();
        this.#hasReached = true;
        this.#lostMs = undefined;
        this.#host.receive(message as ToPeer);
      },
      closed: (refusal) => serial === this.#serial && this.#lose(refusal),
    });
    if (serial !== this.#serial) return;
    this.#link = link;
    link.send(["hello", this.#host.hello()]);
  }

  #lose(refusal?: string): void {
    const nowMs = this.#now();
    this.#drop();
    this.#lostMs ??= nowMs;
    const tried = nowMs - this.#lostMs;
    this.#retryMs = nowMs + Math.min(RETRY_MS.most, RETRY_MS.least + tried / 2);
    const gone = this.#hasReached
      ? tried > PATIENCE_MS.again && "The connection to the server was lost, and has not come back."
      : tried > PATIENCE_MS.first && "The server that has the rooms does not answer.";
    const why = refusal ?? (gone || undefined);
    this.#ended = why !== undefined;
    this.#host.lost(why);
  }
}
