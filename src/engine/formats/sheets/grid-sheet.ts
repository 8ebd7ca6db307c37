import type { Frame, Sheet } from "../../scene/sheet.ts";
import { immutable, mapRecord } from "../../values/data.ts";
import { field, required } from "../../world/field.ts";
import { acceptAs, toField } from "../../world/field-type.ts";
import { FileError } from "../file-error.ts";
import { readImage, sizeOfImage, tilesAlong } from "../images.ts";
import type { ReadBytes } from "../text.ts";
import { DEFAULT_FRAME_MS, plainFrame } from "./frames.ts";

/** An image of equal tiles, numbered from 0 along its rows. */
export interface GridSheet {
  readonly image: string;
  readonly tileWidth: number;
  readonly tileHeight: number;
  readonly margin?: number;
  readonly spacing?: number;
  /** Image pixels per world pixel. */
  readonly scale?: number;
  /** The tiles of each name: one for a still picture, several for a looping animation. */
  readonly sprites: Readonly<Record<string, readonly number[]>>;
  readonly frameMs?: number;
}

const size = required(field.number(1, { min: 1, whole: true }));
const count = field.number(0, { min: 0, whole: true });
const GRID_SHEET = toField({
  image: required(""),
  tileWidth: size,
  tileHeight: size,
  margin: count,
  spacing: count,
  scale: field.number(1, { above: 0 }),
  sprites: required(field.dictionary(field.list(count))),
  frameMs: field.number(DEFAULT_FRAME_MS, { above: 0 }),
});

export async function loadGridSheet(given: GridSheet, readBytes: ReadBytes): Promise<Sheet> {
  const { image, tileWidth, tileHeight, margin, spacing, scale, sprites, frameMs } = acceptAs(
    "loadSheet: grid",
    GRID_SHEET,
    given,
  );
  const { width, height } = sizeOfImage(image, await readImage(image, readBytes));
  const columns = tilesAlong(width, tileWidth, margin, spacing);
  const tiles = columns * tilesAlong(height, tileHeight, margin, spacing);
  const frames = new Map<string, Frame>();
  const cut = (name: string, tile: number | undefined): string => {
    if (tile === undefined || tile >= tiles) {
      throw new FileError(
        image,
        undefined,
        `"${name}" names ${tile === undefined ? "no tile" : `tile ${tile}`}, and the image has tiles 0 to ${tiles - 1}`,
      );
    }
    const x = margin + (tile % columns) * (tileWidth + spacing);
    const y = margin + Math.floor(tile / columns) * (tileHeight + spacing);
    frames.set(name, plainFrame(x, y, { width: tileWidth, height: tileHeight }));
    return name;
  };
  const moving = Object.fromEntries(Object.entries(sprites).filter(([, list]) => list.length > 1));
  for (const [name, list] of Object.entries(sprites)) if (list.length <= 1) cut(name, list[0]);
  const animations = mapRecord(moving, (_, name) => ({
    steps: moving[name].map((tile, step) => ({
      frame: cut(`${name} ${step}`, tile),
      durationMs: frameMs,
    })),
    loops: true,
  }));
  return immutable({ images: [image], scale, frames: Object.fromEntries(frames), animations });
}
