import { CanvasSource, Container, Rectangle, Sprite, Texture } from "pixi.js";
import type { Rect } from "../../engine/math/rect.ts";
import { clamp } from "../../engine/math/vec.ts";
import { stepAt } from "../../engine/scene/sheet.ts";
import { blankCanvas } from "../view/images.ts";
import type { Painter } from "./painter.ts";
import type { TileAnimation } from "./tile-art.ts";

/** The side of a chunk, in the map's pixels. */
const SIDE = 512;
/** Texels of the true neighbours round each chunk, so that filtering at its edge leaves no seam. */
const GUTTER = 2;
const MOST_SHRINK = 32;
/** Chunks that may be painted in one frame. The rest follow in the next ones. */
const PAINTS_PER_FRAME = 48;
/** A view of more chunks than this along one side is cut to its middle. */
const MOST_ACROSS = 128;

interface MapChunk {
  readonly bounds: Rect;
  /** Map pixels per texel. */
  readonly shrink: number;
  /** None where the chunk is blank. */
  readonly drawn?: { readonly sprite: Sprite; readonly context: CanvasRenderingContext2D };
  animations: ReadonlyMap<TileAnimation, number> | undefined;
}

function span(start: number, length: number): [first: number, last: number] {
  const middle = Math.floor((start + length / 2) / SIDE);
  return [
    Math.max(Math.floor(start / SIDE), middle - MOST_ACROSS / 2),
    Math.min(Math.floor((start + length) / SIDE), middle + MOST_ACROSS / 2),
  ];
}

/** Layers that move as one, drawn as square chunks. Only the chunks near the view exist. */
export class Plane {
  readonly container = new Container();
  readonly #painter: Painter;
  readonly #pixelArt: boolean;
  readonly #chunks = new Map<string, MapChunk>();

  constructor(painter: Painter, pixelArt: boolean) {
    this.#painter = painter;
    this.#pixelArt = pixelArt;
  }

  /** Brings in the chunks that `view` touches. `density` is device pixels per pixel of the map. */
  show({ x, y, width, height }: Rect, density: number, timeMs: number): void {
    const shrink = clamp(2 ** Math.floor(-Math.log2(density)), 1, MOST_SHRINK);
    const [left, right] = span(x, width);
    const [top, bottom] = span(y, height);
    for (const [key, { bounds, drawn }] of this.#chunks) {
      const away = Math.max(
        left - bounds.x / SIDE,
        bounds.x / SIDE - right,
        top - bounds.y / SIDE,
        bounds.y / SIDE - bottom,
      );
      if (away > 2) this.#drop(key);
      else if (drawn) drawn.sprite.visible = away <= 0;
    }
    let paints = PAINTS_PER_FRAME;
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right && paints > 0; column++) {
        const key = `${column} ${row}`;
        const chunk = this.#chunks.get(key);
        if (chunk?.shrink !== shrink) {
          this.#drop(key);
          const made = this.#create(
            { x: column * SIDE, y: row * SIDE, width: SIDE, height: SIDE },
            shrink,
            timeMs,
          );
          this.#chunks.set(key, made);
          if (made.drawn) paints--;
        } else if (chunk.drawn && isOutdated(chunk, timeMs)) {
          chunk.animations = this.#paint(chunk.drawn.context, chunk.bounds, shrink, timeMs);
          chunk.drawn.sprite.texture.source.update();
        }
      }
    }
  }

  /** Drops the chunks that tiles in this area may reach into, so that they are painted anew. */
  outdate({ x, y, width, height }: Rect): void {
    const border = this.#painter.overhang + GUTTER * MOST_SHRINK;
    for (const [key, { bounds }] of this.#chunks) {
      const across = bounds.x < x + width + border && bounds.x + SIDE > x - border;
      if (across && bounds.y < y + height + border && bounds.y + SIDE > y - border) this.#drop(key);
    }
  }

  destroy(): void {
    for (const key of this.#chunks.keys()) this.#drop(key);
    this.container.destroy();
  }

  #create(bounds: Rect, shrink: number, timeMs: number): MapChunk {
    const texels = SIDE / shrink;
    const context = blankCanvas(texels + 2 * GUTTER, texels + 2 * GUTTER);
    const animations = this.#paint(context, bounds, shrink, timeMs);
    if (!animations) return { bounds, shrink, animations };
    const source = new CanvasSource({
      resource: context.canvas,
      scaleMode: this.#pixelArt && shrink === 1 ? "nearest" : "linear",
    });
    const texture = new Texture({ source, frame: new Rectangle(GUTTER, GUTTER, texels, texels) });
    const sprite = this.container.addChild(
      new Sprite({ texture, x: bounds.x, y: bounds.y, scale: shrink }),
    );
    return { bounds, shrink, animations, drawn: { sprite, context } };
  }

  /** Tiles are always painted at full size and shrunk together, because shrunk one by one they would gape. */
  #paint(
    context: CanvasRenderingContext2D,
    { x, y }: Rect,
    shrink: number,
    timeMs: number,
  ): MapChunk["animations"] {
    const margin = GUTTER * shrink;
    const side = SIDE + 2 * margin;
    const { width, height } = context.canvas;
    context.clearRect(0, 0, width, height);
    const full = shrink === 1 ? context : blankCanvas(side, side);
    const animations = this.#painter.paint(
      full,
      { x: x - margin, y: y - margin, width: side, height: side },
      timeMs,
    );
    if (full !== context && animations) {
      context.imageSmoothingQuality = "medium";
      context.drawImage(full.canvas, 0, 0, width, height);
    }
    return animations;
  }

  #drop(key: string): void {
    this.#chunks.get(key)?.drawn?.sprite.destroy({ texture: true, textureSource: true });
    this.#chunks.delete(key);
  }
}

function isOutdated({ animations }: MapChunk, timeMs: number): boolean {
  for (const [animation, tile] of animations ?? [])
    if (stepAt(animation, timeMs, true).tile !== tile) return true;
  return false;
}
