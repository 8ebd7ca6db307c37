import type { EventEmitter } from "node:events";
import type { IncomingMessage, ServerResponse } from "node:http";
import { Door } from "./door.ts";

interface ViteServer {
  readonly httpServer: EventEmitter | null;
  readonly middlewares: {
    use(
      handle: (request: IncomingMessage, response: ServerResponse, next: () => void) => void,
    ): unknown;
  };
}

interface RoomsPlugin {
  readonly name: string;
  configureServer(server: ViteServer): void;
  configurePreviewServer(server: ViteServer): void;
}

function attach({ httpServer, middlewares }: ViteServer): void {
  const door = new Door();
  middlewares.use((request, response, next) => door.answer(request, response) || next());
  httpServer?.on("upgrade", (request, socket, head) => door.upgrade(request, socket, head));
  httpServer?.once("close", () => door.close());
}

/** A Vite plugin that gives `vite` and `vite preview` rooms. Colyseus is loaded when the first is asked for. */
export function rooms(): RoomsPlugin {
  return { name: "byvalue-rooms", configureServer: attach, configurePreviewServer: attach };
}
