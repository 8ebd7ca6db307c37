import { Client, type Room } from "colyseus.js";
import { ROOMS, type Transport } from "../../engine/online/protocol.ts";

const NO_ROOMS =
  'This site has no rooms to play in. Its maker can serve it with "byvalue serve", or name a server in "online".';

/** Connects to the room of a word, on the server at an address such as "https://example.org". */
export function colyseusTransport(server: string, word: string): Transport {
  const url = new URL(ROOMS.path, server);
  const client = new Client(url.href, {
    // A process that listens on every address does not know by which one it is reached.
    urlBuilder: ({ href }) => href.replace(/\/\/(0\.0\.0\.0|\[::\])/, `//${url.hostname}`),
  });
  return ({ receive, closed }) => {
    const waiting: unknown[] = [];
    let room: Room | undefined;
    let isWanted = true;
    let refusal: string | undefined;
    client.joinOrCreate(ROOMS.kind, { word }).then(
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
