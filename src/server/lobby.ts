import { createHash } from "node:crypto";
import { createServer, type IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import { matchMaker, type Room } from "@colyseus/core";
import { WebSocketTransport } from "@colyseus/ws-transport";
import { LIMITS, ROOMS } from "../engine/online/protocol.ts";
import { type RoomsOptions, SERVER_LIMITS } from "./options.ts";
import { needing, Refusal } from "./refusal.ts";
import { RelayRoom } from "./relay-room.ts";

/** Colyseus, as far as peers reach it. A process has one. */
export interface Lobby {
  /** Reserves a place in the room of this word, which is made if need be. */
  join(word: string): Promise<unknown>;
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void;
  close(): Promise<void>;
}

export async function openLobby({ shared, limits = SERVER_LIMITS }: RoomsOptions): Promise<Lobby> {
  const rooms = new Set<Room>();
  // A Redis that comes back may be empty, and a word would then lead to a second room.
  const listAnew = (): Promise<unknown> =>
    Promise.all(Array.from(rooms, ({ listing }) => listing.save()));
  const redis =
    shared &&
    (await needing(
      "@colyseus/redis-presence@0.16 @colyseus/redis-driver@0.16",
      import("./redis.ts"),
    ).then(({ connect }) => connect(shared.redis, listAnew)));
  // It never listens. The door hands it the connections that are for rooms.
  const server = createServer();
  const transport = new WebSocketTransport({ server, maxPayload: LIMITS.snapshotLength + 1024 });
  const address = shared && `${shared.address}${ROOMS.path}`;
  // A room is made where it is first asked for, so whatever spreads the pages spreads the rooms.
  await matchMaker.setup(redis?.presence, redis?.driver, address, async () => {
    if (rooms.size >= limits.rooms)
      throw new Refusal("The server has all the rooms that it can hold. Try again later.");
    return matchMaker.processId;
  });
  matchMaker
    .defineRoomType(ROOMS.kind, RelayRoom)
    .filterBy(["key"])
    .on("create", (room) => rooms.add(room))
    .on("dispose", (room) => rooms.delete(room));
  await matchMaker.accept();
  server.emit("listening");
  return {
    // Redis and the other processes never learn the word.
    join: (word) =>
      matchMaker.joinOrCreate(ROOMS.kind, { key: createHash("sha256").update(word).digest("hex") }),
    upgrade(request, socket, head) {
      const { pathname, searchParams } = new URL(request.url ?? "", "ws://server");
      const room = matchMaker.getLocalRoomById(pathname.slice(pathname.lastIndexOf("/") + 1));
      if (room instanceof RelayRoom && room.hasReservedSeat(searchParams.get("sessionId") ?? ""))
        server.emit("upgrade", request, socket, head);
      else socket.destroy();
    },
    async close() {
      await matchMaker.gracefullyShutdown();
      transport.shutdown();
      server.emit("close");
      redis?.close();
    },
  };
}
