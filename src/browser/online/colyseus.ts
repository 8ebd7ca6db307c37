import type { Room } from "colyseus.js";
import { ROOMS, type Transport } from "../../engine/online/protocol.ts";

const NO_ROOMS =
  'This site has no rooms to play in. Its maker can add rooms() of byvalue/server to the plugins of Vite, or serve the built game with "byvalue serve".';

const NO_CLIENT =
  "The script that reaches the rooms could not be loaded. Check the connection, and reload the page.";

/** Connects to the room of a word, on the server at an address such as "https://example.org". */
export function colyseusTransport(server: string, word: string): Transport {
  const url = new URL(ROOMS.path, server);
  const join = async (): Promise<Room> => {
    // Apart from the rest, so that the standalone file need not hold it.
    const { Client } = await import("colyseus.js").catch(() => {
      throw Object.assign(new Error(NO_CLIENT), { code: ROOMS.refused });
    });
    const client = new Client(url.href, {
      // A process that listens on every address does not know by which one it is reached.
      urlBuilder: ({ href }) => href.replace(/\/\/(0\.0\.0\.0|\[::\])/, `//${url.hostname}`),
    });
    return client.joinOrCreate(ROOMS.kind, { word });
  };
  return ({ receive, closed }) => {
    const waiting: unknown[] = [];
    let room: Room | undefined;
    let isWanted = true;
    let refusal: string | undefined;
    join().then(
      (joined) => {
        room = joined;
        joined.onMessage(0, receive);
        joined.onMessage(1, (why: string) => {
          refusal = why;
        });
        joined.onLeave(() => closed(refusal));
        if (!isWanted) joined.connection.close();
        else for (const message of waiting.splice(0)) joined.send(0, message);
      },
      ({ code, message }) =>
        closed(
          code === ROOMS.refused ? message : [404, 405, 501].includes(code) ? NO_ROOMS : undefined,
        ),
    );
    return {
      send(message) {
        if (!room) waiting.push(message);
        else if (room.connection.isOpen) room.send(0, message);
      },
      close() {
        isWanted = false;
        room?.connection.close();
      },
    };
  };
}
