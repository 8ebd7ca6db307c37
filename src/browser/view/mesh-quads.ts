import { Buffer, BufferUsage, Container, Geometry, Mesh, Shader, Texture } from "pixi.js";
import type { Quads } from "./quads.ts";

const vertex = `
  attribute vec2 aPosition;
  attribute vec3 aSample;
  attribute vec4 aColor;
  uniform mat3 uProjectionMatrix;
  uniform mat3 uWorldTransformMatrix;
  uniform mat3 uTransformMatrix;
  varying vec3 vSample;
  varying vec4 vColor;
  void main() {
    vec3 place = uProjectionMatrix * uWorldTransformMatrix * uTransformMatrix * vec3(aPosition, 1.0);
    gl_Position = vec4(place.xy, 0.0, 1.0);
    vSample = aSample;
    vColor = vec4(aColor.bgr * aColor.a, aColor.a);
  }`;

const fragment = `
  precision highp float;
  uniform sampler2D uImage0;
  uniform sampler2D uImage1;
  uniform sampler2D uImage2;
  uniform sampler2D uImage3;
  varying vec3 vSample;
  varying vec4 vColor;
  void main() {
    if (vSample.z < 0.5) gl_FragColor = texture2D(uImage0, vSample.xy) * vColor;
    else if (vSample.z < 1.5) gl_FragColor = texture2D(uImage1, vSample.xy) * vColor;
    else if (vSample.z < 2.5) gl_FragColor = texture2D(uImage2, vSample.xy) * vColor;
    else gl_FragColor = texture2D(uImage3, vSample.xy) * vColor;
  }`;

const IMAGES = ["uImage0", "uImage1", "uImage2", "uImage3"];
/** x, y, u, v, image and colour. */
const CORNER_WORDS = 6;
const QUAD_WORDS = 4 * CORNER_WORDS;
const MOST_QUADS = 1024;
const INDICES = Uint16Array.from(
  { length: 6 * MOST_QUADS },
  (_, at) => 4 * Math.floor(at / 6) + [0, 1, 2, 0, 2, 3][at % 6],
);

const cornerLists = new WeakMap<Texture, Float64Array>();

/** For each of a frame's corners: x and y from its pivot, then u and v. */
function cornersOf(texture: Texture): Float64Array {
  const known = cornerLists.get(texture);
  if (known) return known;
  const { orig, trim, uvs, defaultAnchor } = texture;
  const left = (trim?.x ?? 0) - (defaultAnchor?.x ?? 0.5) * orig.width;
  const top = (trim?.y ?? 0) - (defaultAnchor?.y ?? 0.5) * orig.height;
  const [right, bottom] = [left + (trim ?? orig).width, top + (trim ?? orig).height];
  const corners = Float64Array.from(
    [
      [left, top, uvs.x0, uvs.y0],
      [right, top, uvs.x1, uvs.y1],
      [right, bottom, uvs.x2, uvs.y2],
      [left, bottom, uvs.x3, uvs.y3],
    ].flat(),
  );
  cornerLists.set(texture, corners);
  return corners;
}

/** The quads of one draw call. */
class Run {
  readonly mesh: Mesh<Geometry, Shader>;
  readonly floats = new Float32Array(MOST_QUADS * QUAD_WORDS);
  readonly colors = new Uint32Array(this.floats.buffer);
  sources: Texture["source"][] = [];
  count = 0;
  readonly #buffer = new Buffer({ data: this.floats, usage: BufferUsage.VERTEX });
  readonly #shader = Shader.from({
    gl: { name: "quads", vertex, fragment },
    resources: Object.fromEntries(IMAGES.map((name) => [name, Texture.EMPTY.source])),
  });

  constructor() {
    const layout = { buffer: this.#buffer, stride: 4 * CORNER_WORDS };
    const geometry = new Geometry({
      attributes: {
        aPosition: { ...layout, format: "float32x2", offset: 0 },
        aSample: { ...layout, format: "float32x3", offset: 8 },
        aColor: { ...layout, format: "unorm8x4", offset: 20 },
      },
      indexBuffer: INDICES,
    });
    this.mesh = new Mesh({ geometry, shader: this.#shader });
    this.mesh.on("destroyed", () => {
      geometry.destroy(true);
      this.#shader.destroy();
    });
  }

  upload(): void {
    const { resources } = this.#shader;
    for (const [index, name] of IMAGES.entries()) {
      const source = this.sources[index] ?? Texture.EMPTY.source;
      if (resources[name] !== source) resources[name] = source;
    }
    this.mesh.geometry.indexCount = 6 * this.count;
    this.#buffer.update(4 * QUAD_WORDS * this.count);
  }
}

/** Writes corners straight into pixi.js meshes, which cost nothing more until they are listed anew. */
export class MeshQuads implements Quads {
  readonly container = new Container();
  readonly #runs: Run[] = [];
  #used = 0;
  #texture: Texture | undefined;
  #corners: Float64Array = new Float64Array(0);
  #image = 0;

  add(
    texture: Texture,
    x: number,
    y: number,
    rotation: number,
    scaleX: number,
    scaleY: number,
    tint: number,
    opacity: number,
  ): void {
    if (texture !== this.#texture || this.#runs[this.#used - 1].count === MOST_QUADS)
      this.#choose(texture);
    const run = this.#runs[this.#used - 1];
    const { floats, colors } = run;
    const corners = this.#corners;
    const across = rotation === 0 ? 1 : Math.cos(rotation);
    const along = rotation === 0 ? 0 : Math.sin(rotation);
    const color = ((Math.max(0, Math.min(1, opacity)) * 255) << 24) | tint;
    let at = run.count++ * QUAD_WORDS;
    for (let corner = 0; corner < 16; corner += 4, at += CORNER_WORDS) {
      const right = corners[corner] * scaleX;
      const down = corners[corner + 1] * scaleY;
      floats[at] = x + right * across - down * along;
      floats[at + 1] = y + right * along + down * across;
      floats[at + 2] = corners[corner + 2];
      floats[at + 3] = corners[corner + 3];
      floats[at + 4] = this.#image;
      colors[at + 5] = color;
    }
  }

  finish(): void {
    for (const [index, run] of this.#runs.entries()) {
      run.mesh.visible = index < this.#used;
      if (run.mesh.visible) run.upload();
    }
    this.#used = 0;
    this.#texture = undefined;
  }

  /** Makes the last run one that has room for a quad of this texture. */
  #choose(texture: Texture): void {
    const { source } = texture;
    let run = this.#runs[this.#used - 1];
    const fits = run?.sources.includes(source) || run?.sources.length < IMAGES.length;
    if (!fits || run.count === MOST_QUADS) {
      run = this.#runs[this.#used] ?? new Run();
      if (this.#used++ === this.#runs.length) {
        this.#runs.push(run);
        this.container.addChild(run.mesh);
      }
      run.sources = [];
      run.count = 0;
    }
    if (!run.sources.includes(source)) run.sources.push(source);
    this.#image = run.sources.indexOf(source);
    this.#corners = cornersOf(texture);
    this.#texture = texture;
  }
}
