// Aseprite counts a tag's frames within its own sprite, and lists every tag whatever was exported.
// Only the names of the frames say which sprite, layer and frame each one is.
import type { Doc } from "../../doc.ts";
import { LIMITS } from "../../limits.ts";

export interface Tag {
  readonly doc: Doc;
  readonly name: string;
  readonly from: number;
  readonly to: number;
}

/** By frame number within a sprite: the index of a frame in the sheet. */
export type Track = ReadonlyMap<number, number>;

export interface Sprite {
  readonly title: string;
  /** By the name of a layer, or by "" where the layers are merged. */
  readonly layers: ReadonlyMap<string, Track>;
  /** The number and index of each frame that --split-tags wrote again for a later tag. */
  readonly doubles?: readonly (readonly [number, number])[];
}

/** The sprites of an export, and the one that each tag counts in. */
export interface Layout {
  readonly sprites: readonly Sprite[];
  /** A tag whose frames were not exported has no sprite. */
  readonly tags: readonly { readonly tag: Tag; readonly sprite: Sprite | undefined }[];
}

export const ADVICE =
  'Export with --filename-format "{title} {frame}" --tagname-format "{title}_{tag}" --list-layers';

/** A sprite's tags are listed by first frame, the longer first. One out of that order begins another sprite's. */
export function startsOver(tags: readonly Tag[], index: number): boolean {
  if (index === 0) return false;
  const [before, tag] = [tags[index - 1], tags[index]];
  return tag.from < before.from || (tag.from === before.from && tag.to >= before.to);
}

export function lastTagged(tags: readonly Tag[]): number {
  return tags.reduce((last, { to }) => Math.max(last, to), -1);
}

/** How many frames a sprite has, counting those that were left out before its last. */
export function lengthOf({ layers }: Sprite): number {
  const numbers = [...layers.values()].flatMap((track) => [...track.keys()]);
  return numbers.reduce((last, number) => Math.max(last, number), -1) + 1;
}

/** The frames of a track that a tag spans, in order. */
export function framesIn(track: Track, { from, to }: Tag): number[] {
  const numbers =
    to - from < track.size
      ? Array.from({ length: to - from + 1 }, (_, step) => from + step)
      : [...track.keys()].filter((number) => number >= from && number <= to).sort((a, b) => a - b);
  return numbers.flatMap((number) => track.get(number) ?? []);
}

export function expectFewMatches(tag: Tag, matches: number): void {
  if (matches > LIMITS.tagMatches)
    throw tag.doc.error("", "is one of too many tags to match to so many sprites. Split the sheet");
}

/** "HeroRun_2" as " hero run 2 ", so that `includes` finds whole words. */
export function inWords(name: string): string {
  const words = name.replace(/(?<=\p{Ll})\p{Lu}/gu, " $&").match(/[\p{L}\p{M}]+|\p{N}+/gu) ?? [];
  return ` ${words.join(" ").toLowerCase()} `;
}
