// Each quad is a row of numbers in a texture, from which the GPU works out its corners. Instanced
// quads would do the same, but a software renderer draws those five times as slowly.
import { type BufferImageSource, Container, Geometry, Mesh, Shader, Texture } from "pixi.js";
import { turnBetween } from "../../engine/math/trig.ts";
import { type Blending, numbersTexture } from "./blending.ts";
import { SLOTS_ACROSS } from "./pose-table.ts";
import type { Quad, Quads } from "./quads.ts";

const vertex = `#version 300 es
  in vec2 aPosition;
  uniform highp sampler2D uQuads;
  uniform highp sampler2D uFrom;
  uniform highp sampler2D uNow;
  uniform float uBlend;
  uniform mat3 uProjectionMatrix;
  uniform mat3 uWorldTransformMatrix;
  uniform mat3 uTransformMatrix;
  out vec2 vSample;
  flat out int vImage;
  flat out vec4 vColor;
  vec4 part(int index) {
    int quad = gl_VertexID >> 2;
    return texelFetch(uQuads, ivec2((quad & 31) * 4 + index, quad >> 5), 0);
  }
  void main() {
    vec4 pose = part(0), box = part(1), axes = part(2), rest = part(3);
    if (rest.w >= 8.0) {
      ivec2 slot = ivec2(int(pose.x) % ${SLOTS_ACROSS}, int(pose.x) / ${SLOTS_ACROSS});
      vec4 now = texelFetch(uNow, slot, 0);
      vec4 back = texelFetch(uFrom, slot, 0) - now;
      back.z -= round(back.z / ${2 * Math.PI}) * ${2 * Math.PI};
      pose = now + back * (1.0 - uBlend);
      rest.w -= 8.0;
    }
    vec2 turn = pose.z == 0.0 ? vec2(1.0, 0.0) : vec2(cos(pose.z), sin(pose.z));
    vec2 corner = (box.xy + box.zw * aPosition) * pose.w;
    vec2 point = pose.xy + corner.x * turn + corner.y * vec2(-turn.y, turn.x);
    vec3 place = uProjectionMatrix * uWorldTransformMatrix * uTransformMatrix * vec3(point, 1.0);
    gl_Position = vec4(place.xy, 0.0, 1.0);
    vSample = rest.xy + axes.xy * aPosition.x + axes.zw * aPosition.y;
    vImage = int(rest.w) >> 1;
    vec3 tint = vec3((ivec3(rest.z) >> ivec3(16, 8, 0)) & 255) / 255.0;
    vColor = vec4(tint, 1.0) * (rest.w - float(2 * vImage));
  }`;

const fragment = `#version 300 es
  precision highp float;
  uniform sampler2D uImage0;
  uniform sampler2D uImage1;
  uniform sampler2D uImage2;
  uniform sampler2D uImage3;
  in vec2 vSample;
  flat in int vImage;
  flat in vec4 vColor;
  out vec4 color;
  void main() {
    if (vImage == 0) color = texture(uImage0, vSample) * vColor;
    else if (vImage == 1) color = texture(uImage1, vSample) * vColor;
    else if (vImage == 2) color = texture(uImage2, vSample) * vColor;
    else color = texture(uImage3, vSample) * vColor;
  }`;

const IMAGES = ["uImage0", "uImage1", "uImage2", "uImage3"];
/**
 * The pose or its slot, the box, the image's two axes and corner, and the tint. The last is the
 * opacity, plus twice the image's number, plus 8 for a quad that follows a slot.
 */
const QUAD_WORDS = 16;
const MOST_QUADS = 1024;
const QUADS_ACROSS = 32;
const CORNERS = Float32Array.from(
  { length: 8 * MOST_QUADS },
  (_, at) => [0, 0, 1, 0, 1, 1, 0, 1][at % 8],
);
const INDICES = Uint16Array.from(
  { length: 6 * MOST_QUADS },
  (_, at) => 4 * Math.floor(at / 6) + [0, 1, 2, 0, 2, 3][at % 6],
);

const frames = new WeakMap<Texture, Float64Array>();

/** A frame's box from its pivot; then in the texture its two axes and its first corner. */
function frameOf(texture: Texture): Float64Array {
  const known = frames.get(texture);
  if (known) return known;
  const { orig, trim, uvs, defaultAnchor } = texture;
  const frame = Float64Array.of(
    (trim?.x ?? 0) - (defaultAnchor?.x ?? 0.5) * orig.width,
    (trim?.y ?? 0) - (defaultAnchor?.y ?? 0.5) * orig.height,
    (trim ?? orig).width,
    (trim ?? orig).height,
    uvs.x1 - uvs.x0,
    uvs.y1 - uvs.y0,
    uvs.x3 - uvs.x0,
    uvs.y3 - uvs.y0,
    uvs.x0,
    uvs.y0,
  );
  frames.set(texture, frame);
  return frame;
}

/** The quads of one draw call. */
class Run {
  readonly mesh: Mesh<Geometry, Shader>;
  readonly floats = new Float32Array(MOST_QUADS * QUAD_WORDS);
  sources: Texture["source"][] = [];
  count = 0;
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
  #used = 0;
  #texture: Texture | undefined;
  #frame: Float64Array = new Float64Array(0);
  #image = 0;

  constructor(blending: Blending) {
    this.#blending = blending;
  }

  add(quad: Quad): void {
    const { texture, slot, scaleX, scaleY, opacity } = quad;
    if (texture !== this.#texture || this.#runs[this.#used - 1].count === MOST_QUADS)
      this.#choose(texture);
    const run = this.#runs[this.#used - 1];
    const { floats } = run;
    const frame = this.#frame;
    const at = run.count++ * QUAD_WORDS;
    floats[at] = slot === 0 ? quad.x : slot;
    floats[at + 1] = quad.y;
    // A GPU's sine is good for small angles only.
    floats[at + 2] = slot === 0 ? turnBetween(0, quad.rotation) : 0;
    floats[at + 3] = quad.scale;
    floats[at + 4] = frame[0] * scaleX;
    floats[at + 5] = frame[1] * scaleY;
    floats[at + 6] = frame[2] * scaleX;
    floats[at + 7] = frame[3] * scaleY;
    for (let part = 4; part < 10; part++) floats[at + 4 + part] = frame[part];
    floats[at + 14] = quad.tint & 0xffffff;
    floats[at + 15] =
      (slot === 0 ? 0 : 8) + 2 * this.#image + (opacity > 0 ? Math.min(opacity, 1) : 0);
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
      run = this.#runs[this.#used] ?? new Run(this.#blending);
      if (this.#used++ === this.#runs.length) {
        this.#runs.push(run);
        this.container.addChild(run.mesh);
      }
      run.sources = [];
      run.count = 0;
    }
    if (!run.sources.includes(source)) run.sources.push(source);
    this.#image = run.sources.indexOf(source);
    this.#frame = frameOf(texture);
    this.#texture = texture;
  }
}
