// Lets pixi.js run under a content security policy that forbids generated code.
import "pixi.js/unsafe-eval";
import {
  autoDetectRenderer,
  Color,
  type Container,
  type Renderer,
  type RenderTexture,
  Ticker,
  type WebGLRenderer,
} from "pixi.js";
import type { Size } from "../../engine/math/rect.ts";
import { messageOf } from "../../engine/values/bad-value.ts";
import type { Blending } from "./blending.ts";
import { MeshQuads } from "./mesh-quads.ts";
import type { Quads } from "./quads.ts";

/** Past this density more pixels cost time and show no more detail. */
const MOST_DENSITY = 3;

/** The canvas and its renderer, sized to an element and to the screen's density. */
export class Stage {
  readonly canvas: HTMLCanvasElement;
  /** The longest side, in pixels, of an image that this device can draw. */
  readonly largestImage: number;
  readonly background: number;
  #PlainQuads: (new () => Quads) | undefined;
  readonly #renderer: Renderer;
  readonly #gl: WebGLRenderer["gl"] | undefined;
  readonly #host: HTMLElement;

  private constructor(renderer: Renderer, host: HTMLElement, background: number) {
    this.background = background;
    this.#renderer = renderer;
    this.#host = host;
    this.#gl = "gl" in renderer ? renderer.gl : undefined;
    this.largestImage = this.#gl?.getParameter(this.#gl.MAX_TEXTURE_SIZE) ?? Infinity;
    this.canvas = renderer.canvas;
    this.canvas.ariaHidden = "true";
    host.prepend(this.canvas);
  }

  /** Draws with WebGL, or on a plain canvas where there is none. */
  static async create(host: HTMLElement, background: number, antialias: boolean): Promise<Stage> {
    // The extensions left out are the overlay that Tab opens, and pointer events that hit-test every sprite.
    try {
      const renderer = await autoDetectRenderer({
        preference: ["webgl", "canvas"],
        background,
        antialias,
        skipExtensionImports: true,
      });
      // The frame loop is ours. pixi.js's own ticker is advanced from it.
      Ticker.system.autoStart = false;
      Ticker.system.stop();
      const stage = new Stage(renderer, host, background);
      if (!stage.hasMeshes) stage.#PlainQuads = (await import("./sprite-quads.ts")).SpriteQuads;
      return stage;
    } catch (cause) {
      throw new Error(
        `This browser can draw neither with WebGL nor on a canvas: ${messageOf(cause)}`,
        { cause },
      );
    }
  }

  /** Whether it has WebGL 2, which meshes need. */
  get hasMeshes(): boolean {
    return this.#gl !== undefined && "texStorage2D" in this.#gl;
  }

  get hasFilters(): boolean {
    return "filter" in this.#renderer.renderPipes;
  }

  createQuads(blending: Blending): Quads {
    return this.#PlainQuads ? new this.#PlainQuads() : new MeshQuads(blending);
  }

  /** Whether the browser has taken the WebGL context away, as it does when a graphics driver restarts. */
  get lost(): boolean {
    return this.#gl?.isContextLost() ?? false;
  }

  get density(): number {
    return Math.min(window.devicePixelRatio || 1, MOST_DENSITY);
  }

  /** Follows the host's size, and gives it in CSS pixels. */
  fit(): Size {
    const width = Math.max(1, this.#host.clientWidth);
    const height = Math.max(1, this.#host.clientHeight);
    const { screen, resolution } = this.#renderer;
    if (
      Math.abs(screen.width - width) >= 1 ||
      Math.abs(screen.height - height) >= 1 ||
      resolution !== this.density
    ) {
      this.#renderer.resize(width, height, this.density);
    }
    return { width, height };
  }

  render(root: Container): void {
    if (this.lost) return;
    Ticker.system.update();
    this.#renderer.render(root);
  }

  /** Draws into a texture, over a plain colour. */
  renderTo(target: RenderTexture, container: Container, color: number): void {
    const clearColor = new Color(color).toArray();
    if (!this.lost) this.#renderer.render({ container, target, clearColor });
  }

  destroy(): void {
    this.#renderer.destroy({ removeView: true });
  }
}
