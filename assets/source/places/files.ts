// Writes pictures as PNG files, Tiled tilesets and a sprite sheet.
import { writeFile } from "node:fs/promises";
import { toPng } from "../png.ts";
import { Pixels } from "./pixels.ts";

/** The side of a map cell, in art pixels. */
export const CELL = 20;
/** Sprites are drawn smoothed, so they are stored this much enlarged. Maps are not. */
const ZOOM = 4;
const FRAME_MS = 160;

/** A picture for a tile object. A solid one is a wall over that box or oval, from its top left corner. */
export interface Piece {
  readonly frames: readonly Pixels[];
  readonly solid?: readonly [width: number, height: number, shape?: "ellipse"];
}

export type Pieces = Readonly<Record<string, Piece | Pixels>>;

/** Outlines a thing, gives it a shadow, and makes it a wall. */
export const solid = (pixels: Pixels, shape?: "ellipse"): Piece => ({
  frames: [pixels.outlined().grounded()],
  solid: [pixels.width, pixels.height, shape],
});

export const moving = (count: number, draw: (frame: number) => Pixels): Piece => ({
  frames: Array.from({ length: count }, (_, frame) => draw(frame)),
});

export function writePng(path: string, { width, height, rgba }: Pixels): Promise<void> {
  const rows = new Uint8Array((width * 4 + 1) * height);
  for (let y = 0; y < height; y++)
    rows.set(rgba.subarray(y * width * 4, (y + 1) * width * 4), y * (width * 4 + 1) + 1);
  return writeFile(path, toPng(width, height, rows));
}

interface Packed {
  readonly name: string;
  readonly piece: Piece;
  readonly index: number;
  readonly frame: { x: number; y: number; readonly w: number; readonly h: number };
}

/** Lays every frame out in rows, tallest first, and lists them in their first order. */
function pack(pieces: Pieces, zoom: number): { image: Pixels; packed: Packed[] } {
  const packed = Object.entries(pieces).flatMap(([name, entry]) => {
    const piece = entry instanceof Pixels ? { frames: [entry] } : entry;
    return piece.frames.map(({ width, height }, index) => ({
      name,
      piece,
      index,
      frame: { x: 0, y: 0, w: width * zoom, h: height * zoom },
    }));
  });
  const [gap, width] = [2 * zoom, zoom > 1 ? 1024 : 512];
  let [x, y, bottom] = [gap, gap, gap];
  for (const { frame } of packed.toSorted((a, b) => b.frame.h - a.frame.h)) {
    if (x + frame.w + gap > width) [x, y] = [gap, bottom];
    Object.assign(frame, { x, y });
    x += frame.w + gap;
    bottom = Math.max(bottom, y + frame.h + gap);
  }
  const image = new Pixels(width, bottom);
  for (const { piece, index, frame } of packed)
    image.paste(piece.frames[index], frame.x, frame.y, zoom);
  return { image, packed };
}

const writeTsx = (folder: string, name: string, attributes: string, body: string): Promise<void> =>
  writeFile(
    `${folder}/${name}.tsx`,
    `<?xml version="1.0" encoding="UTF-8"?>\n<tileset version="1.10" name="${name}" ${attributes}>\n${body}</tileset>\n`,
  );

/** A grid of tiles. The 16 from `firstWall` on are walls, which Tiled's terrain brush joins up. */
export async function writeGrid(
  folder: string,
  name: string,
  image: Pixels,
  firstWall: number,
): Promise<void> {
  const [columns, rows] = [image.width / CELL, image.height / CELL];
  const walls = Array.from({ length: 15 }, (_, index) => {
    const sides = [1, 2, 4, 8].map((side) => `${(index + 1) & side ? 1 : 0},0`);
    return `   <wangtile tileid="${firstWall + index + 1}" wangid="${sides}"/>\n`;
  });
  await writePng(`${folder}/${name}.png`, image);
  await writeTsx(
    folder,
    name,
    `tilewidth="${CELL}" tileheight="${CELL}" tilecount="${columns * rows}" columns="${columns}"`,
    ` <image source="${name}.png" width="${image.width}" height="${image.height}"/>
 <wangsets>
  <wangset name="Walls" type="edge" tile="-1">
   <wangcolor name="Wall" color="#ff0000" tile="-1" probability="1"/>
${walls.join("")}  </wangset>
 </wangsets>
`,
  );
}

/** A collection of pictures for tile objects. Those of `sprites` become entities, whose frames cost no repainting of the map. */
export async function writeCollection(
  folder: string,
  name: string,
  pieces: Pieces,
  kind: "still" | "sprites",
): Promise<void> {
  const { image, packed } = pack(pieces, kind === "sprites" ? ZOOM : 1);
  const tiles = packed.map(({ piece: { frames, solid }, index, frame: { x, y, w, h } }, id) => {
    const steps = frames.map((_, by) => `<frame tileid="${id + by}" duration="${FRAME_MS}"/>`);
    return [
      ` <tile id="${id}"${kind === "sprites" ? ' type="holdout-sprite"' : ""} x="${x}" y="${y}" width="${w}" height="${h}">`,
      `  <image source="${name}.png" width="${image.width}" height="${image.height}"/>`,
      solid &&
        `  <objectgroup><object id="1" x="0" y="0" width="${solid[0]}" height="${solid[1]}">${solid[2] ? "<ellipse/>" : ""}</object></objectgroup>`,
      index === 0 && frames.length > 1 && `  <animation>${steps.join("")}</animation>`,
      " </tile>\n",
    ]
      .filter(Boolean)
      .join("\n");
  });
  const most = (side: "w" | "h"): number => Math.max(...packed.map(({ frame }) => frame[side]));
  await writePng(`${folder}/${name}.png`, image);
  await writeTsx(
    folder,
    name,
    `tilewidth="${most("w")}" tileheight="${most("h")}" tilecount="${packed.length}" columns="0" objectalignment="topleft"`,
    tiles.join(""),
  );
}

/** A sheet in TexturePacker's form, on which an art pixel is two of the world's. */
export async function writeSprites(folder: string, name: string, pieces: Pieces): Promise<void> {
  const { image, packed } = pack(pieces, ZOOM);
  const rows = packed.map(({ name, piece, index, frame }) =>
    JSON.stringify({
      filename: piece.frames.length > 1 ? `${name} ${index}` : name,
      frame,
      duration: FRAME_MS / 2,
    }),
  );
  const animations = Object.fromEntries(
    packed
      .filter(({ piece, index }) => index === 0 && piece.frames.length > 1)
      .map(({ name, piece }) => [name, piece.frames.map((_, index) => `${name} ${index}`)]),
  );
  const size = { w: image.width, h: image.height };
  const meta = JSON.stringify({ image: `${name}.png`, size, scale: String(ZOOM / 2) });
  await writePng(`${folder}/${name}.png`, image);
  await writeFile(
    `${folder}/${name}.json`,
    `{"frames": [\n${rows.join(",\n")}\n],\n"animations": ${JSON.stringify(animations)},\n"meta": ${meta}}\n`,
  );
}
