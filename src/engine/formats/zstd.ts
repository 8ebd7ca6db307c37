import { Decompress } from "fzstd";
import { xxh64Low } from "./checksums.ts";
import { BAD_CHECKSUM, BoundedBytes } from "./inflate.ts";

const MAGIC = 0xfd2fb528;
/** The window that ordinary compression levels use when they do not know the size. */
const USUAL_WINDOW = 8 * 1024 * 1024;

function littleEndian(bytes: Uint8Array, start: number, count: number): number {
  if (start + count > bytes.length) throw new RangeError("it ends too early");
  return bytes.subarray(start, start + count).reduceRight((sum, byte) => sum * 256 + byte, 0);
}

/**
 * Walks the frame's headers. The decoder allocates whatever window a header asks for and moves it
 * for every block, so a few bytes could otherwise cost gigabytes and minutes.
 */
function checkFrame(bytes: Uint8Array, most: number): void {
  if (littleEndian(bytes, 0, 4) !== MAGIC) throw new RangeError("it is not Zstandard");
  const flags = littleEndian(bytes, 4, 1);
  const singleSegment = (flags & 0x20) !== 0;
  let at = singleSegment ? 5 : 6;
  at += [0, 1, 2, 4][flags & 3];
  const sizeBytes = [singleSegment ? 1 : 0, 2, 4, 8][flags >> 6];
  if (littleEndian(bytes, at, sizeBytes) > most)
    throw new RangeError(`it grows past ${most} bytes`);
  const windowBits = singleSegment ? 0 : 10 + (bytes[5] >> 3);
  if (windowBits > 30 || 1 << windowBits > Math.max(USUAL_WINDOW, most * 2))
    throw new RangeError("its window is far larger than its content");
  at += sizeBytes;
  for (let blocks = 0, last = false; !last; blocks++) {
    if (blocks > 64 + most / 512)
      throw new RangeError("it has far more blocks than its content needs");
    const header = littleEndian(bytes, at, 3);
    last = (header & 1) === 1;
    at += 3 + (((header >> 1) & 3) === 1 ? 1 : header >> 3);
  }
  if (at + (flags & 4) !== bytes.length)
    throw new RangeError("its length does not match its headers");
}

/** Decompresses one Zstandard frame and verifies its checksum, if it has one. It throws as soon as it passes `most` bytes. */
export function unzstd(bytes: Uint8Array, most: number): Uint8Array {
  checkFrame(bytes, most);
  const output = new BoundedBytes(most);
  new Decompress(output.add).push(bytes, true);
  const whole = output.join();
  if (bytes[4] & 4 && littleEndian(bytes, bytes.length - 4, 4) !== xxh64Low(whole))
    throw new RangeError(BAD_CHECKSUM);
  return whole;
}
