import { Gunzip, Unzlib } from "fflate";
import { adler32, crc32 } from "./checksums.ts";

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

  get length(): number {
    return this.#length;
  }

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

export const BAD_CHECKSUM = "its checksum does not match, so it is damaged";

/** Whether `packed` ends in the checksum of `plain`. Some writers leave zeros after it. */
function matches(packed: Uint8Array, plain: Uint8Array, gzip: boolean): boolean {
  const trailer = new DataView(new ArrayBuffer(gzip ? 8 : 4));
  trailer.setUint32(0, gzip ? crc32(plain) : adler32(plain), gzip);
  if (gzip) trailer.setUint32(4, plain.length, true);
  const wanted = new Uint8Array(trailer.buffer);
  for (let end = packed.length; end >= wanted.length; end--) {
    if (wanted.every((byte, at) => byte === packed[end - wanted.length + at])) return true;
    if (packed[end - 1] !== 0) break;
  }
  return false;
}

/** Inflates zlib or gzip data and verifies its checksum. It throws as soon as it passes `most` bytes. */
export function inflate(bytes: Uint8Array, most: number): Uint8Array {
  if (bytes.length === 0) return new Uint8Array();
  const output = new BoundedBytes(most);
  const stream = bytes[0] === 0x1f ? new Gunzip(output.add) : new Unzlib(output.add);
  // A gzip file may be several members in a row, each with a checksum of its own.
  const starts = [{ packed: 0, plain: 0 }];
  if (stream instanceof Gunzip)
    stream.onmember = (packed) => starts.push({ packed, plain: output.length });
  for (let start = 0; start < bytes.length; start += STEP)
    stream.push(bytes.subarray(start, start + STEP), start + STEP >= bytes.length);
  const whole = output.join();
  for (const [index, { packed, plain }] of starts.entries()) {
    const next = starts.at(index + 1);
    const member = bytes.subarray(packed, next?.packed);
    if (!matches(member, whole.subarray(plain, next?.plain), stream instanceof Gunzip))
      throw new RangeError(BAD_CHECKSUM);
  }
  return whole;
}
