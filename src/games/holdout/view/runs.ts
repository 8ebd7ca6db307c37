import { createTimeline, loadMap, type TileMap, type World } from "byvalue";
import type { GivenFiles } from "byvalue/browser";
import { Content, type ContentValue } from "../rules/content.ts";
import { holdout } from "../rules/game.ts";
import { hasGates, hasWalls } from "../rules/level/building.ts";
import { whySkipped } from "../rules/level/foreign-objects.ts";
import { Setup } from "../rules/run/setup.ts";
import { seedOf } from "./choice.ts";
import { DAILY, dailySeed, isDaily } from "./records/daily.ts";
import { isOnOwnMaps } from "./records/earning.ts";
import type { Shell } from "./shell.ts";

const MOST_NAMED = 3;

export type Start = "title" | "arena" | "range";

/** Leaves every menu, and starts a scene afresh: as the player has chosen, but for what is `fixed`. */
export async function begin(
  shell: Shell,
  scene: Start,
  content: ContentValue = shell.content,
  fixed: Parameters<typeof Setup>[0] = {},
): Promise<void> {
  if (scene === "title") {
    shell.lastRun = shell.app.history.recording();
    for (const friend of shell.app.players.slice(1)) friend.leave();
  }
  const { kit, taught } = shell.progress.value;
  const { difficulty } = shell.choice;
  const seed = fixed.seed ?? seedOf(shell.choice.seed);
  const setup = Setup({ seed, difficulty, kit, taught, ...fixed });
  await shell.app.play(
    createTimeline(holdout, { seed, scene, resources: [Content(content), setup] }),
  );
}

export function beginDaily(shell: Shell): Promise<void> {
  return begin(shell, "arena", shell.content, { ...DAILY, seed: dailySeed() });
}

/** Starts the game in hand over, on the same maps. Holdout's own are taken as they are now, and not from a save. */
export function beginAgain(shell: Shell): Promise<void> {
  const { world, scenes } = shell.app.timeline;
  const scene = scenes[0] === "range" ? "range" : "arena";
  const isOwn = isOnOwnMaps(shell);
  if (isOwn && scene === "arena" && isDaily(world)) return beginDaily(shell);
  shell.choice.difficulty = world.resource(Setup).difficulty;
  return begin(shell, scene, isOwn ? shell.content : world.resource(Content));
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

/** Of the Tiled projects among the files, the one nearest above the map, or else the first. */
function projectFor(map: string, { paths }: GivenFiles): string | undefined {
  const folderOf = (path: string): string => path.slice(0, path.lastIndexOf("/") + 1);
  const projects = paths.filter((path) => /\.tiled-project$/i.test(path));
  const above = projects.filter((path) => map.startsWith(folderOf(path)));
  return above.sort((a, b) => folderOf(b).length - folderOf(a).length)[0] ?? projects[0];
}

/** What a player should know about how their map came out in this world. */
export function remarksOn(map: TileMap, world: World): string[] {
  const objects = map.layers.flatMap((layer) => (layer.kind === "objects" ? layer.objects : []));
  const skipped = objects.flatMap((object) => {
    const why = whySkipped(object, world.resource(Content).crates);
    const name = object.name ? `"${object.name}"` : `object ${object.id}`;
    return why ? `the ${object.className} ${name} (${why})` : [];
  });
  const more = skipped.length > MOST_NAMED ? `, and ${skipped.length - MOST_NAMED} more` : "";
  return [
    ...(hasWalls(world)
      ? []
      : [
          'This map has no walls. Put "walls" or "collision" in the name of a layer to make it solid.',
        ]),
    ...(skipped.length > 0 ? [`Skipped ${skipped.slice(0, MOST_NAMED).join(", ")}${more}.`] : []),
  ];
}

/** Starts a game on a map of the player's own: with waves if it has gates, and as a range if not. */
export async function beginOnMap(shell: Shell, path: string, files: GivenFiles): Promise<void> {
  const map = await loadMap(path, files.readBytes, {
    embedImages: true,
    project: projectFor(path, files),
  });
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
  const remarks = remarksOn(map, shell.app.timeline.world);
  if (remarks.length > 0) shell.app.notify(remarks.join(" "));
}
