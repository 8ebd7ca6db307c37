import type { Actions } from "../../engine/input/actions.ts";
import { joinRoom, type PeerCore } from "../../engine/online/peer.ts";
import { LIMITS, type Member } from "../../engine/online/protocol.ts";
import type { Timeline } from "../../engine/scene/timeline.ts";
import { expectValue } from "../../engine/values/bad-value.ts";
import { colyseusTransport } from "./colyseus.ts";
import type { OnlineOptions, Room } from "./face.ts";
import { RoomNews } from "./room-news.ts";
import { keep, secret, takeKept } from "./tab.ts";

/** A hidden tab gets no frames, so the connection is also looked after on a timer. */
const POLL_MS = 100;

function addressWith(word: string | undefined): string {
  const url = new URL(location.href);
  if (word === undefined) for (const name of ["room", "watch"]) url.searchParams.delete(name);
  else url.searchParams.set("room", word);
  return url.href;
}

/** A page's place in a room. */
export class PageRoom<A extends Actions> implements Room {
  readonly link: string;
  readonly peer: PeerCore<A>;
  readonly news: RoomNews;
  /** Resolves when it has the room's game, and is rejected with words for the player if it never will. */
  readonly entered: Promise<void>;
  readonly #life = new AbortController();

  /** Without a word, it makes a room that nobody can guess. `signal` ends it as a lost connection would. */
  constructor(
    timeline: Timeline<A>,
    asked: string | undefined,
    { server = location.href, delayTicks }: OnlineOptions,
    signal: AbortSignal,
  ) {
    const word = (asked ?? secret()).trim().normalize().toLowerCase();
    const isWord = word !== "" && word.length <= LIMITS.wordLength;
    expectValue(isWord, "The room in the address", asked, `1 to ${LIMITS.wordLength} characters`);
    const { token, seat, timeline: kept } = takeKept(word, timeline);
    const address = addressWith(word);
    const link = new URL(address);
    const watch = link.searchParams.has("watch");
    this.news = new RoomNews(timeline.game.id, watch, () => {
      keep(word, token, peer);
      location.assign(address);
    });
    const peer = joinRoom(kept ?? timeline, {
      transport: colyseusTransport(server, word),
      now: () => performance.now(),
      token,
      seat,
      delayTicks,
      watch,
      onDifference: (report) => this.news.differed(report),
    }) as PeerCore<A>;
    link.searchParams.delete("watch");
    this.link = link.href;
    this.peer = peer;
    history.replaceState(history.state, "", address);
    const life = { signal: this.#life.signal };
    const hangUp = (): void => {
      if (peer.status !== "closed") keep(word, token, peer);
    };
    addEventListener("pagehide", hangUp, life);
    const stop = (): void => {
      hangUp();
      peer.connection.end();
      this.#life.abort();
    };
    signal.addEventListener("abort", stop, life);
    this.entered = new Promise((resolve, reject) => {
      const timer = setInterval(() => {
        peer.connection.poll();
        if (peer.status === "playing") resolve();
        if (peer.status === "closed") reject(new Error(peer.problem));
      }, POLL_MS);
      life.signal.addEventListener("abort", () => {
        clearInterval(timer);
        reject(new Error(peer.problem || "The room was left before it had been reached."));
      });
    });
  }

  get status(): Room["status"] {
    return this.peer.status;
  }

  get members(): readonly Member[] {
    return this.peer.members;
  }

  get own(): Member | undefined {
    return this.peer.own;
  }

  rename(name: string): void {
    this.peer.rename(name);
  }

  leave(): void {
    this.peer.leave();
    this.#life.abort();
    history.replaceState(history.state, "", addressWith(undefined));
  }
}
