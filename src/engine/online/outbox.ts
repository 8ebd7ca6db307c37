import type { Actions, Input } from "../input/actions.ts";
import { TICK_MS } from "../scene/ticks.ts";
import type { Connection } from "./connection.ts";
import { isFirm, Packer } from "./packing.ts";
import { BATCH_TICKS, LIMITS, type Sent } from "./protocol.ts";
import type { Script } from "./script.ts";

/** Sends a peer's own input, where it differs from what the room will take it to be. */
export class Outbox<A extends Actions> {
  readonly #packer: Packer<A>;
  readonly #delayTicks: number;
  readonly #connection: Connection;
  #waiting: Sent[] = [];
  #lastTick = 0;
  #sentMs = -Infinity;

  constructor(actions: A, delayTicks: number, connection: Connection) {
    this.#packer = new Packer(actions);
    this.#delayTicks = delayTicks;
    this.#connection = connection;
  }

  /** Notes what the player does in a tick that is about to be played. */
  add(script: Script, playing: number, input: Partial<Input<A>>): void {
    if (script.seat === null) return;
    const packed = this.#packer.pack(input);
    if (packed === script.ownLast) return;
    const firm = isFirm(script.ownLast, packed);
    const tick = Math.max(playing + this.#delayTicks, this.#lastTick + 1);
    this.#lastTick = tick;
    script.addOwn({ tick, packed, firm, stamp: tick });
    this.#waiting.push([tick, packed, firm ? 1 : 0]);
  }

  flush(nowMs: number): void {
    if (this.#waiting.length === 0 || nowMs - this.#sentMs < (BATCH_TICKS - 0.5) * TICK_MS) return;
    this.#sentMs = nowMs;
    this.#connection.send(["input", this.#waiting.splice(0, LIMITS.inputsPerMessage)]);
  }

  clear(): void {
    this.#waiting = [];
    this.#lastTick = 0;
  }
}
