import { once } from "node:events";
import { dirname } from "node:path";
import { parseArgs } from "node:util";
import { type Command, print } from "./command.ts";
import { inPackage } from "./package-root.ts";
import { PORT_HELP, portIn, serveSite } from "./site-server.ts";

const POLICY = "default-src 'self'; img-src 'self' blob:; object-src 'none'; base-uri 'self'";

export const play: Command = {
  usage: "byvalue play [--port N]",
  summary: "Serves Holdout, Lines and the cube to this computer alone.",
  details: `  --port N  ${PORT_HELP}`,

  async run(args) {
    const { values } = parseArgs({ args: [...args], options: { port: { type: "string" } } });
    const port = portIn(values.port);
    const folder = dirname(inPackage("dist/site/index.html"));
    const { server, address } = await serveSite(folder, {
      port,
      host: "127.0.0.1",
      policy: POLICY,
    });
    print(`Holdout is at http://${address}/ (Ctrl+C stops it)`);
    await once(server, "close");
    return 0;
  },
};
