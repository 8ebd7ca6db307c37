// Nothing that a peer sends is trusted.
import { MOST_PLAYERS } from "../../input/players.ts";
import { isRecord } from "../../values/bad-value.ts";
import { LIMITS, type ToRelay } from "../protocol.ts";

/** Seconds' worth that a sender can save up, since a stalled connection delivers all at once. */
const BURST_SECONDS = 10;
/** What each input counts for beside its text. */
const INPUT_CHARACTERS = 16;

type Check = (value: unknown) => boolean;

const text =
  (most: number, least = 0): Check =>
  (value) =>
    typeof value === "string" && value.length >= least && value.length <= most;
const whole =
  (most: number, least = 0): Check =>
  (value) =>
    Number.isInteger(value) && (value as number) >= least && (value as number) <= most;
const row =
  (...checks: Check[]): Check =>
  (value) =>
    Array.isArray(value) &&
    value.length === checks.length &&
    checks.every((check, at) => check(value[at]));
const tick = whole(1e15);
const sent = row(tick, text(LIMITS.inputLength), whole(1));

const HELLO: Readonly<Record<string, Check>> = {
  game: (value) => typeof value === "string" && /^[\w.-]{1,64}$/.test(value),
  version: tick,
  rules: text(16),
  seats: whole(MOST_PLAYERS, 1),
  token: text(64, 8),
  name: text(LIMITS.nameLength),
  watch: (value) => typeof value === "boolean",
  seat: whole(MOST_PLAYERS),
  ticks: tick,
  run: text(80),
};

const KINDS = new Map<unknown, Check>(
  Object.entries({
    hello: [
      (value) => isRecord(value) && Object.keys(HELLO).every((key) => HELLO[key](value[key])),
    ],
    input: [
      (value) =>
        Array.isArray(value) && value.length <= LIMITS.inputsPerMessage && value.every(sent),
    ],
    ping: [Number.isFinite, whole(1e9)],
    hash: [tick, text(16)],
    state: [tick, text(LIMITS.snapshotLength)],
    again: [],
    name: [text(LIMITS.nameLength)],
    bye: [],
  } satisfies Record<ToRelay[0], Check[]>).map(([kind, parts]) => [kind, row(Boolean, ...parts)]),
);

export function isWellFormed(message: unknown): message is ToRelay {
  return Array.isArray(message) && (KINDS.get(message[0])?.(message) ?? false);
}

/** A name can neither break a line nor turn the text round it. */
export function tidyName(name: string): string {
  return name.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, " ").trim();
}

/** What one connection may still send. */
export class Allowance {
  /** In seconds' worth. */
  #messages = BURST_SECONDS;
  #characters = BURST_SECONDS;
  #lastMs: number;

  constructor(nowMs: number) {
    this.#lastMs = nowMs;
  }

  /** Gives whether the message is within it. */
  spend(message: ToRelay, nowMs: number): boolean {
    const earned = (nowMs - this.#lastMs) / 1000;
    this.#lastMs = nowMs;
    let characters = 0;
    if (message[0] === "input")
      for (const [, packed] of message[1]) characters += INPUT_CHARACTERS + packed.length;
    this.#messages =
      Math.min(BURST_SECONDS, this.#messages + earned) - 1 / LIMITS.messagesPerSecond;
    this.#characters =
      Math.min(BURST_SECONDS, this.#characters + earned) - characters / LIMITS.charactersPerSecond;
    return this.#messages >= 0 && this.#characters >= 0;
  }
}
