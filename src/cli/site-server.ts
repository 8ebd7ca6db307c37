import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";
import { Door } from "../server/door.ts";
import type { RoomsOptions } from "../server/options.ts";
import { UsageError } from "./command.ts";

/** Saves belong to an address, so it is the same each time where that can be had. */
export const USUAL_PORT = 4173;
export const PORT_HELP = `From 1 to 65535, or 0 for any that is free. By default ${USUAL_PORT}, if that is free.`;

export interface SiteOptions {
  readonly port: number | undefined;
  readonly host: string;
  /** A content security policy. */
  readonly policy?: string;
  /** Is given the host and port, once they are known. */
  readonly rooms?: (address: string) => RoomsOptions;
}

export interface Site {
  readonly server: Server;
  readonly door: Door;
  /** Its host and port. */
  readonly address: string;
}

export function portIn(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new UsageError(`the port is "${text}", but must be a whole number from 0 to 65535`);
}

/** Serves a folder's files, bar those whose names begin with a dot, and the rooms. */
export async function serveSite(folder: string, options: SiteOptions): Promise<Site> {
  const { port, host, policy, rooms } = options;
  const server = createServer();
  const listen = (at: number): Promise<unknown> => once(server.listen(at, host), "listening");
  await listen(port ?? USUAL_PORT).catch((cause) => {
    if (cause.code !== "EADDRINUSE")
      throw new Error(`it cannot listen on ${host}: ${cause.message}`, { cause });
    if (port === undefined) return listen(0);
    throw new Error(`port ${port} is in use. Choose another with --port`, { cause });
  });
  const address = `${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
  const door = new Door(rooms?.(address));
  const files = sirv(folder, {
    // Looks for each file when it is asked for. From a list made now, a rebuild would crash it.
    dev: true,
    etag: true,
    setHeaders: (response) => policy && response.setHeader("Content-Security-Policy", policy),
  });
  server.on("request", (request, response) => {
    if (door.answer(request, response)) return;
    const [path] = (request.url ?? "").split("?");
    if (/(\/|\\|%2f|%5c)(\.|%2e)(?!well-known\/)|%00/i.test(path)) response.writeHead(404).end();
    else files(request, response);
  });
  server.on("upgrade", (request, socket, head) => {
    if (!door.upgrade(request, socket, head)) socket.destroy();
  });
  return { server, door, address };
}
