import { once } from "node:events";
import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { type Command, print, UsageError } from "./command.ts";
import { inPackage } from "./package-root.ts";
import { PORT_HELP, portIn, serveSite } from "./site-server.ts";

/** After this long it stops, even if Redis has not heard that it does. */
const STOPPING_MS = 3000;

const isSite = (folder: string): boolean => existsSync(join(folder, "index.html"));

function siteAt(folder: string | undefined): string {
  if (folder === undefined)
    return isSite("dist") ? resolve("dist") : dirname(inPackage("dist/site/index.html"));
  if (isSite(folder)) return resolve(folder);
  throw new Error(`${folder} has no index.html. Build the game, and name the folder that it is in`);
}

export const serve: Command = {
  usage: "byvalue serve [DIR] [--port N] [--host H] [--redis URL]",
  summary: "Serves a built site with its rooms, for playing online.",
  details: `  DIR          By default dist, if that has an index.html, and otherwise Holdout.
  --port N     ${PORT_HELP}
  --host H     The address to listen on. By default 127.0.0.1, which only this computer reaches.
  --redis URL  Shares the rooms with the other processes that use this Redis. Players must be able
               to reach each process: at its host and port, or at those in BYVALUE_ADDRESS.`,

  async run(args) {
    const text = { type: "string" } as const;
    const { values, positionals } = parseArgs({
      args: [...args],
      options: { port: text, host: text, redis: text },
      allowPositionals: true,
    });
    const { host = "127.0.0.1", redis } = values;
    const port = portIn(values.port);
    if (positionals.length > 1) throw new UsageError("it serves one folder");
    if (host === "") throw new UsageError("the host is empty");
    const folder = siteAt(positionals[0]);
    const { server, door, address } = await serveSite(folder, {
      port,
      host,
      rooms: (own) =>
        redis === undefined
          ? {}
          : { shared: { redis, address: process.env.BYVALUE_ADDRESS ?? own } },
    });
    await door.open().catch((error) => {
      server.close();
      throw error;
    });
    print(`${folder} is at http://${address}/, with its rooms (Ctrl+C stops it)`);
    await Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
    setTimeout(() => process.exit(), STOPPING_MS).unref();
    server.close();
    server.closeAllConnections();
    await door.close();
    return 0;
  },
};
