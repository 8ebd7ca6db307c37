import { createTimeline, loadMap } from "byvalue";
import type { GivenFiles } from "byvalue/browser";
import { Content, type ContentValue } from "../rules/content.ts";
import { holdout } from "../rules/game.ts";
import { hasGates } from "../rules/level.ts";
import { Setup } from "../rules/state.ts";
import { setUp } from "./choice.ts";
import type { Shell } from "./shell.ts";

export type Start = "title" | "arena" | "range";

/** Leaves every menu, and starts a scene afresh. */
export async function begin(
  shell: Shell,
  scene: Start,
  content: ContentValue = shell.content,
): Promise<void> {
  if (scene === "title") shell.lastRun = shell.app.history.recording();
  const { seed, setup } = setUp(shell.choice);
  await shell.app.play(
    createTimeline(holdout, { seed, scene, resources: [Content(content), setup] }),
  );
}

/** Starts the game in hand over, on the same maps. */
export function beginAgain(shell: Shell): Promise<void> {
  const { world, scenes } = shell.app.timeline;
  shell.choice.difficulty = world.resource(Setup).difficulty;
  return begin(shell, scenes[0] === "range" ? "range" : "arena", world.resource(Content));
}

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
export async function beginOnMap(shell: Shell, path: string, files: GivenFiles): Promise<void> {
  const map = await loadMap(path, files.readBytes, { embedImages: true });
  try {
    await begin(shell, hasGates(map) ? "arena" : "range", {
      ...shell.content,
      range: map,
      arenas: [map],
    });
  } catch (error) {
    // The cause is about the map. The error round it is about systems and ticks.
    throw error instanceof Error && error.message.startsWith("The system") ? error.cause : error;
  }
}
