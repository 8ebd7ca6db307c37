import { groupD8, type ImageSource, Rectangle, Texture } from "pixi.js";
import type { ReadBytes } from "../../engine/formats/text.ts";
import { type Animation, type Frame, type Sheet, stepAt } from "../../engine/scene/sheet.ts";
import { oneOfRule } from "../../engine/values/bad-value.ts";
import { loadBitmap, sourceOf } from "./images.ts";

/** What a sprite's name stands for: one texture, or several in time. */
export interface Look {
  readonly animated: boolean;
  textureAt(elapsedMs: number): Texture;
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
    rotate: frame.rotated ? groupD8.S : groupD8.E,
    defaultAnchor: frame.pivot,
  });
}

/** The frames and animations of all of a game's sheets, as textures. Of two with one name, the later wins. */
export class Atlas {
  readonly #looks = new Map<string, Look>();
  readonly #textures: Texture[] = [];
  readonly #sources: ImageSource[] = [];

  async add(sheet: Sheet, readBytes: ReadBytes, pixelArt: boolean): Promise<void> {
    const bitmaps = await Promise.all(sheet.images.map((path) => loadBitmap(path, readBytes)));
    const sources = bitmaps.map((bitmap) => sourceOf(bitmap, pixelArt, sheet.scale));
    this.#sources.push(...sources);
    const textures: Record<string, Texture> = Object.create(null);
    for (const [name, frame] of Object.entries(sheet.frames)) {
      const texture = textureOf(frame, sources[frame.image], sheet.scale);
      textures[name] = texture;
      this.#textures.push(texture);
      this.#looks.set(name, { animated: false, textureAt: () => texture });
    }
    for (const [name, animation] of Object.entries<Animation>(sheet.animations)) {
      this.#looks.set(name, {
        animated: true,
        textureAt: (elapsedMs) =>
          textures[stepAt(animation.steps, elapsedMs, animation.loops).frame],
      });
    }
  }

  look(name: string): Look {
    const look = this.#looks.get(name);
    if (look) return look;
    const names = [...this.#looks.keys()];
    const near = names.filter((each) => each.slice(0, 3) === name.slice(0, 3));
    throw new Error(
      `No sheet has a frame or animation named "${name}". Try ${oneOfRule((near.length > 0 ? near : names).slice(0, 12))}`,
    );
  }

  /** A new canvas that shows a frame without its trimmed margin, for use in HTML. */
  picture(name: string): HTMLCanvasElement {
    const { source, frame, rotate } = this.look(name).textureAt(0);
    const [x, y, width, height] = [frame.x, frame.y, frame.width, frame.height].map((side) =>
      Math.round(side * source.resolution),
    );
    const canvas = document.createElement("canvas");
    [canvas.width, canvas.height] = rotate ? [height, width] : [width, height];
    const context = canvas.getContext("2d");
    if (rotate) context?.setTransform(0, -1, 1, 0, 0, width);
    context?.drawImage(source.resource, x, y, width, height, 0, 0, width, height);
    return canvas;
  }

  destroy(): void {
    for (const texture of this.#textures.splice(0)) texture.destroy();
    for (const source of this.#sources.splice(0)) source.destroy();
    this.#looks.clear();
  }
}
