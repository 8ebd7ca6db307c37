import { Decompress } from "fflate";

/** Bytes that come in pieces, and may not pass a limit. */
export class BoundedBytes {
  readonly #most: number;
  readonly #pieces: Uint8Array[] = [];
  #length = 0;

  constructor(most: number) {
    this.#most = most;
  }

  readonly add = (piece: Uint8Array): void => {
    this.#length += piece.length;
    if (this.#length > this.#most) throw new RangeError(`it grows past ${this.#most} bytes`);
    this.#pieces.push(piece.slice());
  };

  join(): Uint8Array {
    const whole = new Uint8Array(this.#length);
    let at = 0;
    for (const piece of this.#pieces) {
      whole.set(piece, at);
      at += piece.length;
    }
    return whole;
  }
}

/** Fed in steps this small, the output cannot run far past its limit before that is noticed. */
const STEP = 4096;

/** Inflates zlib or gzip data, and throws as soon as it passes `most` bytes. */
export function inflate(bytes: Uint8Array, most: number): Uint8Array {
  const output = new BoundedBytes(most);
  const stream = new Decompress(output.add);
  for (let start = 0; start < bytes.length; start += STEP)
    stream.push(bytes.subarray(start, start + STEP), start + STEP >= bytes.length);
  return output.join();
}
