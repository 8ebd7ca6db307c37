import { groupD8, type ImageSource, Rectangle, Texture } from "pixi.js";
import { shortName } from "../../engine/formats/paths.ts";
import { DEFAULT_FRAME_MS } from "../../engine/formats/sheets/frames.ts";
import type { ReadBytes } from "../../engine/formats/text.ts";
import { type Animation, type Frame, type Sheet, stepAt } from "../../engine/scene/sheet.ts";
import { warnOnce } from "../../engine/values/slips.ts";
import { loadBitmap, shrinkToFit, sourceOf } from "./images.ts";
import { SpriteNames } from "./sprite-names.ts";

/** What a sprite's name stands for: one texture, or several in time. */
export interface Clip {
  readonly animated: boolean;
  /** How far from its pivot any of it can be. */
  readonly reach: number;
  /** Of one pass. */
  readonly durationMs: number;
  /** `loops` overrides what the sheet says. */
  textureAt(elapsedMs: number, loops?: boolean): Texture;
}

function textureOf(frame: Frame, source: ImageSource, scale: number): Texture {
  const rectangle = (...sides: number[]): Rectangle =>
    new Rectangle(...sides.map((side) => side / scale));
  const { x, y, width, height } = frame.source;
  return new Texture({
    source,
    frame: rectangle(x, y, width, height),
    orig: rectangle(0, 0, frame.width, frame.height),
    trim: rectangle(
      frame.offset.x,
      frame.offset.y,
      ...(frame.rotated ? [height, width] : [width, height]),
    ),
    rotate: frame.rotated ? (frame.anticlockwise ? groupD8.N : groupD8.S) : groupD8.E,
    defaultAnchor: frame.pivot,
  });
}

function reachOf({ orig, defaultAnchor }: Texture): number {
  const { x = 0.5, y = 0.5 } = defaultAnchor ?? {};
  return Math.hypot(Math.max(x, 1 - x) * orig.width, Math.max(y, 1 - y) * orig.height);
}

export function stillClip(texture: Texture): Clip {
  return { animated: false, reach: reachOf(texture), durationMs: 0, textureAt: () => texture };
}

export function movingClip(
  steps: readonly { texture: Texture; durationMs: number }[],
  looping: boolean,
): Clip {
  return {
    animated: true,
    reach: steps.reduce((most, { texture }) => Math.max(most, reachOf(texture)), 0),
    durationMs: steps.reduce((sum, { durationMs }) => sum + durationMs, 0),
    textureAt: (elapsedMs, loops = looping) => stepAt(steps, elapsedMs, loops).texture,
  };
}

/** The frames and animations of all of a game's sheets, as textures. */
export class Atlas {
  readonly #clips = new SpriteNames<Clip>((frames) =>
    movingClip(
      frames.map((each) => ({ texture: each.textureAt(0), durationMs: DEFAULT_FRAME_MS })),
      true,
    ),
  );
  readonly #textures: Texture[] = [];
  readonly #sources: ImageSource[] = [];
  readonly #notify: (text: string) => void;

  constructor(notify: (text: string) => void) {
    this.#notify = notify;
  }

  /** `file` gives the sheet its name, and `largest` is the longest side that an image can be drawn with. */
  async add(
    file: string,
    sheet: Sheet,
    readBytes: ReadBytes,
    pixelArt: boolean,
    largest: number,
  ): Promise<void> {
    const sources = await Promise.all(
      sheet.images.map(async (path) => {
        const { bitmap: whole, detail } = await loadBitmap(path, readBytes, !pixelArt);
        const size = `${whole.width} by ${whole.height}`;
        const { bitmap, shrink } = await shrinkToFit(whole, largest);
        if (shrink > 1) {
          const text = `${shortName(path)} is ${size} pixels, and this device's limit is ${largest} a side. It is drawn with less detail.`;
          warnOnce(`${text} Split it into smaller images.`);
          this.#notify(text);
        }
        return sourceOf(bitmap, pixelArt, (sheet.scale * detail) / shrink);
      }),
    );
    const clips = new Map<string, Clip>();
    this.#sources.push(...sources);
    const textures: Record<string, Texture> = Object.create(null);
    for (const [name, frame] of Object.entries(sheet.frames)) {
      const texture = textureOf(frame, sources[frame.image], sheet.scale);
      textures[name] = texture;
      this.#textures.push(texture);
      clips.set(name, stillClip(texture));
    }
    for (const [name, { steps, loops }] of Object.entries<Animation>(sheet.animations)) {
      const shown = steps.map(({ frame, durationMs }) => ({
        texture: textures[frame],
        durationMs,
      }));
      clips.set(name, movingClip(shown, loops));
    }
    this.#clips.add(file, clips);
  }

  has(name: string): boolean {
    return this.#clips.has(name);
  }

  clip(name: string): Clip {
    return this.#clips.get(name);
  }

  /** A new canvas that shows a frame without its trimmed margin, for use in HTML. */
  picture(name: string): HTMLCanvasElement {
    const { source, frame, rotate } = this.clip(name).textureAt(0);
    const [x, y, width, height] = [frame.x, frame.y, frame.width, frame.height].map((side) =>
      Math.round(side * source.resolution),
    );
    const canvas = document.createElement("canvas");
    [canvas.width, canvas.height] = rotate ? [height, width] : [width, height];
    const context = canvas.getContext("2d");
    if (rotate === groupD8.S) context?.setTransform(0, -1, 1, 0, 0, width);
    if (rotate === groupD8.N) context?.setTransform(0, 1, -1, 0, height, 0);
    context?.drawImage(source.resource, x, y, width, height, 0, 0, width, height);
    return canvas;
  }

  destroy(): void {
    for (const texture of this.#textures.splice(0)) texture.destroy();
    for (const source of this.#sources.splice(0)) source.destroy();
    this.#clips.clear();
  }
}
