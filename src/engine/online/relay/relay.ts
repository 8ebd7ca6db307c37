import { equal } from "../../values/data.ts";
import { whyApart } from "../identity.ts";
import {
  type Hello,
  type Identity,
  LIMITS,
  type Link,
  type LinkListener,
  type Member,
  PROTOCOL,
  REST,
  type Sent,
  type ToRelay,
  type Transport,
} from "../protocol.ts";
import { Allowance, isWellFormed, tidyName } from "./checks.ts";
import { Guest } from "./guest.ts";
import { Handover } from "./handover.ts";
import { Jury } from "./jury.ts";
import { Ledger } from "./ledger.ts";

/** After so long without a word, a player's input is put to rest, then they leave the game, and without a connection they then lose their seat. */
const QUIET_MS = { rest: 1000, away: 4000, gone: 60_000 };
const HELLO_MS = 10_000;
const SNAPSHOT_MS = 30_000;
/** One who needs more snapshots than this within so long does not play the same game. */
const HEALS = { most: 3, withinMs: 60_000 };
const ROSTER_MS = 2000;

export interface RelayOptions {
  /** A clock in milliseconds. */
  readonly now: () => number;
  /** Tells this room from any other that its peers may have been in. */
  readonly id: string;
}

/** The server's side of one room. It orders and passes on input, and knows nothing of the game. */
export interface Relay {
  readonly connect: Transport;
  /** Settles the ticks that are due. Call it thirty times a second. */
  advance(): void;
}

interface Caller {
  readonly line: LinkListener;
  readonly allowance: Allowance;
  readonly cameMs: number;
  guest: Guest | undefined;
}

/** One game, from when a peer brings it until nobody has it any more. */
interface Run {
  readonly id: string;
  readonly identity: Identity;
  readonly ledger: Ledger;
  readonly jury: Jury;
  readonly handover: Handover;
}

class RelayCore implements Relay {
  readonly #now: () => number;
  readonly #id: string;
  readonly #callers = new Set<Caller>();
  /** In the order of their coming. */
  #guests: Guest[] = [];
  #run: Run | undefined;
  #runs = 0;
  #roster: { readonly members: readonly Member[]; readonly atMs: number } | undefined;

  constructor({ now, id }: RelayOptions) {
    this.#now = now;
    this.#id = id;
  }

  readonly connect = (line: LinkListener): Link => {
    const cameMs = this.#now();
    const caller: Caller = { line, allowance: new Allowance(cameMs), cameMs, guest: undefined };
    this.#callers.add(caller);
    return {
      send: (message) => {
        const fault = this.#callers.has(caller) ? this.#receive(caller, message) : undefined;
        if (fault) this.#refuse(caller, fault);
      },
      close: () => this.#hangUp(caller),
    };
  };

