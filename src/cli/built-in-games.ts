import type { Game } from "../engine/scene/game.ts";

/** The game that ships with the toolkit under this ID, if any. */
export async function builtInGame(id: string): Promise<Game | undefined> {
  const games: readonly { readonly id: string }[] = [
    (await import("../games/holdout/rules/game.ts")).holdout,
    (await import("../games/lines/rules/game.ts")).lines,
    (await import("../games/cube/rules/game.ts")).cubeDesk,
  ];
  // Saves and recordings are run by action name, so the actions' types do not matter here.
  return games.find((game) => game.id === id) as Game | undefined;
}
