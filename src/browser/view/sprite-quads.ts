// Quads as sprites of pixi.js, for the canvas renderer and WebGL 1. It is loaded only there.
import { Container, Rectangle, Sprite, Texture } from "pixi.js";
import { blankCanvas } from "./images.ts";
import { type Quad, type Quads, ROUNDED, setChildren } from "./quads.ts";

const TRIANGLE_SIDE = 256;
const LONGEST_BOX = 512;
const MOST_KEPT = 512;

type Paint = (context: CanvasRenderingContext2D) => void;

const parts = new WeakMap<Texture, Map<string, Texture>>();
const painted = new Map<string, Texture>();

function cached(known: Map<string, Texture>, key: string, create: () => Texture): Texture {
  const texture = known.get(key) ?? create();
  if (known.size >= MOST_KEPT) known.clear();
  known.set(key, texture);
  return texture;
}

function paintedTexture(key: string, width: number, height: number, paint: Paint): Texture {
  return cached(painted, key, () => {
    const context = blankCanvas(width, height);
    context.fillStyle = "#fff";
    paint(context);
    context.fill("evenodd");
    return Texture.from(context.canvas, true);
  });
}

function triangleTexture(): Texture {
  return paintedTexture("triangle", TRIANGLE_SIDE, TRIANGLE_SIDE, (context) => {
    for (const [x, y] of [
      [0, 0],
      [TRIANGLE_SIDE + 1, 0],
      [0, TRIANGLE_SIDE + 1],
    ])
      context.lineTo(x, y);
  });
}

function roundedTexture({ acrossX, acrossY, downX, downY, radius, rim }: Quad): Texture {
  const sides = [Math.hypot(acrossX, acrossY), Math.hypot(downX, downY)];
  const detail = Math.min(2, LONGEST_BOX / Math.max(...sides));
  const [width, height, round, inset] = [...sides, radius, rim].map((each) =>
    Math.ceil(each * detail),
  );
  return paintedTexture(
    `${width} ${height} ${round} ${inset}`,
    width || 1,
    height || 1,
    (context) => {
      context.roundRect(0, 0, width, height, round);
      if (inset > 0 && 2 * inset < Math.min(width, height))
        context.roundRect(
          inset,
          inset,
          width - 2 * inset,
          height - 2 * inset,
          Math.max(0, round - inset),
        );
    },
  );
}

/** The part of a frame that a quad shows, untrimmed. One that was turned for packing is shown whole. */
function partTexture({ texture, part, layout }: Quad): Texture {
  const known = parts.get(texture) ?? new Map<string, Texture>();
  parts.set(texture, known);
  return cached(known, part.join(), () => {
    const { source, frame, rotate } = texture;
    if (rotate)
      return new Texture({
        source,
        frame,
        rotate,
        orig: new Rectangle(0, 0, layout.width, layout.height),
      });
    const { x, y, width, height } = frame;
    return new Texture({
      source,
      frame: new Rectangle(
        x + part[0] * width,
        y + part[1] * height,
        part[2] * width,
        part[5] * height,
      ),
    });
  });
}

export class SpriteQuads implements Quads {
  readonly container = new Container();
  readonly follows = false;
  /** Each is a sprite in a holder, since a pose and a slant together do not fit one object's transform. */
  readonly #holders: Container<Sprite>[] = [];
  #order: Container[] = [];
  #used = 0;

  constructor() {
    this.container.on("destroyed", () => {
      for (const holder of this.#holders) holder.destroy({ children: true });
    });
  }

  add(quad: Quad): void {
    const { acrossX, acrossY, downX, downY, left, top } = quad;
    if (acrossX * downY === acrossY * downX) return;
    this.#holders[this.#used] ??= new Container({ children: [new Sprite()] });
    const holder = this.#holders[this.#used++];
    const texture =
      quad.fill === ROUNDED
        ? roundedTexture(quad)
        : quad.triangle
          ? triangleTexture()
          : partTexture(quad);
    const { width, height } = texture.orig;
    const [sprite] = holder.children;
    Object.assign(sprite, { texture, tint: quad.tint, alpha: quad.opacity, blendMode: quad.blend });
    sprite.position.set(left, top);
    sprite.scale.set(Math.hypot(acrossX, acrossY) / width, Math.hypot(downX, downY) / height);
    sprite.skew.set(Math.atan2(downX, downY), Math.atan2(acrossY, acrossX));
    Object.assign(holder, { x: quad.x, y: quad.y, rotation: quad.rotation, scale: quad.scale });
    this.#order.push(holder);
  }

  addObject(object: Container): void {
    this.#order.push(object);
  }

  finish(): void {
    setChildren(this.container, this.#order);
    this.#order = [];
    this.#used = 0;
  }
}
