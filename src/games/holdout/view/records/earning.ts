import { Content } from "../../rules/content.ts";
import type { KitName } from "../../rules/player/kits.ts";
import { Lesson } from "../../rules/player/lessons.ts";
import { kitsEarned } from "../../rules/player/outfitting.ts";
import { Tally } from "../../rules/run/score.ts";
import { Setup } from "../../rules/run/setup.ts";
import { isShared } from "../own-player.ts";
import type { Shell } from "../shell.ts";
import { isDaily } from "./daily.ts";

/** Whether the game that shows is on Holdout's own maps. */
export function isOnOwnMaps({ app, content }: Shell): boolean {
  return app.timeline.world.resource(Content).arenas[0]?.source === content.arenas[0]?.source;
}

/** Whether the game that shows may earn a score, a daily best or a kit. */
function isRanked(shell: Shell): boolean {
  const { history, timeline } = shell.app;
  const isOwnPlay = !history.watching && !history.fromFile && !isShared(shell.app);
  return isOwnPlay && timeline.scenes[0] === "arena" && isOnOwnMaps(shell);
}

/** Stores what the run has earned so far, and gives the kits that are new. */
export function noteProgress(shell: Shell): KitName[] {
  if (!isRanked(shell)) return [];
  const { world } = shell.app.timeline;
  const { progress } = shell;
  const { kits, taught } = progress.value;
  const fresh = kitsEarned(world).filter((name) => !kits.includes(name));
  if (fresh.length > 0) progress.set({ kits: [...kits, ...fresh] });
  if (!taught && world.resource(Lesson).step === "done") progress.set({ taught: true });
  return fresh;
}

/** Enters a run that has ended in the records, and names those that it has set. */
export function enterRun(shell: Shell): string[] {
  if (!isRanked(shell)) return [];
  const { app, scores, settings, progress } = shell;
  const { world } = app.timeline;
  const { score } = world.resource(Tally);
  const { seed } = world.resource(Setup);
  const { daily } = progress.value;
  const place = scores.enter(world, settings.value.name);
  const isDaysBest = isDaily(world) && (daily.seed !== seed || score > daily.best);
  if (isDaysBest) progress.set({ daily: { seed, best: score } });
  if (score === 0) return [];
  return [
    ...(place ? [place === 1 ? "New best score" : `High score no. ${place}`] : []),
    ...(isDaysBest ? ["Today's best"] : []),
  ];
}
