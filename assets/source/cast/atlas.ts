// Packs pictures into a palette PNG, and describes them as TexturePacker does.
import { writeFile } from "node:fs/promises";
import { toPng } from "../png.ts";
import { boundsOf, type Cast, type Picture } from "./pixels.ts";

/** Image pixels for each art pixel, which keeps edges hard under smooth scaling. */
const ZOOM = 3;
const WORLD_PIXELS = 2;
/** In art pixels, as is all packing. */
const SIDE = Math.floor(2048 / ZOOM);

interface Tile extends Record<"x" | "y" | "w" | "h", number> {
  readonly indexes: Uint8Array;
}

/** Drops each tile, tallest first, where it comes to rest highest, and gives the height that they need. */
function pack(tiles: readonly Tile[]): number {
  const skyline = new Array<number>(SIDE + 1).fill(0);
  for (const tile of tiles.toSorted((a, b) => b.h - a.h || b.w - a.w)) {
    tile.y = Infinity;
    for (let x = 0; x + tile.w <= SIDE; x++) {
      const y = Math.max(...skyline.slice(x, x + tile.w + 1));
      if (y < tile.y) Object.assign(tile, { x, y });
    }
    skyline.fill(tile.y + tile.h + 1, tile.x, tile.x + tile.w + 1);
  }
  return Math.max(...skyline);
}

/** `palette` holds 0xAARRGGBB. */
function encode(tiles: readonly Tile[], palette: readonly number[], height: number): Buffer {
  const stride = SIDE * ZOOM + 1;
  const rows = Buffer.alloc(stride * height * ZOOM);
  for (const { x, y, w, indexes } of tiles)
    for (const [at, index] of indexes.entries()) {
      const start = (y + Math.floor(at / w)) * ZOOM * stride + 1 + (x + (at % w)) * ZOOM;
      rows.fill(index, start, start + ZOOM);
    }
  // Filter 2 with nothing but zeros repeats the row above.
  for (let row = 0; row < height * ZOOM; row++) if (row % ZOOM) rows[row * stride] = 2;
  return toPng(SIDE * ZOOM, height * ZOOM, rows, palette);
}

/** Writes NAME.png and NAME.json. The frames of an animation are named "NAME 0", "NAME 1" and so on. */
export async function writeAtlas(folder: string, name: string, cast: Cast): Promise<void> {
  const palette = [0];
  const tiles = new Map<string, Tile>();
  const frames: { name: string; tile: Tile; pivot: object; duration?: number }[] = [];
  const animations: Record<string, string[]> = {};
  const add = (frameName: string, picture: Picture, duration?: number): string => {
    const { x: left, y: top, w, h } = boundsOf(picture);
    const indexes = new Uint8Array(w * h);
    for (const [x, y, rgb, alpha = 1] of picture) {
      const color = (Math.round(alpha * 255) << 24) | rgb;
      if (!palette.includes(color)) palette.push(color);
      indexes[(y - top) * w + x - left] = palette.indexOf(color);
    }
    const key = `${w} ${indexes}`;
    const tile = tiles.get(key) ?? { x: 0, y: 0, w, h, indexes };
    tiles.set(key, tile);
    const [x, y] = [-left / w, -top / h].map((share) => Number(share.toFixed(4)));
    frames.push({ name: frameName, tile, pivot: { x, y }, duration });
    return frameName;
  };
  for (const [key, entry] of Object.entries(cast)) {
    if (!("frames" in entry)) add(key, entry);
    else
      animations[key] = entry.frames.map((picture, index) =>
        add(`${key} ${index}`, picture, [entry.frameMs].flat()[index] ?? Number(entry.frameMs)),
      );
  }
  const height = pack([...tiles.values()]);
  if (height > SIDE || palette.length > 256)
    throw new Error(
      `The sheet has ${height} rows and ${palette.length} colours, but may have ${SIDE} and 256`,
    );
  await writeFile(`${folder}/${name}.png`, encode([...tiles.values()], palette, height));
  const rows = frames.map(({ name: filename, tile, pivot, duration }) => {
    const [x, y, w, h] = [tile.x, tile.y, tile.w, tile.h].map((side) => side * ZOOM);
    return JSON.stringify({ filename, frame: { x, y, w, h }, pivot, duration });
  });
  const meta = {
    image: `${name}.png`,
    size: { w: SIDE * ZOOM, h: height * ZOOM },
    scale: String(ZOOM / WORLD_PIXELS),
  };
  await writeFile(
    `${folder}/${name}.json`,
    `{"frames": [\n${rows.join(",\n")}\n],\n"animations": ${JSON.stringify(animations)},\n"meta": ${JSON.stringify(meta)}}\n`,
  );
}
