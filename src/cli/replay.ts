import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { readFileBytes } from "../engine/formats/text.ts";
import { readRecording } from "../engine/history/recording-file.ts";
import { explainReplay } from "../engine/history/replay.ts";
import type { Game } from "../engine/scene/game.ts";
import { isRecord, messageOf } from "../engine/values/bad-value.ts";
import { builtInGame } from "./built-in-games.ts";
import { type Command, print, printError, UsageError } from "./command.ts";
import { readFromDisk } from "./read-file.ts";

/** Node 20 cannot import TypeScript, so the project's own Vite does. */
async function importModule(path: string): Promise<unknown> {
  const file = resolve(path);
  if (!/\.[cm]?ts$/.test(file)) return import(/* @vite-ignore */ pathToFileURL(file).href);
  const vite = await import("vite").catch(() => {
    throw new Error(`${path} is TypeScript, which needs Vite installed beside Byvalue`);
  });
  return (await vite.runnerImport(file)).module;
}

async function gameIn(path: string, id: string): Promise<Game> {
  const exported = Object.values((await importModule(path)) ?? {});
  const games = exported.filter(
    (each): each is Game => isRecord(each) && typeof each.id === "string" && isRecord(each.scenes),
  );
  const game = games.find((each) => each.id === id) ?? games[0];
  if (!game) throw new Error(`${path} exports no game. Export what defineGame returns`);
  return game;
}

export const replay: Command = {
  usage: "byvalue replay FILE [--game MODULE] [--json]",
  summary: "Runs a recording again, and says whether it gives the same game.",
  details: `  --game MODULE  A module that exports the game. Without it, the built-in games are tried.
  --json         Prints { ticks, hash, firstMismatch }.

Where it can, a mismatch is traced to a system, an entity and a field, on standard error.
The exit code is 0 for a match, 1 for a mismatch or a bad file, and 2 for a wrong call.`,

  async run(args) {
    const { values, positionals } = parseArgs({
      args: [...args],
      allowPositionals: true,
      options: { game: { type: "string" }, json: { type: "boolean" } },
    });
    if (positionals.length !== 1) throw new UsageError("name one recording");
    const [file] = positionals;
    const bytes = await readFileBytes(file, readFromDisk);
    const id = readRecording(bytes, file).game;
    const game = values.game === undefined ? await builtInGame(id) : await gameIn(values.game, id);
    if (!game)
      throw new Error(
        `${file} is of the game ${JSON.stringify(id)}, which is not built in. Name its module with --game`,
      );
    const { result, cause } = explainReplay(game, bytes, file);
    const { ticks, hash, firstMismatch, error } = result;
    const verdict = firstMismatch === null ? "matches" : `first differs at tick ${firstMismatch}`;
    print(
      values.json
        ? JSON.stringify({ ticks, hash, firstMismatch })
        : `${file}: ${verdict}; it ends at tick ${ticks} with the hash ${hash}`,
    );
    if (error !== undefined) printError(messageOf(error));
    else if (cause) printError(cause);
    return firstMismatch === null ? 0 : 1;
  },
};
