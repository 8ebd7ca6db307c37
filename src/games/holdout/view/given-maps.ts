import { createTimeline, loadMap } from "byvalue";
import type { App, GivenFiles } from "byvalue/browser";
import type { HoldoutActions } from "../rules/actions.ts";
import { Content, type ContentValue } from "../rules/content.ts";
import { holdout } from "../rules/game.ts";
import { hasGates } from "../rules/level.ts";

/** The maps among the files. A .json file may as well be a tileset or a sheet, so its text decides. */
export async function mapsAmong({ paths, readBytes }: GivenFiles): Promise<string[]> {
  const maps: string[] = [];
  for (const path of paths) {
    const text = /\.(json|xml)$/i.test(path)
      ? new TextDecoder().decode(await readBytes(path)).replaceAll("\0", "")
      : "";
    if (
      /\.tm[xj]$/i.test(path) ||
      /<map\b/.test(text) ||
      (text.includes('"tilesets"') && text.includes('"layers"'))
    )
      maps.push(path);
  }
  return maps;
}

/** Starts a game on a map of the player's own: with waves if it has gates, and as a range if not. */
export async function playMap(
  app: App<HoldoutActions>,
  content: ContentValue,
  path: string,
  files: GivenFiles,
): Promise<void> {
  const map = await loadMap(path, files.readBytes, { embedImages: true });
  const resources = [Content({ ...content, range: map, arenas: [map] })];
  try {
    await app.play(
      createTimeline(holdout, { scene: hasGates(map) ? "arena" : "range", resources }),
    );
  } catch (error) {
    // The cause is about the map. The error round it is about systems and ticks.
    throw error instanceof Error && error.message.startsWith("The system") ? error.cause : error;
  }
}
