import type { IncomingMessage, ServerResponse } from "node:http";
import type { Duplex } from "node:stream";
import { LIMITS, ROOMS } from "../engine/online/protocol.ts";
import { messageOf } from "../engine/values/bad-value.ts";
import type { Lobby } from "./lobby.ts";
import { type RoomsOptions, SERVER_LIMITS } from "./options.ts";
import { needing, Refusal } from "./refusal.ts";

const JOINING = `${ROOMS.path}/matchmake/joinOrCreate/${ROOMS.kind}`;
const MOST_BODY_BYTES = 1024;
const BURST_SECONDS = 10;
const ANSWER_MS = 7000;

async function wordIn(request: IncomingMessage): Promise<string> {
  let body = Buffer.alloc(0);
  for await (const piece of request.iterator({ destroyOnReturn: false })) {
    body = Buffer.concat([body, piece]);
    if (body.length > MOST_BODY_BYTES) break;
  }
  try {
    const { word } = JSON.parse(String(body.subarray(0, MOST_BODY_BYTES)));
    if (typeof word === "string" && word !== "" && word.length <= LIMITS.wordLength) return word;
  } catch {
    // It is refused like any other request without a word.
  }
  throw new Refusal(`A room's word must have 1 to ${LIMITS.wordLength} characters.`);
}

/** The way in to the rooms, from any HTTP server. It lets through only what a peer needs of Colyseus. */
export class Door {
  readonly #options: RoomsOptions;
  /** By address: the time up to which it has used its share of joins. */
  readonly #spentUntil = new Map<string, number>();
  #lobby: Promise<Lobby> | undefined;

  constructor(options: RoomsOptions = {}) {
    this.#options = options;
  }

  open(): Promise<Lobby> {
    this.#lobby ??= needing(
      "@colyseus/core@0.16 @colyseus/ws-transport@0.16 @colyseus/schema@3",
      import("./lobby.ts"),
    ).then(({ openLobby }) => openLobby(this.#options));
    return this.#lobby;
  }

  /** Gives false for a request that is not about rooms. */
  answer(request: IncomingMessage, response: ServerResponse): boolean {
    if (!request.url?.startsWith(`${ROOMS.path}/`)) return false;
    const reply = (status: number, body?: unknown): void => {
      // A page on any site may use these rooms. They keep no cookie for it to misuse.
      response.writeHead(status, {
        "Access-Control-Allow-Origin": request.headers.origin ?? "*",
        "Access-Control-Allow-Credentials": "true",
        "Access-Control-Allow-Headers": "Content-Type",
        "Content-Type": "application/json",
        Connection: "close",
      });
      response.end(JSON.stringify(body));
    };
    if (request.url !== JOINING) reply(404);
    else if (request.method === "OPTIONS") reply(204);
    else if (request.method !== "POST") reply(405);
    else if (!this.#allows(request.socket.remoteAddress ?? "")) reply(429);
    else {
      this.#join(request).then(
        (reservation) => reply(200, reservation),
        (error) =>
          error instanceof Refusal
            ? reply(200, { code: ROOMS.refused, error: error.message })
            : reply(503, { error: messageOf(error) }),
      );
    }
    return true;
  }

  /** Gives false for a connection that is not to a room. */
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): boolean {
    if (!request.url?.startsWith(`${ROOMS.path}/`)) return false;
    socket.on("error", () => socket.destroy());
    (this.#lobby ?? Promise.reject())
      .then((lobby) => lobby.upgrade(request, socket, head))
      .catch(() => socket.destroy());
    return true;
  }

  async close(): Promise<void> {
    await this.#lobby?.then(
      (lobby) => lobby.close(),
      () => {},
    );
  }

  async #join(request: IncomingMessage): Promise<unknown> {
    const word = await wordIn(request);
    const lobby = await this.open();
    const late = new Promise((_, reject) =>
      setTimeout(reject, ANSWER_MS, new Error("The rooms do not answer")).unref(),
    );
    return Promise.race([lobby.join(word), late]);
  }

  #allows(address: string): boolean {
    const { joinsPerSecond } = this.#options.limits ?? SERVER_LIMITS;
    const nowMs = performance.now();
    // The oldest come first, since each is entered anew when it is used.
    for (const [each, untilMs] of this.#spentUntil) {
      if (untilMs > nowMs) break;
      this.#spentUntil.delete(each);
    }
    const untilMs = Math.max(nowMs, this.#spentUntil.get(address) ?? 0) + 1000 / joinsPerSecond;
    if (untilMs > nowMs + BURST_SECONDS * 1000) return false;
    this.#spentUntil.delete(address);
    this.#spentUntil.set(address, untilMs);
    return true;
  }
}
