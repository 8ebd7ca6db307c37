import { once } from "node:events";
import { createServer } from "node:http";
import { dirname } from "node:path";
import { parseArgs } from "node:util";
import sirv from "sirv";
import { type Command, print, UsageError } from "./command.ts";
import { inPackage } from "./package-root.ts";

/** Saves belong to an address, so it is the same each time where that can be had. */
const USUAL_PORT = 4173;
const POLICY = "default-src 'self'; object-src 'none'; base-uri 'none'";

export const play: Command = {
  usage: "byvalue play [--port N]",
  summary: "Serves Holdout, Lines and the cube to this computer alone.",
  details: `  --port N  From 1 to 65535, or 0 for any that is free. By default ${USUAL_PORT}, if that is free.`,

  async run(args) {
    const { port } = parseArgs({ args: [...args], options: { port: { type: "string" } } }).values;
    if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65535))
      throw new UsageError(`the port is "${port}", but must be a whole number from 0 to 65535`);
    const server = createServer(
      sirv(dirname(inPackage("dist/site/index.html")), {
        // Looks for each file when it is asked for. From a list made now, a rebuild would crash it.
        dev: true,
        etag: true,
        setHeaders: (response) => response.setHeader("Content-Security-Policy", POLICY),
      }),
    );
    const listen = (at: number): Promise<unknown> =>
      once(server.listen(at, "127.0.0.1"), "listening");
    await listen(Number(port ?? USUAL_PORT)).catch((cause) => {
      if (cause.code !== "EADDRINUSE") throw cause;
      if (port === undefined) return listen(0);
      throw new Error(`port ${port} is in use. Choose another with --port`, { cause });
    });
    const address = server.address();
    if (typeof address === "object")
      print(`Holdout is at http://127.0.0.1:${address?.port}/ (Ctrl+C stops it)`);
    await once(server, "close");
    return 0;
  },
};
