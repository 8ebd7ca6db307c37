import { BufferImageSource, UniformGroup } from "pixi.js";
import { PAGE_BITS, POSE, type PoseTable, SLOTS_ACROSS } from "./pose-table.ts";

/** A texture of numbers, four to a texel. */
export function numbersTexture(numbers: Float32Array, width: number): BufferImageSource {
  return new BufferImageSource({
    resource: numbers,
    width,
    height: numbers.length / 4 / width,
    scaleMode: "nearest",
    alphaMode: "no-premultiply-alpha",
  });
}

/** A pose table as the GPU has it, and how far a frame is between its two ticks. */
export class Blending {
  /** For a shader. */
  readonly resources: {
    readonly uFrom: BufferImageSource;
    readonly uNow: BufferImageSource;
    readonly blending: UniformGroup;
  };
  readonly #table: PoseTable;

  constructor(table: PoseTable) {
    this.#table = table;
    this.resources = {
      uFrom: numbersTexture(table.from, SLOTS_ACROSS),
      uNow: numbersTexture(table.now, SLOTS_ACROSS),
      blending: new UniformGroup({
        uBlend: { value: 1, type: "f32" },
        uLongest: { value: 0, type: "f32" },
        uPixel: { value: 1, type: "f32" },
      }),
    };
  }

  /** Sends the pages that have changed. */
  send(blend: number): void {
    const { uFrom, uNow, blending } = this.resources;
    const { from, now, unsent, longestMove } = this.#table;
    blending.uniforms.uBlend = blend;
    blending.uniforms.uLongest = longestMove;
    if (uNow.resource !== now) {
      uFrom.resource = from;
      uNow.resource = now;
      for (const each of [uFrom, uNow]) each.resize(SLOTS_ACROSS, now.length / POSE / SLOTS_ACROSS);
    }
    for (let start = unsent.indexOf(1); start >= 0; start = unsent.indexOf(1, start)) {
      let end = start;
      while (end < unsent.length && unsent[end] === 1) unsent[end++] = 0;
      for (const each of [uFrom, uNow]) each.update(start << PAGE_BITS, end << PAGE_BITS);
    }
  }

  /** Call before each camera draws, with its device pixels per world pixel. */
  setDensity(density: number): void {
    this.resources.blending.uniforms.uPixel = 1 / density;
  }

  destroy(): void {
    this.resources.uFrom.destroy();
    this.resources.uNow.destroy();
  }
}
