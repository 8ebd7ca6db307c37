import type { ControlEvent, Controls } from "../../engine/controls/controls.ts";
import { loadCode } from "../../engine/formats/load-code.ts";
import type { Actions } from "../../engine/input/actions.ts";
import type { Timeline } from "../../engine/scene/timeline.ts";
import { messageOf } from "../../engine/values/bad-value.ts";
import type { Session } from "../history/session.ts";
import type { OnlineOptions } from "./face.ts";
import { PANEL, showPanel } from "./panel.ts";
import type { PageRoom } from "./room.ts";

export interface OnlineHost<A extends Actions> {
  readonly controls: Controls;
  readonly players: readonly unknown[];
  readonly history: { readonly session: Session<A> };
  prepare(timeline: Timeline<A>): Promise<void>;
  notify(text: string): void;
}

/** Takes a game into rooms and out of them. The code for being in one is loaded when it is first needed. */
export class Online<A extends Actions> {
  room: PageRoom<A> | undefined;
  readonly #options: OnlineOptions;
  readonly #signal: AbortSignal;
  /** The last room's, whose window may outlast it. */
  #news: PageRoom<A>["news"] | undefined;
  #inviting: Promise<string> | undefined;
  #preparing: Timeline<A> | undefined;

  constructor(options: OnlineOptions, signal: AbortSignal) {
    this.#options = options;
    this.#signal = signal;
  }

  /** Gives the game to start with: the room's if the address names one, and otherwise this one. */
  async arrive(timeline: Timeline<A>): Promise<Timeline<A>> {
    const word = new URLSearchParams(location.search).get("room");
    if (word === null) return timeline;
    const room = await this.#enter(() => timeline, word);
    await room.entered;
    return room.peer.timeline;
  }

  /** Makes a room for the game in hand, unless it is in one, and gives the link. */
  invite(host: OnlineHost<A>): Promise<string> {
    const { session } = host.history;
    if (host.players.length > 1)
      throw new Error("Online, one plays at each screen, so the others here must leave first.");
    const make = async (): Promise<PageRoom<A>> => {
      this.room?.leave();
      const room = await this.#enter(() => session.live, undefined);
      session.follow(room.peer);
      return room;
    };
    const open = async (): Promise<string> => {
      const { room: own } = this;
      const room = own && own.peer === session.peer && own.status !== "closed" ? own : await make();
      await room.entered;
      return room.link;
    };
    this.#inviting ??= open().finally(() => {
      this.#inviting = undefined;
    });
    return this.#inviting;
  }

  /** Call once a frame, before its ticks. */
  frame(host: OnlineHost<A>, elapsedMs: number): void {
    const { room } = this;
    const { controls, history } = host;
    if (this.#options.panel ?? true) showPanel(controls, room, host.players.length <= 1);
    if (!room) return;
    const { peer } = room;
    const { session } = history;
    room.news.show(controls, room, elapsedMs);
    if (peer.status === "closed" || session.peer !== peer) {
      room.leave();
      this.room = undefined;
      room.news.showEnd(controls, peer.problem);
      if (session.peer === peer) session.goOnAlone();
    } else if (peer.timeline !== session.live && peer.timeline !== this.#preparing) {
      const { timeline } = peer;
      this.#preparing = timeline;
      host.prepare(timeline).then(
        () => session.peer === peer && timeline === peer.timeline && session.follow(peer),
        (error) => {
          room.leave();
          host.notify(`The room's game cannot be shown. ${messageOf(error)}`);
        },
      );
    }
  }

  async handle(host: OnlineHost<A>, event: ControlEvent): Promise<void> {
    this.#news?.handle(host.controls, event);
    if (event.window !== PANEL) return;
    if (event.kind === "press" && event.control === "leave") return this.room?.leave();
    const link = await this.invite(host);
    try {
      await navigator.clipboard.writeText(link);
      host.notify(`The link is copied. Whoever opens it joins you.\n${link}`);
    } catch {
      host.notify("Send the page's address to a friend. Whoever opens it joins you.");
    }
  }

  async #enter(timeline: () => Timeline<A>, word: string | undefined): Promise<PageRoom<A>> {
    const { PageRoom } = await loadCode("The room", "plays online", import("./room.ts"));
    this.#signal.throwIfAborted();
    this.room = new PageRoom(timeline(), word, this.#options, this.#signal);
    this.#news = this.room.news;
    return this.room;
  }
}