  advance(): void {
    const nowMs = this.#now();
    for (const caller of this.#callers) {
      const { guest, cameMs } = caller;
      if (!guest && nowMs - cameMs > HELLO_MS) this.#refuse(caller, "It never said who it is.");
      else if (guest && !guest.synced && nowMs - guest.waitingMs > SNAPSHOT_MS)
        this.#refuse(caller, "Nobody in the room has handed over the game. Try again later.");
    }
    if (!this.#run) return;
    // All who had the game have gone, so whoever waits for it comes again, and brings their own.
    if (!this.#guests.some((each) => each.mayHaveGame))
      for (const caller of this.#callers) if (caller.guest) this.#turnAway(caller);
    const { ledger, jury, handover } = this.#run;
    for (const guest of this.#guests) this.#watchOver(guest, nowMs);
    for (const [guest, tick] of jury.judge(this.#guests, ledger.through)) {
      for (const each of this.#guests) each.tell(["differs", tick, each === guest]);
      const caller = this.#callerOf(guest);
      if (caller && !this.#heal(guest)) this.#refuse(caller, KEEPS_DIFFERING);
    }
    for (;;) {
      const batch = ledger.settle(nowMs, handover.isWanted(this.#guests, nowMs));
      if (!batch) break;
      if (batch[3]) handover.ask(this.#guests, ledger.through, ledger.held, nowMs);
      for (const guest of this.#guests) guest.tell(batch);
    }
    this.#announce();
  }

  /** Gives why its sender is dropped, if it is. */
  #receive(caller: Caller, message: unknown): string | undefined {
    const nowMs = this.#now();
    if (Array.isArray(message) && message[0] === "hello" && message[1]?.protocol !== PROTOCOL)
      return "The server and your copy of the game are from different releases. Reload the page.";
    if (!isWellFormed(message)) return "Your copy of the game sent a message that is not valid.";
    if (!caller.allowance.spend(message, nowMs)) return "Your copy of the game sent too much.";
    const { guest } = caller;
    if (!guest && message[0] === "hello") return this.#greet(caller, message[1]);
    if (!guest || !this.#run) return OUT_OF_TURN;
    return this.#obey(caller, guest, this.#run, message);
  }

  #obey(caller: Caller, guest: Guest, run: Run, message: ToRelay): string | undefined {
    const { ledger, jury, handover } = run;
    if (message[0] === "input" || message[0] === "ping") guest.heardMs = this.#now();
    switch (message[0]) {
      case "input":
        return takeInput(guest, ledger, message[1]);
      case "ping":
        // The first that is known is told at once.
        if (guest.delayMs === 0 && message[2] > 0) this.#roster = undefined;
        guest.delayMs = Math.min(9999, message[2]);
        return void guest.tell(["pong", message[1], ledger.tickAt(this.#now())]);
      case "hash":
        return void jury.vote(guest, message[1], message[2], ledger.through);
      case "state":
        return handover.deliver(guest, message[1], message[2]) ? undefined : OUT_OF_TURN;
      case "again":
        handover.doubtDonorOf(guest);
        return this.#heal(guest)
          ? undefined
          : "Your copy of the game cannot keep up with the room.";
      case "name":
        guest.name = tidyName(message[1]);
        return undefined;
      case "bye":
        this.#remove(guest);
        return void this.#turnAway(caller);
      case "hello":
        return OUT_OF_TURN;
    }
  }

  #greet(caller: Caller, hello: Hello): string | undefined {
    const nowMs = this.#now();
    const known = this.#guests.find(({ token }) => token === hello.token);
    const isHeld = this.#guests.some((each) => each !== known && each.mayHaveGame);
    const apart = this.#run && whyApart(this.#run.identity, hello);
    if (apart && isHeld) return apart;
    if (!known && this.#guests.length >= LIMITS.members)
      return `This room is full: it has ${LIMITS.members} people.`;
    const old = known && this.#callerOf(known);
    if (old) {
      this.#hangUp(old);
      old.line.closed("You have come into this room from somewhere else.");
    }
    const missed = !apart && hello.run === this.#run?.id && this.#run.ledger.since(hello.ticks);
    const how = missed ? "resume" : isHeld ? "wait" : "start";
    const run = how === "start" || !this.#run ? this.#begin(hello) : this.#run;
    const guest = (this.#guests.includes(known as Guest) && known) || new Guest(hello, nowMs);
    if (guest !== known) this.#guests.push(guest);
    this.#seat(guest, hello.seat);
    Object.assign(guest, { line: caller.line, heardMs: nowMs, waitingMs: nowMs });
    guest.synced = how !== "wait";
    if (how === "start") guest.syncedAt = hello.ticks;
    // Whoever brings the game is in it already, and must not leave it until their first input comes.
    if (how === "start" && guest.seat !== null) run.ledger.held[guest.seat] = REST;
    caller.guest = guest;
    this.#roster = undefined;
    guest.tell(["welcome", run.id, how, [...run.ledger.held]]);
    for (const batch of missed || []) guest.tell(batch);
    this.#announce();
    return undefined;
  }

  #begin({ game, version, rules, seats, ticks }: Hello): Run {
    const identity = { game, version, rules, seats };
    for (const caller of this.#callers) if (caller.guest) this.#turnAway(caller);
    // Those who are cut off keep their seats in the same game.
    if (!equal(identity, this.#run?.identity)) this.#guests = [];
    this.#run = {
      id: `${this.#id} ${++this.#runs}`,
      identity,
      ledger: new Ledger(seats, ticks, this.#now()),
      jury: new Jury(),
      handover: new Handover(),
    };
    return this.#run;
  }

  /** Gives a seat to one who wants one: a free one, or else that of whoever has been gone longest. */
  #seat(guest: Guest, wish: number): void {
    if (!guest.wantsSeat || guest.seat !== null) return;
    const free = [...(this.#run?.ledger.held.keys() ?? [])].filter((seat) =>
      this.#guests.every((each) => each.seat !== seat),
    );
    const [gone] = this.#guests
      .filter(({ seat, line, isAway }) => free.length === 0 && seat !== null && !line && isAway)
      .sort((a, b) => a.heardMs - b.heardMs);
    const seat = free.includes(wish) ? wish : (free[0] ?? gone?.seat ?? null);
    if (gone) this.#remove(gone);
    guest.seat = seat;
  }

  #watchOver(guest: Guest, nowMs: number): void {
    const quietMs = nowMs - guest.heardMs;
    guest.isAway = quietMs > QUIET_MS.away;
    if (guest.line) this.#seat(guest, 0);
    else if (quietMs > QUIET_MS.gone || guest.seat === null) this.#remove(guest);
    if (guest.seat !== null && (quietMs > QUIET_MS.rest || !guest.hasGame))
      this.#run?.ledger.impose(guest.seat, guest.isAway ? null : REST);
  }

  /** Has a guest wait for the room's game. Gives false for one who has needed it too often. */
  #heal(guest: Guest): boolean {
    const nowMs = this.#now();
    guest.healedMs = [...guest.healedMs.filter((at) => nowMs - at < HEALS.withinMs), nowMs];
    if (guest.healedMs.length > HEALS.most) return false;
    guest.synced = false;
    guest.waitingMs = nowMs;
    guest.tell(["welcome", this.#run?.id ?? "", "wait", []]);
    return true;
  }

  /** Tells everyone who is there: at once of a change, and now and then of the delays. */
  #announce(): void {
    const members = this.#guests.map(({ member }) => member);
    const old = this.#roster;
    const isSame = ({ seat, name, status }: Member, at: number): boolean =>
      seat === members[at].seat && name === members[at].name && status === members[at].status;
    const isRecent = old && this.#now() - old.atMs < ROSTER_MS;
    if (isRecent && old.members.length === members.length && old.members.every(isSame)) return;
    this.#roster = { members, atMs: this.#now() };
    for (const [own, guest] of this.#guests.entries()) guest.tell(["members", own, members]);
  }

  #callerOf(guest: Guest): Caller | undefined {
    return [...this.#callers].find((each) => each.guest === guest);
  }

  #remove(guest: Guest): void {
    if (guest.seat !== null) this.#run?.ledger.impose(guest.seat, null);
    guest.seat = null;
    this.#guests = this.#guests.filter((each) => each !== guest);
  }

  #hangUp(caller: Caller): void {
    if (this.#callers.delete(caller) && caller.guest) caller.guest.line = undefined;
  }

  #turnAway(caller: Caller, refusal?: string): void {
    this.#hangUp(caller);
    caller.line.closed(refusal);
  }

  #refuse(caller: Caller, why: string): void {
    if (caller.guest) this.#remove(caller.guest);
    this.#turnAway(caller, why);
  }
}

const OUT_OF_TURN = "Your copy of the game sent a message out of turn.";
const KEEPS_DIFFERING =
  "Your copy of the game keeps coming to other results than the room's. It has other rules, or they are not exact.";

/** The seat is the relay's own note of the sender, and a tick that is settled stays as it is. */
function takeInput(guest: Guest, ledger: Ledger, inputs: readonly Sent[]): string | undefined {
  if (guest.seat === null) return OUT_OF_TURN;
  for (const [tick, packed, firm] of inputs) {
    if (tick > ledger.through + LIMITS.ticksAhead)
      return "Your copy of the game sent input for a tick that is too far ahead.";
    if (guest.synced) ledger.add(guest.seat, { tick, packed, firm: firm === 1, stamp: tick });
  }
  return undefined;
}

/** One room's server side, which orders and relays input. With `joinRoom` it tests online play without a network. */
export function createRelay(options: RelayOptions): Relay {
  return new RelayCore(options);
}
