import type { Actions, ActionsOfKind, Input } from "../../engine/input/actions.ts";
import { type Bindings, defaultBindings } from "../../engine/input/bindings.ts";
import { InputLatch } from "../../engine/input/latch.ts";
import { promptFor } from "./prompts.ts";
import type { Device, Source } from "./sink.ts";
import type { TouchOptions } from "./touch.ts";

/** Keys for one more player at the same keyboard. */
export interface KeyShare {
  /** By the names that `defaultBindings` gives, such as "move.up". */
  readonly keys: Bindings;
  /** The keys that bring the player in. By default, any of `keys` that is not also bound for the first player. */
  readonly joinsBy?: readonly string[];
}

/** Someone who plays at this screen. */
export interface LocalPlayer<A extends Actions = Actions> {
  readonly seat: number;
  readonly device: Device;
  /** Whether the mouse is theirs. */
  readonly hasPointer: boolean;
  /** Whether they were the last to press anything, and so may have opened a menu. */
  readonly isLatest: boolean;
  /** What they press for an action, or "" if nothing is bound. */
  prompt(action: ActionsOfKind<A, "button" | "direction">): string;
  /** Gives a command to the next tick, as theirs. */
  send<K extends ActionsOfKind<A, "command">>(command: K, value: NonNullable<Input<A>[K]>): void;
  /** Gives up their seat, unless they are the last here. */
  leave(): void;
}

export interface PlayersHost<A extends Actions> {
  readonly actions: A;
  readonly shares: readonly KeyShare[];
  /** How many can play at this screen now. */
  readonly room: () => number;
  /** Whether presses go to the game, and not to a menu. */
  readonly inPlay: () => boolean;
  readonly touch: TouchOptions | undefined;
}

/** A player who is alone keeps their device for this long. After that, whichever is used next is theirs. */
const CLAIM_MS = 5000;

export class Player<A extends Actions> implements LocalPlayer<A> {
  seat: number;
  device: Device;
  /** Undefined while any device that plays will become theirs. */
  source: Source | undefined;
  latch: InputLatch<A>;
  readonly #all: Players<A>;

  constructor(all: Players<A>, seat: number, device: Device, source: Source | undefined) {
    this.#all = all;
    this.seat = seat;
    this.device = device;
    this.source = source;
    this.latch = all.latchFor(source);
  }

  get hasPointer(): boolean {
    return this.source === "keys" || this.#all.all.length === 1;
  }

  get isLatest(): boolean {
    return this.#all.latest === this;
  }

  prompt(action: string): string {
    const { actions, touch } = this.#all.host;
    return promptFor(action, {
      actions,
      touch,
      bindings: this.latch.bindings,
      device: this.device,
    });
  }

  send(command: string, value: unknown): void {
    this.latch.send(command, value);
  }

  leave(): void {
    this.#all.remove(this);
  }
}

/** Says whose each device is. In a game for one, and online, all are the same player's. */
export class Players<A extends Actions> {
  /** Never empty. It is replaced when someone comes or goes. */
  all: readonly Player<A>[];
  latest: Player<A>;
  readonly host: PlayersHost<A>;
  #bindings: Bindings;
  #claimMs = 0;
  #isShared: boolean;

  constructor(host: PlayersHost<A>, device: Device) {
    this.host = host;
    this.#bindings = defaultBindings(host.actions);
    this.#isShared = host.room() > 1;
    this.latest = new Player(this, 0, device, undefined);
    this.all = [this.latest];
  }

  /** A lone player who cannot be joined here has the keys of every share too. */
  latchFor(source: Source | undefined): InputLatch<A> {
    const { actions, shares } = this.host;
    const own = shares.find((_, index) => source === `share ${index}`);
    const lists = own ? [own.keys] : [this.#bindings];
    if (!this.#isShared) lists.push(...shares.map(({ keys }) => keys));
    const names = Object.keys(this.#bindings);
    const entries = names.map((name) => [name, lists.flatMap((each) => each[name] ?? [])]);
    return new InputLatch(actions, Object.fromEntries(entries));
  }

  bind(bindings = this.#bindings): void {
    this.#bindings = bindings;
    for (const each of this.all) each.latch = this.latchFor(each.source);
  }

  /** Call once a frame. */
  advance(elapsedMs: number): void {
    this.#claimMs = !this.host.inPlay() ? 0 : this.#claimMs - elapsedMs;
    if (this.all[0].latch.isHeld && this.host.inPlay()) this.#claimMs = CLAIM_MS;
    if (this.#isShared === this.host.room() > 1) return;
    this.#isShared = !this.#isShared;
    this.all = this.all.slice(0, 1);
    [this.latest] = this.all;
    this.latest.source = undefined;
    this.bind();
  }

  /** Gives the players these seats first, and then the lowest that are left. */
  reseat(seats: readonly number[]): void {
    const order = [...new Set([...seats, ...this.all.keys()])];
    for (const [index, each] of this.all.entries()) each.seat = order[index];
  }

  /** The share of the keyboard that a key belongs to now, or else "keys". */
  sourceOf(code: string): Source {
    const { shares } = this.host;
    const isOwn = Object.values(this.#bindings).some((codes) => codes.includes(code));
    const index = shares.findIndex(({ keys, joinsBy }, at) => {
      const has = Object.values(keys).some((codes) => codes.includes(code));
      if (this.all.some(({ source }) => source === `share ${at}`)) return has;
      return !isOwn && (joinsBy?.includes(code) ?? has);
    });
    return index < 0 || !this.#isShared ? "keys" : `share ${index}`;
  }

  /**
   * Whose a device is, if anyone's. One that `plays` may become the lone player's, and one that `joins`
   * may bring in another. In a menu, a device that is nobody's works as the first player's.
   */
  of(source: Source, plays = false, joins = false): Player<A> | undefined {
    const [first] = this.all;
    const isShare = source.startsWith("share");
    let player = this.#isShared ? this.all.find((each) => each.source === source) : first;
    if (!player && !this.host.inPlay()) return isShare ? undefined : first;
    const isFree = !first.source || (this.all.length === 1 && this.#claimMs <= 0);
    if (!player && isFree && !isShare && !first.source?.startsWith("share")) {
      if (plays) first.source = source;
      player = first;
    }
    if (player === first && plays) this.#claimMs = CLAIM_MS;
    return player ?? (joins ? this.#add(source) : undefined);
  }

  /** A device has been unplugged. */
  lose(source: Source): void {
    const player = this.all.find((each) => each.source === source);
    if (player === this.all[0]) player.source = undefined;
    else if (player) this.remove(player);
  }

  remove(player: Player<A>): void {
    if (this.all.length > 1) this.all = this.all.filter((each) => each !== player);
    if (!this.all.includes(this.latest)) [this.latest] = this.all;
  }

  #add(source: Source): Player<A> | undefined {
    const seat = Array.from({ length: this.host.room() }, (_, each) => each).find((each) =>
      this.all.every((player) => player.seat !== each),
    );
    if (seat === undefined) return undefined;
    const player = new Player(
      this,
      seat,
      source.startsWith("pad") ? "gamepad" : "keyboard",
      source,
    );
    this.all = [...this.all, player];
    return player;
  }
}
