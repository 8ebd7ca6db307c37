import type { Game } from "../engine/scene/game.ts";

/** The game that ships with the toolkit under this ID, if any. */
export async function builtInGame(id: string): Promise<Game | undefined> {
  const games: readonly { readonly id: string }[] = [
    (await import("../games/holdout/rules/game.ts")).holdout,
  ];
  // Saves and recordings are run by action name, so the actions' types do not matter here.
  return games.find((game) => game.id === id) as Game | undefined;
}
