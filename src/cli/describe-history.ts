import type { StoredState } from "../engine/history/draft.ts";
import type { Header, HistoryKind } from "../engine/history/envelope.ts";
import { Playback } from "../engine/history/playback.ts";
import { readRecording } from "../engine/history/recording-file.ts";
import { loadGame, readSave } from "../engine/history/saves.ts";
import { TICKS_PER_SECOND } from "../engine/scene/ticks.ts";
import { builtInGame } from "./built-in-games.ts";
import { counted } from "./command.ts";

function describeState({ ticks, world }: StoredState): string {
  return `tick ${ticks}, in ${world.scenes.join(" › ")}, with ${world.blocks.reduce((sum, { ids }) => sum + ids.length, 0)} entities`;
}

/** A file of a built-in game is also checked against that game. */
export async function describeHistory(
  path: string,
  kind: HistoryKind,
  text: string,
): Promise<string[]> {
  const headline = ({ game, version }: Header): string =>
    `${kind} of "${game}", version ${version}`;
  if (kind === "save") {
    const save = readSave(text, path);
    const game = await builtInGame(save.game);
    if (game) loadGame(game, text, { file: path });
    return [headline(save), `at ${describeState(save.content)}`];
  }
  const recording = readRecording(text, path);
  const game = await builtInGame(recording.game);
  if (game) new Playback(game, text, path);
  const ticks = recording.parts.reduce((sum, part) => sum + part.ticks, 0);
  return [
    headline(recording),
    `from ${describeState(recording.parts[0].state)}`,
    `${counted(ticks, "tick")} (${Math.round(ticks / TICKS_PER_SECOND)} s), ${counted(recording.parts.length, "key frame")}`,
    ...(recording.hash === null ? ["note: a system threw in its last tick"] : []),
  ];
}
