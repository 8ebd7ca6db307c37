import type { Actions } from "../input/actions.ts";
import type { Game } from "../scene/game.ts";
import {
  canonicalTimeline,
  type Timeline,
  TimelineCore,
  type TimelineState,
} from "../scene/timeline.ts";
import { messageOf } from "../values/bad-value.ts";
import { warnOnce } from "../values/slips.ts";
import { checkState, expectCountable, type StoredState } from "./draft.ts";
import { decoderOver, encode, type SharedTexts, sharedToText } from "./encoding.ts";
import {
  expectOwn,
  type FileContent,
  type HistoryKind,
  type Opened,
  orCorrupt,
  refusal,
  unwrap,
  wrap,
} from "./envelope.ts";
import { type RebuildOptions, rebuild } from "./rebuild.ts";

const LONGEST_DESCRIPTION = 200;

export interface OpenOptions {
  /** What messages call the file. */
  readonly file?: string;
}

/** The whole game at this tick, as the text of a save file. */
export function saveGame<A extends Actions>(timeline: Timeline<A>): string {
  return writeSave(timeline.game, timeline.core.save());
}

export function writeSave<A extends Actions>(
  { id: game, version }: Game<A>,
  saved: TimelineState,
): string {
  const state = canonicalTimeline(saved);
  expectCountable(state.ticks, state.world.tick);
  const shared: SharedTexts = new Map();
  return wrap(
    "save",
    { game, version },
    state,
    `"state":${encode(state, shared)},\n"shared":${sharedToText(shared)}`,
  );
}

/** What the game calls a save of this moment, or "". A fault in its `describe` must not cost the save. */
export function describeSave<A extends Actions>(timeline: Timeline<A>): string {
  try {
    return String(timeline.game.describe?.(timeline.world, timeline) ?? "").slice(
      0,
      LONGEST_DESCRIPTION,
    );
  } catch (error) {
    warnOnce(`defineGame: describe failed: ${messageOf(error)}`);
    return "";
  }
}

/** A save as far as it can be checked without its game. */
export function readSave(content: FileContent, file: string): Opened<StoredState> {
  const opened = unwrap("save", content, file, (json) =>
    decoderOver(json.shared)(json.state ?? null),
  );
  return { ...opened, content: orCorrupt("save", file, () => checkState(opened.content)) };
}

export function fitToGame<A extends Actions>(
  kind: HistoryKind,
  file: string,
  game: Game<A>,
  version: number,
  state: StoredState,
  options?: RebuildOptions,
): TimelineState {
  try {
    return rebuild(game, version, state, options);
  } catch (cause) {
    throw refusal(
      file,
      "does-not-fit",
      `the ${kind} does not fit this version of the game: ${messageOf(cause)}`,
      cause,
    );
  }
}

export function timelineFrom<A extends Actions>(
  game: Game<A>,
  state: TimelineState,
): TimelineCore<A> {
  const timeline = new TimelineCore(game);
  timeline.load(state);
  return timeline;
}

export function loadSave<A extends Actions>(
  game: Game<A>,
  content: FileContent,
  file: string,
  options?: RebuildOptions,
): Timeline<A> {
  const save = readSave(content, file);
  expectOwn("save", file, save, game);
  return timelineFrom(game, fitToGame("save", file, game, save.version, save.content, options));
}

/** A new timeline that goes on from a save. A file that is cut, corrupt, foreign or newer throws a `FileError` whose `reason` says which. */
export function loadGame<A extends Actions>(
  game: Game<A>,
  content: FileContent,
  options: OpenOptions = {},
): Timeline<A> {
  return loadSave(game, content, options.file ?? "The file");
}
