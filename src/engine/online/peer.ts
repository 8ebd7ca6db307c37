import type { Settled } from "../history/recorder.ts";
import type { Actions, Input } from "../input/actions.ts";
import { clamp } from "../math/vec.ts";
import { TICKS_PER_SECOND } from "../scene/ticks.ts";
import type { Timeline, TimelineCore, TimelineState } from "../scene/timeline.ts";
import { expectValue, messageOf } from "../values/bad-value.ts";
import { warnOfUnknownKeys } from "../values/slips.ts";
import { Connection } from "./connection.ts";
import type { Peer, PeerOptions } from "./face.ts";
import { identityOf } from "./identity.ts";
import { Outbox } from "./outbox.ts";
import { Pacer } from "./pacer.ts";
import {
  type Batch,
  type Hello,
  LIMITS,
  type Member,
  type Packed,
  PROTOCOL,
  type ToPeer,
} from "./protocol.ts";
import { Rollback, type RollbackViewer } from "./rollback.ts";
import { Script } from "./script.ts";
import { openSnapshot, packSnapshot } from "./snapshots.ts";

const PING_MS = 250;
/** After this long without a frame, as in a hidden tab, settled ticks are played as they come. */
const UNSEEN_MS = 500;
/** Of the ticks that one frame plays, the viewer hears of the last so many. It plays no more than the second number. */
const TICKS_A_FRAME = { shown: 20, most: 120 };
/** Further behind than this, it asks for a snapshot. */
const MOST_BEHIND_TICKS = 30 * TICKS_PER_SECOND;
/** After this much of a frame, a correction is left for the next. */
export const CORRECTING_MS = 5;
const MOST_BAD_SNAPSHOTS = 3;

export class PeerCore<A extends Actions> implements Peer<A> {
  status: Peer["status"] = "joining";
  problem = "";
  members: readonly Member[] = [];
  own: Member | undefined;
  rollback: Rollback<A>;
  readonly connection: Connection;
  readonly #options: PeerOptions;
  readonly #pacer: Pacer;
  readonly #outbox: Outbox<A>;
  #name: string;
  /** The run of the room that its game belongs to, and the one that it is being let into. */
  #run = "";
  #nextRun = "";
  /** While it waits for a snapshot, the ticks that have been settled meanwhile. */
  #early: Batch[] | undefined;
  #askedFor = -1;
  #badSnapshots = 0;
  #pingedMs = -Infinity;
  #advancedMs = -Infinity;
  #hasJumped = false;
  /** What a system threw while no frame was running. The next frame throws it. */
  #failure: { readonly error: unknown } | undefined;

  constructor(timeline: TimelineCore<A>, options: PeerOptions) {
    const { transport, now, name = "", delayTicks = 0 } = options;
    this.#options = options;
    this.#name = name;
    this.#pacer = new Pacer(delayTicks);
    this.rollback = this.#rollbackOf(timeline, []);
    this.connection = new Connection(transport, now, {
      hello: () => this.#hello(),
      receive: (message) => this.#receive(message),
      lost: (why) => this.#lost(why),
    });
    this.#outbox = new Outbox(timeline.game.actions, delayTicks, this.connection);
  }

  get timeline(): TimelineCore<A> {
    return this.rollback.timeline;
  }

  get settled(): Settled {
    return this.rollback.recorder.settled;
  }

