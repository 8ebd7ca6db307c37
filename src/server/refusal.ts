/** An error whose words are for the player, who need not try again. */
export class Refusal extends Error {}

/** Awaits code that needs packages which only a server with rooms installs. */
export function needing<T>(packages: string, imported: Promise<T>): Promise<T> {
  return imported.catch((cause) => {
    if (cause?.code !== "ERR_MODULE_NOT_FOUND") throw cause;
    throw new Refusal(`Rooms need Colyseus in the server's project: npm install -D ${packages}`, {
      cause,
    });
  });
}
