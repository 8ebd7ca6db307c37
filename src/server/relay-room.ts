import { randomUUID } from "node:crypto";
import { type Client, getMessageBytes, Protocol, Room } from "@colyseus/core";
import { BATCH_TICKS, type Link, ROOMS } from "../engine/online/protocol.ts";
import { createRelay } from "../engine/online/relay/relay.ts";
import { TICK_MS } from "../engine/scene/ticks.ts";

/** For one who is told to go, and stays. */
const CLOSING_MS = 1000;
/** One who leaves this much unread is cut off. */
const MOST_UNREAD_BYTES = 8 * 1024 * 1024;

interface Socket {
  readonly bufferedAmount: number;
  terminate(): void;
}

const socketOf = (client: Client): Socket => client.ref as unknown as Socket;

/** A Colyseus room that joins each of its clients to one relay. Type 0 is the relay's messages, and type 1 a refusal. */
export class RelayRoom extends Room {
  readonly #relay = createRelay({ now: () => performance.now(), id: randomUUID() });
  readonly #links = new Map<Client, Link>();
  /** The last message as it was sent, since the next client mostly gets the same. */
  #last: readonly [message: unknown, bytes: Buffer] | undefined;

  override onCreate(): void {
    // There is no state for Colyseus to keep in step.
    this.patchRate = 0;
    this.onMessage(0, (client, message) => this.#links.get(client)?.send(message));
    this.setSimulationInterval(() => this.#relay.advance(), BATCH_TICKS * TICK_MS);
    this.#guardFrames();
  }

  override onJoin(client: Client): void {
    const link = this.#relay.connect({
      receive: (message) => {
        if (message !== this.#last?.[0] || !this.#last)
          this.#last = [message, Buffer.from(getMessageBytes.raw(Protocol.ROOM_DATA, 0, message))];
        if (socketOf(client).bufferedAmount > MOST_UNREAD_BYTES) socketOf(client).terminate();
        else client.enqueueRaw(this.#last[1]);
      },
      closed: (refusal) => {
        if (refusal) client.send(1, refusal);
        client.leave(refusal ? ROOMS.refused : Protocol.WS_CLOSE_NORMAL);
        setTimeout(() => socketOf(client).terminate(), CLOSING_MS).unref();
      },
    });
    this.#links.set(client, link);
  }

  override onLeave(client: Client): void {
    this.#links.get(client)?.close();
    this.#links.delete(client);
  }

  /** Colyseus passes over frames that it has no use for, however many come, and lets some that are malformed end the process. */
  #guardFrames(): void {
    const read: (client: Client, frame: Buffer) => void = Reflect.get(Object(this), "_onMessage");
    const greeted = new WeakSet<Client>();
    Reflect.set(this, "_onMessage", (client: Client, frame: Buffer): void => {
      const isExpected = greeted.has(client)
        ? frame[0] === Protocol.ROOM_DATA && frame[1] === 0
        : frame[0] === Protocol.JOIN_ROOM;
      greeted.add(client);
      try {
        if (isExpected) read.call(this, client, frame);
        else socketOf(client).terminate();
      } catch {
        socketOf(client).terminate();
      }
    });
  }
}