  advance(input: () => Partial<Input<A>>, viewer: RollbackViewer = {}): number {
    if (this.#failure) throw this.#failure.error;
    const nowMs = this.#options.now();
    this.#advancedMs = nowMs;
    this.connection.poll();
    if (nowMs - this.#pingedMs >= PING_MS) this.#ping();
    const goal = this.status === "playing" ? this.#pacer.tickAt(nowMs) : undefined;
    if (goal === undefined) return 1;
    const { rollback } = this;
    const { timeline, script } = rollback;
    const reach = Math.min(Math.floor(goal), script.through + LIMITS.guessedTicks);
    const last = Math.min(reach, timeline.ticks + TICKS_A_FRAME.most);
    const isLate = (): boolean => this.#options.now() - nowMs > CORRECTING_MS;
    // A correction waits for a frame that has a tick, which is where views hear of it.
    if (last > timeline.ticks) rollback.correct(viewer, isLate);
    while (timeline.ticks < last && this.status === "playing" && rollback === this.rollback) {
      const isShown = last - timeline.ticks <= TICKS_A_FRAME.shown;
      if (isShown && this.#hasJumped) viewer.jumped?.();
      this.#hasJumped = !isShown;
      if (isShown) this.#outbox.add(script, timeline.ticks + 1, input());
      rollback.step(isShown ? viewer : undefined);
    }
    this.#outbox.flush(nowMs);
    if (script.through - timeline.ticks > MOST_BEHIND_TICKS) this.#askAgain();
    return clamp(goal - timeline.ticks, 0, 1);
  }

  recording(): string {
    return this.rollback.recorder.text();
  }

  rename(name: string): void {
    this.#name = name;
    this.connection.send(["name", name.slice(0, LIMITS.nameLength)]);
  }

  leave(): void {
    this.connection.send(["bye"]);
    this.#lost("");
  }

  #hello(): Hello {
    const { token, watch = false, seat = 0 } = this.#options;
    return {
      ...identityOf(this.timeline.game),
      protocol: PROTOCOL,
      token,
      name: this.#name.slice(0, LIMITS.nameLength),
      watch,
      seat: this.own?.seat ?? seat,
      ticks: this.rollback.script.through,
      run: this.#run,
    };
  }

  #ping(): void {
    this.#pingedMs = this.#options.now();
    if (this.status === "playing" || this.#early)
      this.connection.send(["ping", this.#pingedMs, this.#pacer.tripMs]);
  }

  #lost(why: string | undefined): void {
    if (this.status === "closed") return;
    this.#early = undefined;
    if (this.status === "playing") this.status = "reconnecting";
    if (why === undefined) return;
    this.status = "closed";
    this.problem = why;
    this.connection.end();
  }

  #rollbackOf(timeline: TimelineCore<A>, held: readonly Packed[]): Rollback<A> {
    const seats = Array.from({ length: timeline.game.players ?? 1 }, (_, at) => held[at] ?? null);
    const script = new Script(timeline.ticks, seats);
    script.seat = this.own?.seat ?? null;
    return new Rollback(timeline, script, (second, sealed) => this.#passed(second, sealed));
  }

  #passed({ tick, hash }: Settled, sealed: TimelineState | undefined): void {
    if (this.status !== "playing") return;
    this.connection.send(["hash", tick, hash]);
    if (sealed && tick === this.#askedFor)
      this.connection.send(["state", tick, packSnapshot(this.timeline.game, sealed)]);
  }

  #receive(message: ToPeer): void {
    try {
      this.#handle(message);
    } catch (error) {
      this.#failure = { error };
      this.#lost(`The game has stopped. ${messageOf(error)}`);
    }
  }

  #handle(message: ToPeer): void {
    if (message[0] === "welcome") this.#welcomed(message[1], message[2], message[3]);
    else if (message[0] === "ticks") this.#settle(message);
    else if (message[0] === "pong")
      this.#pacer.answered(message[1], message[2], this.#options.now());
    else if (message[0] === "ask") this.#askedFor = message[1];
    else if (message[0] === "state") this.#adopt(message[1], message[2], message[3]);
    else if (message[0] === "differs") {
      const [, tick, isOwn] = message;
      this.#options.onDifference?.({ tick, isOwn, recording: this.recording() });
    } else {
      this.members = message[2];
      this.own = message[2][message[1]];
      this.rollback.script.seat = this.own.seat;
    }
  }

  #settle(batch: Batch): void {
    if (this.#early) this.#early.push(batch);
    else this.rollback.script.settle(batch);
    if (!this.#early && this.#options.now() - this.#advancedMs > UNSEEN_MS) this.#playSettled();
  }

  #welcomed(run: string, how: "start" | "resume" | "wait", held: readonly Packed[]): void {
    if (run !== this.#nextRun) this.#pacer.reset();
    this.#nextRun = run;
    this.#early = how === "wait" ? [] : undefined;
    this.#outbox.clear();
    this.rollback.script.forgetOwn();
    if (how === "start") {
      this.#playSettled();
      this.timeline.returnTo(this.rollback.past.at);
      this.rollback = this.#rollbackOf(this.timeline, held);
    }
    this.#run = how === "wait" ? "" : run;
    this.status = how === "wait" ? "joining" : "playing";
    this.#ping();
  }

  #adopt(tick: number, snapshot: string, held: readonly Packed[]): void {
    try {
      this.rollback = this.#rollbackOf(openSnapshot(this.timeline.game, tick, snapshot), held);
    } catch (error) {
      if (++this.#badSnapshots < MOST_BAD_SNAPSHOTS) this.#askAgain();
      else this.#lost(`The room's game cannot be opened. ${messageOf(error)}`);
      return;
    }
    for (const batch of this.#early ?? []) this.rollback.script.settle(batch);
    this.#early = undefined;
    this.#badSnapshots = 0;
    this.#run = this.#nextRun;
    this.status = "playing";
  }

  #askAgain(): void {
    this.status = "joining";
    this.connection.send(["again"]);
  }

  #playSettled(): void {
    const { rollback } = this;
    rollback.correct({});
    while (rollback.timeline.ticks < rollback.script.through) rollback.step(undefined);
    this.#hasJumped = true;
  }
}

/** Takes a timeline into a room. If nobody there has a game, this one becomes the room's; otherwise it is replaced by theirs. */
export function joinRoom<A extends Actions>(timeline: Timeline<A>, options: PeerOptions): Peer<A> {
  const known = "transport now token name watch seat delayTicks onDifference".split(" ");
  const { delayTicks = 0 } = options;
  warnOfUnknownKeys("joinRoom", options, known);
  expectValue(
    Number.isInteger(delayTicks) && delayTicks >= 0 && delayTicks <= LIMITS.delayTicks,
    "delayTicks",
    delayTicks,
    `a whole number from 0 to ${LIMITS.delayTicks}`,
  );
  const peer = new PeerCore(timeline.core, options);
  peer.connection.poll();
  return peer;
}
