import { writeFile } from "node:fs/promises";
import type { Browser } from "playwright-core";
import type { Art, Drawing } from "./svg.ts";

/** Image pixels per world pixel, which keeps sprites sharp on large and dense screens. */
const SCALE = 3;
const WIDTH = 2048;
/** Enough that neighbours do not bleed into a frame's smaller mipmaps. */
const GAP = 8;

export async function rasterise(
  browser: Browser,
  path: string,
  width: number,
  height: number,
  svg: string,
): Promise<void> {
  const page = await browser.newPage({ viewport: { width, height } });
  await page.setContent(
    `<body style="margin:0"><svg width="${width}" height="${height}" style="display:block">${svg}</svg>`,
  );
  await page.screenshot({ path, omitBackground: true });
  await page.close();
}

interface Packed {
  readonly name: string;
  readonly drawing: Drawing;
  readonly duration: number;
  readonly frame: { x: number; y: number; readonly w: number; readonly h: number };
}

/** Places the frames in rows, tallest first, and gives the height that they need. */
function pack(frames: readonly Packed[]): number {
  let x = GAP;
  let y = GAP;
  let bottom = GAP;
  for (const { frame } of frames.toSorted((a, b) => b.frame.h - a.frame.h)) {
    if (x + frame.w + GAP > WIDTH) [x, y] = [GAP, bottom];
    Object.assign(frame, { x, y });
    x += frame.w + GAP;
    bottom = Math.max(bottom, y + frame.h + GAP);
  }
  return bottom;
}

function place({ drawing, frame }: Packed): string {
  const { width, height, pivot = [0.5, 0.5] } = drawing;
  const view = `${-width * pivot[0]} ${-height * pivot[1]} ${width} ${height}`;
  return `<svg x="${frame.x}" y="${frame.y}" width="${frame.w}" height="${frame.h}" viewBox="${view}">${drawing.svg}</svg>`;
}

/** Writes NAME.png, and NAME.json in Aseprite's form with TexturePacker's pivots. */
export async function writeSheet(
  browser: Browser,
  folder: string,
  name: string,
  art: Art,
): Promise<void> {
  const frames: Packed[] = [];
  const frameTags: object[] = [];
  const add = (frameName: string, drawing: Drawing, duration: number): void => {
    frames.push({
      name: frameName,
      drawing,
      duration,
      frame: { x: 0, y: 0, w: drawing.width * SCALE, h: drawing.height * SCALE },
    });
  };
  for (const [key, entry] of Object.entries(art)) {
    if ("svg" in entry) {
      add(key, entry, 100);
      continue;
    }
    const from = frames.length;
    for (const [index, drawing] of entry.frames.entries())
      add(
        `${key} ${index}`,
        drawing,
        typeof entry.frameMs === "number" ? entry.frameMs : entry.frameMs[index],
      );
    frameTags.push({
      name: key,
      from,
      to: frames.length - 1,
      direction: "forward",
    });
  }
  const height = pack(frames);
  await rasterise(browser, `${folder}/${name}.png`, WIDTH, height, frames.map(place).join(""));
  const rows = frames.map(({ name: filename, frame, duration, drawing: { pivot } }) =>
    JSON.stringify({ filename, frame, duration, pivot: pivot && { x: pivot[0], y: pivot[1] } }),
  );
  const meta = JSON.stringify({
    image: `${name}.png`,
    size: { w: WIDTH, h: height },
    scale: String(SCALE),
    frameTags,
  });
  await writeFile(
    `${folder}/${name}.json`,
    `{"frames": [\n${rows.join(",\n")}\n],\n"meta": ${meta}}\n`,
  );
}
