import type { StoredState } from "../engine/history/draft.ts";
import { expectOwn, type Header, type HistoryKind } from "../engine/history/envelope.ts";
import { readRecording } from "../engine/history/recording-file.ts";
import { describeSave, fitToGame, loadGame, readSave } from "../engine/history/saves.ts";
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
    const description = game && describeSave(loadGame(game, text, { file: path }));
    return [
      headline(save),
      `at ${describeState(save.content)}`,
      ...(description ? [description] : []),
    ];
  }
  const recording = readRecording(text, path);
  const game = await builtInGame(recording.game);
  if (game) expectOwn(kind, path, recording, game);
  for (const part of recording.parts) {
    const { state } = part.read();
    if (game) fitToGame(kind, path, game, recording.version, state);
  }
  const ticks = recording.end - recording.parts[0].start;
  return [
    headline(recording),
    `from ${describeState(recording.parts[0].read().state)}`,
    `${counted(ticks, "tick")} (${Math.round(ticks / TICKS_PER_SECOND)} s), ${counted(recording.parts.length, "key frame")}`,
    ...(recording.hash === null ? ["note: a system threw in its last tick"] : []),
  ];
}
