import { type BufferImageSource, Container, Geometry, Mesh, Shader, Texture } from "pixi.js";
import { turnBetween } from "../../engine/math/trig.ts";
import { type Blending, numbersTexture } from "./blending.ts";
import {
  FILL_SHIFT,
  FOLLOWS,
  fragment,
  IMAGES,
  QUAD_WORDS,
  QUADS_ACROSS,
  TRIANGLE,
  vertex,
} from "./quad-shader.ts";
import { type Quad, type Quads, ROUNDED, setChildren } from "./quads.ts";

const MOST_QUADS = 1024;
const CORNERS = Float32Array.from(
  { length: 8 * MOST_QUADS },
  (_, at) => [0, 0, 1, 0, 1, 1, 0, 1][at % 8],
);
const INDICES = Uint16Array.from(
  { length: 6 * MOST_QUADS },
  (_, at) => 4 * Math.floor(at / 6) + [0, 1, 2, 0, 2, 3][at % 6],
);

/** The quads of one draw call. */
class Run {
  readonly mesh: Mesh<Geometry, Shader>;
  readonly floats = new Float32Array(MOST_QUADS * QUAD_WORDS);
  sources: Texture["source"][] = [];
  blend: Quad["blend"] = "normal";
  count = 0;
  /** The source of its last quad, and that source's place in `sources`. */
  latest: Texture["source"] | undefined;
  image = 0;
  readonly #shader: Shader;
  #table = this.#tableOf(1);

  constructor(blending: Blending) {
    const images = Object.fromEntries(IMAGES.map((name) => [name, Texture.EMPTY.source]));
    this.#shader = Shader.from({
      gl: { name: "quads", vertex, fragment },
      resources: { ...images, uQuads: this.#table, ...blending.resources },
    });
    const geometry = new Geometry({ attributes: { aPosition: CORNERS }, indexBuffer: INDICES });
    this.mesh = new Mesh({ geometry, shader: this.#shader });
    this.mesh.on("destroyed", () => {
      geometry.destroy(true);
      this.#shader.destroy();
      this.#table.destroy();
    });
  }

  upload(): void {
    const { resources } = this.#shader;
    for (const [index, name] of IMAGES.entries()) {
      const source = this.sources[index] ?? Texture.EMPTY.source;
      if (resources[name] !== source) resources[name] = source;
    }
    this.mesh.blendMode = this.blend;
    this.mesh.geometry.indexCount = 6 * this.count;
    const old = this.#table;
    // All of a texture is sent each time, so it grows only as needed.
    if (this.count <= old.height * QUADS_ACROSS) old.update();
    else {
      this.#table = this.#tableOf(1 << Math.ceil(Math.log2(this.count / QUADS_ACROSS)));
      resources.uQuads = this.#table;
      old.destroy();
    }
  }

  #tableOf(rows: number): BufferImageSource {
    const words = QUADS_ACROSS * QUAD_WORDS;
    return numbersTexture(this.floats.subarray(0, rows * words), words / 4);
  }
}

/** Lists quads for pixi.js meshes. They cost nothing more until they are listed anew, even as they move. */
export class MeshQuads implements Quads {
  readonly container = new Container();
  readonly follows = true;
  readonly #blending: Blending;
  readonly #runs: Run[] = [];
  #order: Container[] = [];
  #used = 0;
  /** The run that is being filled. */
  #run: Run | undefined;

  constructor(blending: Blending) {
    this.#blending = blending;
    this.container.on("destroyed", () => {
      for (const { mesh } of this.#runs) if (!mesh.destroyed) mesh.destroy();
    });
  }

  add(quad: Quad): void {
    const { slot, opacity, part, fill } = quad;
    const source = fill === ROUNDED ? undefined : quad.texture.source;
    let run = this.#run;
    if (!run || run.latest !== source || run.blend !== quad.blend || run.count === MOST_QUADS)
      run = this.#runFor(source, quad.blend);
    const { floats } = run;
    const at = run.count++ * QUAD_WORDS;
    floats[at] = slot === 0 ? quad.x : slot;
    floats[at + 1] = quad.y;
    // A GPU's sine is good for small angles only.
    floats[at + 2] = slot === 0 ? turnBetween(0, quad.rotation) : 0;
    floats[at + 3] = quad.scale;
    floats[at + 4] = quad.left;
    floats[at + 5] = quad.top;
    floats[at + 6] = quad.acrossX;
    floats[at + 7] = quad.acrossY;
    floats[at + 8] = quad.downX;
    floats[at + 9] = quad.downY;
    floats[at + 10] = quad.tint & 0xffffff;
    floats[at + 11] = opacity > 0 ? Math.min(opacity, 1) : 0;
    if (source) {
      const { uvs } = quad.layout;
      for (let each = 0; each < 6; each += 2) {
        floats[at + 12 + each] =
          (each === 0 ? uvs[0] : 0) + part[each] * uvs[2] + part[each + 1] * uvs[4];
        floats[at + 13 + each] =
          (each === 0 ? uvs[1] : 0) + part[each] * uvs[3] + part[each + 1] * uvs[5];
      }
    } else {
      floats[at + 12] = quad.radius;
      floats[at + 13] = quad.rim;
    }
    floats[at + 18] =
      run.image |
      (fill << FILL_SHIFT) |
      (slot === 0 ? 0 : FOLLOWS) |
      (quad.triangle ? TRIANGLE : 0);
  }

  addObject(object: Container): void {
    this.#order.push(object);
    this.#run = undefined;
  }

  finish(): void {
    for (let index = 0; index < this.#used; index++) this.#runs[index].upload();
    setChildren(this.container, this.#order);
    this.#order = [];
    this.#used = 0;
    this.#run = undefined;
  }

  /** The last run if it has room for such a quad, or else another. */
  #runFor(source: Texture["source"] | undefined, blend: Quad["blend"]): Run {
    let run = this.#run;
    const known = !source || run?.sources.includes(source);
    if (
      !run ||
      run.count === MOST_QUADS ||
      run.blend !== blend ||
      (!known && run.sources.length === IMAGES.length)
    ) {
      this.#runs[this.#used] ??= new Run(this.#blending);
      run = this.#runs[this.#used++];
      run.sources = source ? [source] : [];
      run.blend = blend;
      run.count = 0;
      this.#order.push(run.mesh);
      this.#run = run;
    } else if (!known) run.sources.push(source);
    run.latest = source;
    run.image = source ? run.sources.indexOf(source) : 0;
    return run;
  }
}
