// Text is painted white on canvases, at the size at which it shows, and drawn as tinted quads.
import { CanvasSource, Rectangle, Texture } from "pixi.js";
import type { LookValue } from "../../engine/looks/look.ts";
import type { TextValue } from "../../engine/looks/text.ts";
import { blankCanvas } from "../view/images.ts";
import { type Quad, type QuadSink, SILHOUETTE } from "../view/quads.ts";
import { FIGURES, fontOf, isRightToLeft, layOut, type TextLayout } from "./text-layout.ts";

const LARGEST_PIXELS = 512;
const LONGEST_CANVAS = 4096;
/** When more texels than this are kept, and twice as many as were in use, all are thrown away. */
const KEPT_TEXELS = 8_000_000;
/** What a canvas counts for beyond its texels. */
const CANVAS_TEXELS = 10_000;

/** A piece of text: its outline if it has one, and its letters. Their pivot is at the left end, halfway up. */
interface Painted {
  readonly outline: Texture | undefined;
  readonly letters: Texture;
  /** The size of the font in them. */
  readonly pixels: number;
}

export class Texts {
  edition = 0;
  readonly #ruler = blankCanvas(1, 1);
  #layouts = new WeakMap<TextValue, TextLayout>();
  readonly #painted = new Map<string, Painted>();
  #sources: CanvasSource[] = [];
  /** Those of the edition before, which may still be listed until the frame ends. */
  #retired: CanvasSource[] = [];
  #texels = 0;
  #inUse = 0;

  layoutOf(text: TextValue): TextLayout {
    const layout = this.#layouts.get(text) ?? layOut(text, this.#ruler);
    this.#layouts.set(text, layout);
    return layout;
  }

  paint(
    text: TextValue,
    look: LookValue | undefined,
    density: number,
    quad: Quad,
    sink: QuadSink,
  ): void {
    if (text.opacity <= 0 || density === 0) return;
    const { pieces, width, height } = this.layoutOf(text);
    const { x, y } = look?.pivot ?? { x: { left: 0, center: 0.5, right: 1 }[text.align], y: 0.5 };
    const wanted = text.size * density;
    const pixels = Math.min(
      LARGEST_PIXELS,
      Math.ceil(2 ** (Math.ceil(4 * Math.log2(wanted) - 0.5) / 4)),
    );
    quad.opacity = text.opacity;
    for (const part of ["outline", "letters"] as const) {
      const color = part === "outline" ? text.outline : text.color;
      for (const piece of color === null ? [] : pieces) {
        const painted = this.#piece(text, piece.text, Math.max(4, pixels));
        const texture = painted[part];
        if (!texture) continue;
        quad.show(texture, text.size / painted.pixels, text.size / painted.pixels);
        quad.left += piece.x - x * width;
        quad.top += piece.y - y * height;
        quad.tint = look?.flash ?? (color as number);
        if (part === "outline" || typeof look?.flash === "number") quad.fill = SILHOUETTE;
        sink.add(quad);
      }
    }
  }

  /** Call before each frame is listed. */
  tidy(): void {
    if (this.#retired.length > 0) this.#inUse = this.#texels;
    for (const source of this.#retired.splice(0)) source.destroy();
    if (this.#texels > Math.max(KEPT_TEXELS, 2 * this.#inUse)) this.clear();
  }

  /** Has all text painted and measured anew, as it must be when a font has come or a context was lost. */
  clear(): void {
    this.#retired.push(...this.#sources.splice(0));
    this.#painted.clear();
    this.#layouts = new WeakMap();
    this.#texels = 0;
    this.edition++;
  }

  #piece(text: TextValue, words: string, pixels: number): Painted {
    const stroke = text.outline === null ? 0 : text.thickness / text.size;
    const keyOf = (each: string): string => `${fontOf(text, pixels)} ${stroke} ${each}`;
    const known = this.#painted.get(keyOf(words));
    if (known) return known;
    // All figures share one texture, so that any number of numbers are one draw call.
    const all = words.length === 1 && FIGURES.includes(words) ? [...FIGURES] : [words];
    for (const [index, painted] of this.#paintRow(text, all, pixels, stroke).entries())
      this.#painted.set(keyOf(all[index]), painted);
    return this.#painted.get(keyOf(words)) as Painted;
  }

  /** `stroke` is the outline's width as a share of the size. */
  #paintRow(text: TextValue, all: readonly string[], pixels: number, stroke: number): Painted[] {
    const margin = Math.ceil(pixels * (0.3 + stroke)) + 1;
    this.#ruler.font = fontOf(text, pixels);
    const widths = all.map((words) => Math.ceil(this.#ruler.measureText(words).width) + 2 * margin);
    const width = widths.reduce((sum, each) => sum + each, 0);
    const height = 2 * (Math.ceil(pixels * 0.6) + margin);
    const over = Math.max(width, 2 * height) / LONGEST_CANVAS;
    if (over > 1 && pixels > 1)
      return this.#paintRow(text, all, Math.max(1, Math.floor(pixels / over)), stroke);
    const context = blankCanvas(
      Math.min(width, LONGEST_CANVAS),
      Math.min(height * (stroke > 0 ? 2 : 1), LONGEST_CANVAS),
    );
    Object.assign(context, {
      font: fontOf(text, pixels),
      direction: isRightToLeft(all[0]) ? "rtl" : "ltr",
      textAlign: "left",
      textRendering: "geometricPrecision",
      fillStyle: "#fff",
      strokeStyle: "#fff",
      lineJoin: "round",
      lineWidth: 2 * stroke * pixels,
    });
    // Capitals are centred, whatever room a font leaves above and below.
    const baseline = Math.round(height / 2 + context.measureText("H").actualBoundingBoxAscent / 2);
    const source = new CanvasSource({
      resource: context.canvas,
      resolution: 1,
      autoGenerateMipmaps: false,
    });
    this.#sources.push(source);
    this.#texels += context.canvas.width * context.canvas.height + CANVAS_TEXELS;
    let left = 0;
    return all.map((words, index) => {
      const textureAt = (top: number): Texture =>
        new Texture({
          source,
          frame: new Rectangle(left, top, widths[index], height),
          defaultAnchor: { x: margin / widths[index], y: 0.5 },
        });
      context.fillText(words, left + margin, baseline);
      if (stroke > 0) context.strokeText(words, left + margin, height + baseline);
      const painted = {
        letters: textureAt(0),
        outline: stroke > 0 ? textureAt(height) : undefined,
        pixels,
      };
      left += widths[index];
      return painted;
    });
  }
}
